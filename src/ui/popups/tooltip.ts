import { Component, type ComponentOptions } from '../../components/component.js';
import type { GameRoot } from '../../components/game-root.js';
import type { PositionEvent } from '../../components/input/input-events.js';
import { PositionComponent } from '../../components/position-component.js';
import { nodeOf } from '../../components/tree/node-access.js';
import { checkInstance, checkNonNegative } from '../../math/checks.js';
import type { Point } from '../../math/vector2.js';
import { checkText } from '../../text/shaping/text-rules.js';
import { Twin } from '../access/twin.js';
import { ControlSet } from '../controls/control-set.js';
import { type Clock, Eased } from '../controls/eased.js';
import type { Focusable } from '../focus/focusable.js';
import { TooltipBubble } from './tooltip-bubble.js';
import { TopLayer } from './top-layer.js';

/** The settings of a {@link Tooltip}. */
export interface TooltipOptions extends ComponentOptions {
  /** An empty one does not show. */
  text: string;
  /** Seconds of hover or focus before it shows. Default 0.5. */
  delay?: number;
}

/**
 * A hint for its parent, which can be any position component. It shows over everything while the mouse rests on the
 * parent, a finger holds it, or keys or pad have given it the focus. A press or Escape hides it.
 */
export class Tooltip<G extends GameRoot = GameRoot> extends Component<G> {
  readonly #delay: number;
  readonly #fade = new Eased();
  #text: string;
  #set: ControlSet | null = null;
  /** Follows the parent. It is in no list, and has no element. */
  #place: Twin | null = null;
  #shown: { layer: TopLayer; bubble: TooltipBubble } | null = null;
  #waited = 0.5;
  #isHeld = false;
  /** Hidden by a press or Escape, until the mouse and the focus have left. */
  #isDismissed = false;
  #escapes = 0;

  constructor(options: TooltipOptions) {
    super(options);
    this.#text = checkText(options?.text);
    this.#delay = checkNonNegative('delay', options.delay ?? 0.5);
  }

  get text(): string {
    return this.#text;
  }
  set text(value: string) {
    this.#text = checkText(value);
    if (this.#shown) this.#shown.bubble.caption.text = value;
    this.#tellParent();
  }

  get isShowing(): boolean {
    return this.#shown !== null;
  }

  override containsLocalPoint(point: Point): boolean {
    return this.parent?.containsLocalPoint(point) ?? false;
  }

  override onTapDown(event: PositionEvent): void {
    event.continuePropagation = true;
    this.#isDismissed = true;
  }

  override onLongTapDown({ pointerType }: PositionEvent): void {
    this.#isHeld = pointerType === 'touch';
  }

  override onTapUp(): void {
    this.#isHeld = false;
  }

  override onTapCancel(): void {
    this.#isHeld = false;
  }

  /** @internal */
  _advance(clock: Clock): void {
    const set = this.#set;
    const place = this.#place;
    if (!set || !place) return;
    const { hover, focus } = set;
    const hasMoved = place.follow(set.twins.modal, null);
    if (hasMoved) hover.isStale = true;
    const hasRing = focus.showsRing && focus.current === this.parent;
    const isPointedAt = hover.tooltip === nodeOf(this) || (hasRing && hover.tooltip === null);
    this.#isDismissed = isPointedAt && (this.#isDismissed || this.#escapes !== focus.escapes);
    this.#escapes = focus.escapes;
    const isWanted = isPointedAt && !this.#isDismissed;
    this.#waited = isWanted ? this.#waited + clock.seconds : 0;
    const isDue = this.#isHeld || (isWanted && this.#waited >= this.#delay);
    if (!isDue || !this.#text || !place.isLive || !place.isInView) {
      this.#hide();
      return;
    }
    if (hasMoved || !this.#shown) {
      this.#shown ??= this.#show();
      this.#shown.bubble.pointAt(place.bounds);
    }
    const { layer, bubble } = this.#shown;
    layer.followSource();
    if (bubble.isMounted) this.#fade.advance(clock, bubble.theme);
    if (layer.treeOpacity !== this.#fade.value) layer.treeOpacity = this.#fade.value;
  }

  /** @internal */
  override _mount(): void {
    const parent = checkInstance('A Tooltip’s parent', this.parent, PositionComponent, 'a PositionComponent');
    this.#place = new Twin(parent as PositionComponent, 'text', () => {});
    this.#set = ControlSet.of(this);
    this.#set.join(this);
    this.#set.hover.tooltips.add(nodeOf(this));
    this.#waited = 0;
    this.#tellParent();
  }

  /** @internal */
  override _unmount(): void {
    this.#hide();
    this.#tellParent();
    this.#set?.hover.tooltips.delete(nodeOf(this));
    this.#set?.leave(this);
    this.#set = this.#place = null;
    this.#isHeld = false;
  }

  #show(): { layer: TopLayer; bubble: TooltipBubble } {
    const layer = new TopLayer(this);
    const bubble = layer.add(new TooltipBubble());
    layer.ignoreEvents = true;
    bubble.caption.text = this.#text;
    this.#fade.jumpTo(0);
    this.#fade.target = 1;
    return { layer, bubble };
  }

  #hide(): void {
    this.#shown?.layer.dismiss();
    this.#shown = null;
  }

  /** A control's twin has the text as its description. */
  #tellParent(): void {
    const twin = (this.#place?.component as Partial<Focusable> | undefined)?._twin;
    if (twin) twin.isStale = true;
  }
}
