import { CURSOR, DOUBLE_TAP, DRAG, HOVER, MOUSE_MOVE, SCALE, SCROLL } from '../components/input/handler-kinds.js';
import type { PointerState, TreeNode } from '../components/tree/tree-node.js';
import type { Vector2 } from '../math/vector2.js';
import { Cursor } from './cursor.js';
import type { Dispatcher } from './dispatcher.js';
import { Pinch } from './pinch.js';
import type { Sample, Target } from './pointer-event.js';
import { type Gesture, Press, TAP_TIME } from './press.js';

/** How far apart the two taps of a double may be, in pixels. */
const DOUBLE_TAP_REACH = 32;
/** The tap that each mouse button makes. */
const TAPS: Gesture[] = ['onTap', 'onTertiaryTap', 'onSecondaryTap'];

/** Turns pointers going down, moving and coming up into gestures, and hands those to components. */
export class PointerRouter implements PointerState {
  /** Where the mouse or pen is, while it is over the game. */
  mouse: Sample | undefined;
  readonly dispatcher: Dispatcher;
  readonly cursor: Cursor;
  readonly #presses = new Set<Press>();
  #hovered: Target | undefined;
  /** The end of a tap that could be the first of a double, and the receivers that it was on. */
  #firstTap: { at: Sample; on: TreeNode[] } | undefined;
  /** The latest press that was the second of a double. */
  #secondTap: Press | undefined;
  #pinch: Pinch | undefined;

  constructor(dispatcher: Dispatcher) {
    this.dispatcher = dispatcher;
    this.cursor = new Cursor(dispatcher);
  }

  isMaking(gesture: Gesture, node: TreeNode): boolean {
    if (this.#presses.size > 0) for (const press of this.#presses) if (press.isMaking(gesture, node)) return true;
    return false;
  }

  isHovering(node: TreeNode): boolean {
    return this.#hovered?.node === node;
  }

  refreshHover(): void {
    if (this.dispatcher.uses(HOVER)) this.hover(this.mouse);
  }

  down(at: Sample, button: number): void {
    if (!TAPS[button]) return;
    this.up(at, button, true);
    const press = new Press(this.dispatcher, at, button);
    const first = this.#firstTap;
    this.#firstTap = undefined;
    this.#presses.add(press);
    press.begin(TAPS[button]);
    if (
      !button &&
      first &&
      at.time - first.at.time <= TAP_TIME &&
      at.canvas.distanceTo(first.at.canvas) <= DOUBLE_TAP_REACH &&
      press.targets(DOUBLE_TAP)[0]?.node === first.on[0]
    ) {
      this.#secondTap = press;
      press.begin('onDoubleTap', first.on);
    }
    this.#catchUp();
  }

  move(at: Sample): void {
    for (const press of this.#presses) {
      if (press.start.pointerId !== at.pointerId || at.canvas.equals(press.last.canvas)) continue;
      this.#pinch ??= this.#findPinch(press);
      press.move(at);
      this.#reportPinch(press, 'onScaleUpdate');
    }
    if (at.pointerType !== 'touch') {
      this.hover(at);
      this.dispatcher.spread(this.dispatcher.at(at.canvas, MOUSE_MOVE), 'onMouseMove', at);
    }
    this.#catchUp();
  }

  /** Ends the press of one button, or with −1 every press of the pointer. */
  up(at: Sample, button: number, cancelled = false): void {
    for (const press of this.#presses) {
      if (press.start.pointerId !== at.pointerId || (button >= 0 && button !== press.button)) continue;
      this.#presses.delete(press);
      this.#reportPinch(press, 'onScaleEnd');
      if (!(cancelled || press.taken || press.button || press === this.#secondTap)) this.#noteFirstTap(press, at);
      press.end(cancelled ? press.last : at, cancelled);
      this.#catchUp();
    }
  }

  /** Returns whether any component took it. */
  scroll(at: Sample, scrollDelta: Vector2): boolean {
    const takers = this.dispatcher.spread(this.dispatcher.at(at.canvas, SCROLL), 'onScroll', at, { scrollDelta });
    this.#catchUp();
    return takers.length > 0;
  }

  /** The mouse has left the game. */
  leave(): void {
    this.hover();
    this.#catchUp();
  }

  /** Moves the hovering pointer, or with no sample takes it away. Only the front receiver is hovered. */
  hover(at?: Sample): void {
    const sample = (at ?? this.mouse) as Sample;
    const before = this.#hovered;
    const now = at && this.dispatcher.at(at.canvas, HOVER)[0];
    this.mouse = at;
    this.#hovered = now;
    if (now?.node === before?.node) return;
    if (before) this.dispatcher.send(before, 'onHoverExit', sample);
    if (now) this.dispatcher.send(now, 'onHoverEnter', sample);
  }

  cancelAll(): void {
    for (const { last } of this.#presses) this.up(last, -1, true);
    this.leave();
  }

  /** Catches up with what a tick of `seconds` has moved and removed. */
  afterTick(seconds: number): void {
    if (this.#presses.size > 0) for (const press of this.#presses) press.hold();
    this.refreshHover();
    if (this.#presses.size > 0) for (const press of this.#presses) press.age(seconds);
    this.#catchUp();
  }

  /** Follows what handlers have done, such as moving the camera. A paused game has no tick to leave that to. */
  #catchUp(): void {
    let held: TreeNode | undefined;
    if (this.#presses.size > 0) {
      for (const press of this.#presses) {
        press.hold();
        if (press.start.pointerId === this.mouse?.pointerId) held ??= press.held;
      }
    }
    if (this.dispatcher.uses(CURSOR)) this.cursor.update(this.mouse, held);
  }

  /** A tap that ends off its receiver is no first tap. */
  #noteFirstTap(press: Press, at: Sample): void {
    const on = press.targets(DOUBLE_TAP).map(({ node }) => node);
    const isStillOn = this.dispatcher.at(at.canvas, DOUBLE_TAP).some(({ node }) => node === on[0]);
    this.#firstTap = isStillOn ? { at, on } : undefined;
  }

  /** Two fingers on one receiver pinch it, unless they hold different things that can be dragged. */
  #findPinch(press: Press): Pinch | undefined {
    const targets = press.targets(SCALE);
    for (const other of this.#presses) {
      const agree = (kind: number) => other.targets(kind)[0]?.node === press.targets(kind)[0]?.node;
      if (targets[0] && !other.last.canvas.equals(press.last.canvas) && agree(SCALE) && agree(DRAG)) {
        if (other.start.pointerId === press.start.pointerId) continue;
        other.take();
        press.take();
        return new Pinch(this.dispatcher, targets, other, press);
      }
    }
  }

  #reportPinch(press: Press, name: 'onScaleUpdate' | 'onScaleEnd'): void {
    const pinch = this.#pinch;
    if (!pinch?.has(press)) return;
    if (name === 'onScaleEnd') this.#pinch = undefined;
    pinch.report(name);
  }
}
