import { type Component, componentOf } from '../../components/component.js';
import type { DragEndEvent, DragUpdateEvent, PositionEvent, ScrollEvent } from '../../components/input/input-events.js';
import { ignore } from '../../components/input/input-handlers.js';
import type { PositionComponent } from '../../components/position-component.js';
import { nodeOf } from '../../components/tree/node-access.js';
import type { TreeNode } from '../../components/tree/tree-node.js';
import { ScreenPlacement } from '../../input/placement/screen-placement.js';
import { untransformPoint } from '../../math/matrix.js';
import { type Point, Vector2 } from '../../math/vector2.js';
import type { ScrollAxis } from './scroll-axis.js';
import type { ScrollBar } from './scroll-bar.js';

/** Units a second above which a press only stops the content, and does not reach what is passing under it. */
const BLUR_SPEED = 100;
/** Pixels that a press may slip before it scrolls, so that a click by a moving hand is still a click. */
const SLOP = 6;

/** @internal A scroll view, as its gestures see it. */
export interface Scrolled extends PositionComponent {
  readonly _axes: readonly ScrollAxis[];
  readonly _bars: readonly ScrollBar[];
  _didScroll(): void;
}

/** @internal Turns the pointers and the wheel on one view into scrolling, of it or of a view around it. */
export class ScrollGestures {
  /** The finger that scrolls: the last one to begin. */
  #pointerId: number | null = null;
  #bar: ScrollBar | undefined;
  /** The view that this drag moves, which its first movement decides. */
  #moved: Scrolled | undefined;

  constructor(private readonly view: Scrolled) {}

  get slop(): number {
    if (this.#bar) return 0;
    return this.#views().some(({ _axes }) => _axes.some((axis) => axis.overflows)) ? SLOP : Infinity;
  }

  /** Whether a press at a point is the view's alone. */
  claims(point: Point): boolean {
    const { _axes, _bars } = this.view;
    return _axes.some(({ velocity }) => Math.abs(velocity) > BLUR_SPEED) || _bars.some((bar) => bar.isUnder(point));
  }

  press(event: PositionEvent): void {
    event.continuePropagation = !this.claims(event.localPosition);
    for (const { _axes } of this.#views()) for (const axis of _axes) if (axis.velocity !== 0) axis.stop();
    this.#grabBar(event);
  }

  lift(): void {
    if (this.#pointerId === null) this.#releaseBar();
  }

  start(event: PositionEvent): void {
    this.#pointerId = event.pointerId;
    this.#moved = undefined;
    this.#grabBar(event);
  }

  move(event: DragUpdateEvent): void {
    if (event.pointerId !== this.#pointerId) return;
    if (this.#bar) {
      this.#bar.dragTo(event.localEndPosition);
      this.view._didScroll();
      return;
    }
    this.#moved ??= this.#choose(event);
    const distance = this.#distanceIn(this.#moved, event);
    for (const axis of this.#moved._axes) axis.moveTo(axis.offset + distance[axis.name]);
    this.#moved._didScroll();
  }

  end(event: PositionEvent | DragEndEvent): void {
    if (event.pointerId !== this.#pointerId) return;
    const moved = this.#moved;
    if (moved && 'velocity' in event) {
      const velocity = fromCanvas(moved, event.velocity);
      for (const axis of moved._axes) if (axis.overflows) axis.fling(-velocity[axis.name]);
    }
    this.#pointerId = null;
    this.#moved = undefined;
    this.#releaseBar();
  }

  /** What it cannot use goes on to the view around it. */
  wheel(event: ScrollEvent): void {
    const { view } = this;
    const [across, down] = view._axes;
    const scale = fromCanvas(view, { x: 0, y: 1 }).length;
    const delta = event.scrollDelta.scaled(scale);
    // Most mice have only the one wheel.
    const isSideways = event.raw?.shiftKey || !this.#views().some(({ _axes }) => _axes[1].overflows);
    if (isSideways && delta.x === 0) delta.setValues(delta.y, 0);
    const main = Math.abs(delta.x) > Math.abs(delta.y) ? across : down;
    if (!main.canMove(delta[main.name])) {
      event.continuePropagation = !main.overflows || this.#views().length > 1;
      return;
    }
    for (const axis of view._axes) axis.moveTo(axis.offset + delta[axis.name]);
    view._didScroll();
  }

  #grabBar({ localPosition, pointerType }: PositionEvent): void {
    this.#releaseBar();
    // A finger near the edge means to scroll the content, unless it is on the thumb.
    const mayJump = pointerType !== 'touch';
    this.#bar = this.view._bars.find((bar) => bar.isUnder(localPosition) && (mayJump || bar.isOnThumb(localPosition)));
    this.#bar?.grab(localPosition);
    this.view._didScroll();
  }

  #releaseBar(): void {
    if (this.#bar) this.#bar.grip = null;
    this.#bar = undefined;
  }

  /** The innermost view that can follow the drag; or else one that scrolls along it; or else one that scrolls. */
  #choose(event: DragUpdateEvent): Scrolled {
    const ranks = this.#views().map((view) => {
      const distance = this.#distanceIn(view, event);
      const axis = view._axes[Math.abs(distance.x) > Math.abs(distance.y) ? 0 : 1];
      const scrolls = view._axes.some(({ overflows }) => overflows);
      return { view, rank: Number(axis.canMove(distance[axis.name])) + Number(axis.overflows) + Number(scrolls) };
    });
    return ranks.reduce((best, next) => (next.rank > best.rank ? next : best)).view;
  }

  #distanceIn(view: Scrolled, { localStartPosition, localEndPosition }: DragUpdateEvent): Vector2 {
    const convert = (point: Vector2) =>
      view === this.view ? point : view.absoluteToLocal(this.view.absolutePositionOf(point));
    return convert(localStartPosition).minus(convert(localEndPosition));
  }

  /** This one, and those around it. */
  #views(): Scrolled[] {
    return this.view.ancestors({ includeSelf: true }).filter((at: Component) => '_axes' in at) as Scrolled[];
  }
}

/**
 * @internal The hits in a view, with the view moved in front of a `ButtonComponent`, which hides a press from all that
 * is behind it. The view passes the tap on, and gets the drag.
 */
export function* aheadOfButtons(view: Component, hits: Iterable<TreeNode>): Generator<TreeNode> {
  const own = nodeOf(view);
  let isYielded = false;
  for (const node of hits) {
    const { _keepsPointer, onDragStart, onDragUpdate } = componentOf(node);
    const isButton = _keepsPointer && onDragStart === ignore && onDragUpdate === ignore;
    if (!isYielded && (isButton || node === own)) {
      isYielded = true;
      yield own;
    }
    if (node !== own) yield node;
  }
}

/** A direction on the canvas, in a view's own units. */
function fromCanvas(view: Component, vector: Point): Vector2 {
  const placement = new ScreenPlacement();
  placement.measure(view);
  const { matrix } = placement;
  return Vector2.from(untransformPoint(matrix, vector)).sub(untransformPoint(matrix, { x: 0, y: 0 }));
}
