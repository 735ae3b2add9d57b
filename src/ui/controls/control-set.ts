import { type Component, componentOf } from '../../components/component.js';
import type { ComponentTree } from '../../components/tree/component-tree.js';
import { nodeOf, treeOf } from '../../components/tree/node-access.js';
import type { Game } from '../../game/game.js';
import { hostOf } from '../../input/input-host.js';
import { keyFilters } from '../../input/key-filters.js';
import { inlet, tapes } from '../../input/tape.js';
import { DomLayer } from '../../widgets/dom/dom-layer.js';
import { FrameLoop } from '../../widgets/frame-loop.js';
import { Lifetime } from '../../widgets/lifetime.js';
import { Twins } from '../access/twins.js';
import { Focus } from '../focus/focus.js';
import { FocusKeys } from '../focus/focus-keys.js';
import { FocusPad } from '../focus/focus-pad.js';
import type { Focusable } from '../focus/focusable.js';
import { PageActions } from '../focus/page-actions.js';
import { linkFocusToPage } from '../focus/page-focus.js';
import { LayoutRoots } from '../layout/solving/layout-roots.js';
import { Clock } from './eased.js';
import { Hover } from './hover.js';

/** @internal Anything that is animated in real time, whatever the game's `timeScale` and `paused`. */
export interface Member {
  _advance(clock: Clock): void;
}

const ofTree = /* @__PURE__ */ new WeakMap<ComponentTree, ControlSet>();

/** @internal What the controls of one game share. It listens to the page only while there are any. */
export class ControlSet {
  readonly twins: Twins;
  readonly focus: Focus;
  readonly hover: Hover;
  readonly actions: PageActions;
  /** The control under the mouse. */
  hovered: Focusable | null = null;
  /** Null in Node. */
  layer: DomLayer | null = null;
  readonly #game: Game;
  readonly #keys: FocusKeys;
  readonly #pad: FocusPad;
  readonly #onPausedFrame: (elapsed: number) => void;
  readonly #clock = new Clock();
  /** A new array after each removal, so that a step can go on with the old. */
  #members: Member[] = [];
  #lifetime = new Lifetime();
  #cursor = '';
  #lastTime = 0;
  #drawnRevision = -1;

  /** That of a component which is in a running game. */
  static of(component: Component): ControlSet {
    const game = hostOf(nodeOf(component)) as Game;
    const set = ofTree.get(game._tree) ?? new ControlSet(game);
    ofTree.set(game._tree, set);
    return set;
  }

  private constructor(game: Game) {
    this.#game = game;
    this.twins = Twins.of(game);
    this.focus = new Focus(this.twins);
    this.hover = new Hover(game._pointers);
    this.#keys = new FocusKeys(this.focus, this.twins, game);
    this.#pad = new FocusPad(this.focus, this.#keys, game);
    this.actions = new PageActions(game, this.focus, this.#keys);
    this.#onPausedFrame = inlet(game, 'uiFrame', (elapsed) => this.#stepWhilePaused(elapsed));
    keyFilters.set(game, (code, key) => this.#keys.down(code, key));
    game._tree.afterUpdate.listen((dt) => this.#members.length > 0 && this.#tick(dt));
  }

  /** Whether a recording works the controls, and not the page. */
  get isReplayed(): boolean {
    return tapes.get(this.#game)?.isPlaying ?? false;
  }

  join(member: Member): void {
    if (this.#members.push(member) > 1) return;
    const game = this.#game;
    this.layer = DomLayer.of(game);
    if (!this.layer) return;
    const lifetime = new Lifetime();
    const loop = new FrameLoop(() => game.paused && game.isMounted && !lifetime.hasEnded, this.#onPausedFrame);
    const syncLoop = () => loop.sync();
    this.#lifetime = lifetime;
    linkFocusToPage(this.focus, this.#keys, this.actions, this.layer, lifetime);
    lifetime.on(document, 'visibilitychange', syncLoop);
    lifetime.cleanUps.push(syncLoop, game._onPausedChange.listen(syncLoop), () => this.#showCursor(''));
    syncLoop();
  }

  leave(member: Member): void {
    this.#members = this.#members.filter((other) => other !== member);
    if (this.#members.length > 0) return;
    this.#lifetime.end();
    this.hovered = this.hover.front = this.hover.tooltip = this.layer = null;
    // With no member there is no step, in which the pad would see that the focus has gone.
    this.#pad.rest();
  }

  #tick(dt: number): void {
    const { timeScale, maxDt } = this.#game;
    if (timeScale > 0) this.#clock.seconds = dt / timeScale;
    else {
      const now = performance.now() / 1000;
      const seconds = Math.min(maxDt, now - this.#lastTime);
      this.#clock.seconds = tapes.get(this.#game)?.seconds(seconds) ?? seconds;
      this.#lastTime = now;
    }
    this.#step();
  }

  /** A paused game has no frames, so the controls make their own, and have it drawn only when they look different. */
  #stepWhilePaused(elapsed: number): void {
    const tree = treeOf(this.#game);
    const clock = this.#clock;
    clock.seconds = Math.min(elapsed, this.#game.maxDt);
    clock.hasChanged = false;
    const { layer } = this;
    tree.processQueue();
    const { scrollers } = this.twins;
    for (let i = 0; i < scrollers.length; i++) if (scrollers[i].isMounted) scrollers[i]._tick(clock.seconds);
    LayoutRoots.of(tree).run();
    this.twins.refresh();
    this.#step();
    if (clock.hasChanged || this.twins.revision !== this.#drawnRevision) layer?.redraw();
    this.#drawnRevision = this.twins.revision;
  }

  #step(): void {
    const members = this.#members;
    this.focus.settle();
    this.#pad.read(this.#clock);
    if (this.hover.refresh(this.twins.revision)) this.#findHovered();
    for (let i = 0; i < members.length; i++) members[i]._advance(this.#clock);
  }

  #findHovered(): void {
    const { front } = this.hover;
    const path = front ? componentOf(front).ancestors({ includeSelf: true }) : [];
    const control = path.find((at) => this.focus.controls.has(at as Focusable)) as Focusable | undefined;
    this.hovered = control ?? null;
    const isUsable = control?.isEnabled && nodeOf(control) === front;
    this.#showCursor(isUsable ? (control._isEditable ? 'text' : 'pointer') : '');
  }

  /** The canvas inherits it, unless a component has a `cursor` of its own. */
  #showCursor(cursor: string): void {
    const stage = this.layer?.canvas.parentElement;
    if (stage && cursor !== this.#cursor) stage.style.cursor = cursor;
    this.#cursor = cursor;
  }
}
