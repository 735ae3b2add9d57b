import { KEYS } from '../../components/input/handler-kinds.js';
import type { KeyEvent } from '../../components/input/input-events.js';
import { nodeOf } from '../../components/tree/node-access.js';
import type { InputHost } from '../../input/input-host.js';
import { KeyboardState } from '../../input/keyboard-state.js';
import { isWithin } from '../access/tree-order.js';
import type { Twins } from '../access/twins.js';
import type { Focus } from './focus.js';
import { isReachable, twinOf } from './focusable.js';
import { controlTowards, type Direction } from './nearest-control.js';
import { scrollByArrow, textViews } from './scroll-by-arrow.js';

/** @internal What became of a key: the controls used it, a dialog only kept it from the game, or it is the game's. */
export type KeyOutcome = 'used' | 'kept' | 'passed';

const ARROW = /^Arrow(Up|Down|Left|Right)$/;

/** @internal Works the focused control, and moves the focus, by keys. With nothing focused it takes none. */
export class FocusKeys {
  /** Keys whose press the game did not get. It does not get their repeats either. */
  readonly #taken = new Set<string>();
  /** Under a dialog, its own components still hear keys. */
  readonly #dialogKeys = new KeyboardState({
    usesKeys: true,
    sendKey: (event, held) => this.#sendToDialog(event, held),
  });

  constructor(
    private readonly focus: Focus,
    private readonly twins: Twins,
    private readonly host: InputHost,
  ) {}

  /** For a game with no page, which has no browser to move the focus on Tab either. */
  down(code: string, key: string): boolean {
    const name = key === code ? code.replace('NumpadEnter', 'Enter').replace('Space', ' ') : key;
    const { held } = this.host._keys;
    const isBack = held.has('ShiftLeft') || held.has('ShiftRight');
    if (code.startsWith('Shift')) return false;
    if (name === 'Tab' && !this.focus.current && !this.focus.modal) {
      this.focus.showsRing = true;
      this.focus.moveTo(this.focus.reachable.at(isBack ? -1 : 0) ?? null);
      return false;
    }
    return this.press(code, name, isBack, held.has(code)) !== 'passed';
  }

  /** Whether it took the key's press, and so has a use for its release. */
  holds(code: string): boolean {
    return this.#taken.has(code);
  }

  up(code: string, raw?: KeyboardEvent): void {
    this.#taken.delete(code);
    this.#dialogKeys.up(code, raw);
  }

  releaseAll(): void {
    for (const code of this.#taken) this.up(code);
  }

  press(code: string, key: string, isBack: boolean, isRepeat: boolean, raw?: KeyboardEvent): KeyOutcome {
    if (!isRepeat) this.up(code);
    // A key that the game has heard go down stays the game's, so running into a menu does not work the menu.
    else if (!this.#taken.has(code) && key !== 'Tab') return this.focus.modal ? 'kept' : 'passed';
    const isShortcut = raw && (raw.ctrlKey || raw.metaKey || raw.altKey);
    const isUsed = !isShortcut && this.command(key, isBack, isRepeat);
    if (!isUsed && !this.focus.modal) return isRepeat && key !== 'Tab' ? 'used' : 'passed';
    this.#taken.add(code);
    if (!isUsed) this.#dialogKeys.down(code, key, raw);
    return isUsed ? 'used' : 'kept';
  }

  /** Does what a key, named by `KeyboardEvent.key`, means to the controls. Returns whether that was anything. */
  command(key: string, isBack = false, isRepeat = false): boolean {
    const { focus } = this;
    this.twins.refresh();
    focus.settle();
    const { current, modal } = focus;
    if (key === 'Escape') focus.escapes++;
    if (!current && !modal) return false;
    if (key === 'Escape') {
      if (modal && !isRepeat) modal._dismiss();
      else if (!focus.isMenu) focus.moveTo(null);
      return modal !== null;
    }
    if (key === 'Tab') return this.#tab(isBack);
    const isPress = key === 'Enter' || key === ' ';
    if (current && isPress && isRepeat) return true;
    if (current?._takeKey(key)) {
      if (focus.current === current && isReachable(current)) this.#show(current);
    } else if (ARROW.test(key)) this.#arrow(key as Direction);
    else if (current && isPress) {
      this.#show(current);
      current._activate();
    } else return false;
    return true;
  }

  #arrow(direction: Direction): void {
    const { current, reachable } = this.focus;
    const next = current ? controlTowards(direction, current, reachable) : reachable[0];
    const view = current && twinOf(current).scroller;
    this.focus.showsRing = true;
    if (view && !(next && isWithin(nodeOf(next), nodeOf(view))) && scrollByArrow(direction, view)) return;
    if (!next) for (const text of textViews(this.twins.list)) scrollByArrow(direction, text);
    if (next || !view) this.focus.moveTo(next ?? current);
  }

  /** At either end Tab goes round in a dialog, and elsewhere is left to the page. */
  #tab(isBack: boolean): boolean {
    const { current, modal, reachable } = this.focus;
    const index = current ? reachable.indexOf(current) + (isBack ? -1 : 1) : isBack ? -1 : 0;
    const next = modal ? reachable.at(index % reachable.length) : reachable[index];
    if (next || modal) this.#show(next ?? null);
    else {
      // The browser goes on from the element that has its focus.
      this.focus.onMoved.emit();
      this.focus.set(null);
    }
    return !!(next ?? modal);
  }

  #show(control: Focus['current']): void {
    this.focus.showsRing = true;
    this.focus.moveTo(control);
  }

  #sendToDialog(event: KeyEvent, held: ReadonlySet<string>): void {
    const { dispatcher } = this.host._pointers;
    const { modal } = this.focus;
    for (const node of modal ? dispatcher.all(KEYS, nodeOf(modal)) : []) {
      if (!event.repeat) dispatcher.call(node, event.type === 'keyup' ? 'onKeyUp' : 'onKeyDown', event);
      if (dispatcher.call(node, 'onKeyEvent', event, new Set(held)) === false) return;
    }
  }
}
