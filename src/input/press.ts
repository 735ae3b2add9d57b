import { componentOf } from '../components/component.js';
import { DRAG, HANDLER_KINDS, LONG_PRESS, PRESSES } from '../components/input/handler-kinds.js';
import type { TreeNode } from '../components/tree/tree-node.js';
import { Vector2 } from '../math/vector2.js';
import { isCutOff } from './blocking.js';
import type { Dispatcher } from './dispatcher.js';
import { type Grip, gripMakerOf, type Pressed } from './grip.js';
import type { Sample, Target } from './pointer-event.js';

/** Seconds that make a tap long, and within which a second tap is a double. */
export const TAP_TIME = 0.3;
/** Pixels that a tap may slip before it becomes a drag. A long press allows any pointer a finger's. */
const MOUSE_SLOP = 2;
const TOUCH_SLOP = 8;
/** The seconds of a drag that its velocity is measured over. */
const VELOCITY_TIME = 0.1;

/** What the handlers' names of a gesture begin with. */
export type Gesture = Tap | Stroke;
type Tap = 'onTap' | 'onDoubleTap' | 'onSecondaryTap' | 'onTertiaryTap';
/** The gestures that follow the pointer wherever it goes. */
type Stroke = 'onDrag' | 'onLongPress';

/** A finger or a mouse button, from down to up: the taps, and the drag or the long press, that it makes. */
export class Press implements Pressed {
  last: Sample;
  /** It has become a drag, a long press or a pinch. */
  taken = false;
  readonly #dispatcher: Dispatcher;
  /** What it went down on, front to back. */
  readonly #under: Target[];
  /** Who is owed one ending, and of which gesture. */
  readonly #open = new Map<Target, Gesture>();
  /** On those of `#under` that would follow a drag. */
  readonly #grips = new Map<TreeNode, Grip>();
  readonly #timer: ReturnType<typeof setTimeout> | undefined;
  #recent: Sample[];
  #untilLong = TAP_TIME;
  #mayBeLongPress: boolean;

  constructor(
    dispatcher: Dispatcher,
    readonly start: Sample,
    readonly button: number,
  ) {
    this.#dispatcher = dispatcher;
    this.last = start;
    this.#recent = [start];
    this.#under = dispatcher.at(start.canvas, PRESSES);
    const keeper = this.#under.findIndex(({ node }) => componentOf(node)._keepsPointer);
    if (keeper >= 0) this.#under.length = keeper + 1;
    for (const target of button ? [] : this.#under) {
      const grip = gripMakerOf(target.node)?.(this, (point) => dispatcher.toParentOf(target, point));
      if (grip) this.#grips.set(target.node, grip);
    }
    // What lies behind a thing that can be dragged does not take it away from a slow hand.
    const [front] = this.targets(LONG_PRESS | DRAG);
    this.#mayBeLongPress = !button && front !== undefined && dispatcher.receivers.takes(front.node, LONG_PRESS);
    // Ticks count too, so that a long tap comes both in a paused game and in one that is stepped by hand.
    this.#timer = dispatcher.wait(() => this.age(TAP_TIME), TAP_TIME);
  }

  /** The front component that it is dragging or long-pressing. */
  get held(): TreeNode | undefined {
    for (const [{ node }, gesture] of this.#open) if (isStroke(gesture)) return node;
    return undefined;
  }

  /** What it went down on that takes a kind of input. */
  targets(kind: number): Target[] {
    return this.#under.filter(({ node }) => this.#dispatcher.receivers.takes(node, kind));
  }

  isMaking(gesture: Gesture, node: TreeNode): boolean {
    for (const [target, open] of this.#open) if (open === gesture && target.node === node) return true;
    return false;
  }

  /** Begins a gesture on the front receiver and those that it lets through; with `among`, only on those. */
  begin(gesture: Gesture, among?: readonly TreeNode[]): void {
    const name = isStroke(gesture) ? (`${gesture}Start` as const) : (`${gesture}Down` as const);
    for (const found of this.targets(HANDLER_KINDS[name])) {
      if (among && !among.includes(found.node)) return;
      const target = { ...found };
      this.#open.set(target, gesture);
      const goesOn = this.#dispatcher.send(target, name, gesture === 'onLongPress' ? this.last : this.start);
      // A handler that ends the press, as by disposing the game, has been sent its cancel already.
      if (!goesOn || !this.#open.has(target)) return;
    }
  }

  /** Cancels all that it has begun, for a drag, a long press or a pinch. */
  take(): void {
    this.taken = true;
    this.#cancel(() => true);
  }

  move(at: Sample): void {
    const slip = at.canvas.distanceTo(this.start.canvas);
    let from = this.last;
    this.last = at;
    this.#recent = [...this.#recent.filter(({ time }) => time >= at.time - VELOCITY_TIME), at];
    if (slip > TOUCH_SLOP) this.#mayBeLongPress = false;
    if (!this.taken && !this.button && slip > (this.#isUndecided ? this.#slop : 0) && this.targets(DRAG)[0]) {
      this.#become('onDrag');
      from = this.start;
    }
    this.hold();
    for (const [target, gesture] of this.#open) {
      if (gesture === 'onDrag') this.#dispatcher.send(target, 'onDragUpdate', at, { from });
      else if (gesture === 'onLongPress') this.#dispatcher.send(target, 'onLongPressMoveUpdate', at, { from });
    }
  }

  /** Keeps what it carries under the pointer, wherever the camera has gone. */
  hold(): void {
    if (this.#grips.size === 0) return;
    // A resting pointer drags too when the scene slides under it, once it is too late for a tap.
    if (!this.taken && (!this.#isUndecided || this.#untilLong === Infinity)) {
      if (this.#grips.get(this.targets(DRAG)[0]?.node)?.hasSlid(this.#slop)) this.#become('onDrag');
    }
    for (const [{ node }, gesture] of this.#open) if (gesture === 'onDrag') this.#grips.get(node)?.hold();
  }

  /** Lets time pass, and cancels for components that have been removed or blocked. */
  age(seconds: number): void {
    this.#cancel(isCutOff);
    this.#untilLong -= seconds;
    if (this.#untilLong > 1e-9) return;
    this.#untilLong = Infinity;
    for (const [target, gesture] of this.#open) {
      if (gesture === 'onTap' && this.#isOver(target.node)) this.#dispatcher.send(target, 'onLongTapDown', this.last);
    }
    const [front] = this.targets(LONG_PRESS);
    if (this.#mayBeLongPress && !this.taken && front && this.#isOver(front.node)) this.#become('onLongPress');
  }

  end(at: Sample, cancelled: boolean): void {
    clearTimeout(this.#timer);
    this.#mayBeLongPress = false;
    this.last = at;
    this.#cancel((node) => cancelled || (this.taken ? isCutOff(node) : !this.#isOver(node)));
    if (this.taken) this.hold();
    for (const grip of this.#grips.values()) grip.release(!cancelled);
    this.#grips.clear();
    const from = this.#recent.find(({ time }) => time >= at.time - VELOCITY_TIME && time < at.time);
    for (const [target, gesture] of this.#open) {
      const velocity = from ? at.canvas.minus(from.canvas).scale(1 / (at.time - from.time)) : new Vector2();
      this.#dispatcher.send(target, isStroke(gesture) ? `${gesture}End` : `${gesture}Up`, at, { velocity });
    }
  }

  /** Whether a drag would cost it another gesture. */
  get #isUndecided(): boolean {
    return this.#open.size > 0 || this.#mayBeLongPress;
  }

  /** What would be dragged may allow more, as a scroll view does so that it steals no click. */
  get #slop(): number {
    const dragged = this.targets(DRAG)[0]?.node.owner as { readonly _dragSlop?: number } | undefined;
    return Math.max(this.start.pointerType === 'mouse' ? MOUSE_SLOP : TOUCH_SLOP, dragged?._dragSlop ?? 0);
  }

  #isOver(node: TreeNode): boolean {
    return this.#dispatcher.at(this.last.canvas, PRESSES).some((target) => target.node === node);
  }

  #become(gesture: Stroke): void {
    this.take();
    this.begin(gesture);
  }

  #cancel(test: (node: TreeNode) => boolean): void {
    for (const [target, gesture] of this.#open) {
      if (!test(target.node) || !this.#open.delete(target)) continue;
      if (gesture === 'onDrag') this.#grips.get(target.node)?.release();
      this.#dispatcher.send(target, `${gesture}Cancel`, this.last);
    }
  }
}

function isStroke(gesture: Gesture): gesture is Stroke {
  return gesture === 'onDrag' || gesture === 'onLongPress';
}
