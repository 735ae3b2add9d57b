import { componentOf } from '../components/component.js';
import { DRAG, HANDLER_KINDS, PRESSES } from '../components/input/handler-kinds.js';
import type { HandlerName } from '../components/input/input-handlers.js';
import { MOUNTED, type TreeNode } from '../components/tree/tree-node.js';
import { Vector2 } from '../math/vector2.js';
import type { Dispatcher } from './dispatcher.js';
import type { Sample, Target } from './pointer-event.js';

/** Seconds that make a tap long, and within which a second tap is a double. */
export const TAP_TIME = 0.3;
/** Pixels that a tap may slip before it becomes a drag. */
const MOUSE_SLOP = 2;
const TOUCH_SLOP = 8;
/** The seconds of a drag that its velocity is measured over. */
const VELOCITY_TIME = 0.1;

/** What the handlers' names of a gesture begin with. */
export type Gesture = 'onTap' | 'onDoubleTap' | 'onSecondaryTap' | 'onTertiaryTap' | 'onDrag';

/** A finger or a mouse button, from down to up: the taps and the drag that it makes. */
export class Press {
  last: Sample;
  /** It has become a drag or a pinch. */
  taken = false;
  readonly #dispatcher: Dispatcher;
  /** What it went down on, front to back. */
  readonly #under: Target[];
  /** Who is owed one ending, and of which gesture. */
  readonly #open = new Map<Target, Gesture>();
  readonly #timer: ReturnType<typeof setTimeout>;
  #recent: Sample[];
  #untilLong = TAP_TIME;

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
    // Ticks count too, so that a long tap comes both in a paused game and in one that is stepped by hand.
    this.#timer = setTimeout(() => this.age(TAP_TIME), TAP_TIME * 1000);
  }

  /** What it went down on that takes a kind of input. */
  targets(kind: number): Target[] {
    return this.#under.filter(({ node }) => this.#dispatcher.receivers.takes(node, kind));
  }

  begin(gesture: Gesture): void {
    const name = (gesture + (gesture === 'onDrag' ? 'Start' : 'Down')) as HandlerName;
    for (const target of this.#dispatcher.spread(this.targets(HANDLER_KINDS[name]), name, this.start)) {
      this.#open.set({ ...target }, gesture);
    }
  }

  /** Cancels all that it has begun, for a drag or a pinch. */
  take(): void {
    this.taken = true;
    this.#cancel(() => true);
  }

  move(at: Sample): void {
    const slop = this.#open.size === 0 ? 0 : at.pointerType === 'mouse' ? MOUSE_SLOP : TOUCH_SLOP;
    let from = this.last;
    this.last = at;
    this.#recent = [...this.#recent.filter(({ time }) => time >= at.time - VELOCITY_TIME), at];
    if (!this.taken && !this.button && at.canvas.distanceTo(this.start.canvas) > slop && this.targets(DRAG)[0]) {
      this.take();
      this.begin('onDrag');
      from = this.start;
    }
    for (const [target, gesture] of this.#open) {
      if (gesture === 'onDrag') this.#dispatcher.send(target, 'onDragUpdate', at, { from });
    }
  }

  /** Lets time pass, and cancels for components that have been removed. */
  age(seconds: number): void {
    this.#cancel((node) => !(node.flags & MOUNTED));
    this.#untilLong -= seconds;
    if (this.#untilLong > 1e-9) return;
    this.#untilLong = Infinity;
    for (const [target, gesture] of this.#open) {
      if (gesture === 'onTap' && this.#isOver(target.node)) this.#dispatcher.send(target, 'onLongTapDown', this.last);
    }
  }

  end(at: Sample, cancelled: boolean): void {
    clearTimeout(this.#timer);
    this.last = at;
    this.#cancel((node) => cancelled || !(this.taken ? node.flags & MOUNTED : this.#isOver(node)));
    const from = this.#recent.find(({ time }) => time >= at.time - VELOCITY_TIME && time < at.time);
    for (const [target, gesture] of this.#open) {
      const velocity = from ? at.canvas.minus(from.canvas).scale(1 / (at.time - from.time)) : new Vector2();
      this.#dispatcher.send(target, gesture === 'onDrag' ? 'onDragEnd' : `${gesture}Up`, at, { velocity });
    }
  }

  #isOver(node: TreeNode): boolean {
    return this.#dispatcher.at(this.last.canvas, PRESSES).some((target) => target.node === node);
  }

  #cancel(test: (node: TreeNode) => boolean): void {
    for (const [target, gesture] of this.#open) {
      if (test(target.node) && this.#open.delete(target)) this.#dispatcher.send(target, `${gesture}Cancel`, this.last);
    }
  }
}
