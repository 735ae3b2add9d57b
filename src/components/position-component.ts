import type { Canvas } from '../draw/canvas.js';
import { Anchor } from '../math/anchor.js';
import { wrapAngle } from '../math/angles.js';
import { checkInstance, refuse } from '../math/checks.js';
import { Rect } from '../math/rect.js';
import { checkPoint, type Point, Vector2 } from '../math/vector2.js';
import { Component, type ComponentOptions } from './component.js';
import { drawPlacement } from './debug/debug-drawing.js';
import type { GameRoot } from './game-root.js';
import { lend, ownScale, ownSize } from './tree/own-vectors.js';
import { watchResult } from './tree/rejections.js';
import { PLACED } from './tree/tree-node.js';
import { absoluteToLocal, inTapShapes, localToAbsolute, localToParent, parentToLocal } from './walks/hit-test.js';

const NO_SIZE: Point = /* @__PURE__ */ new Vector2();
const UNIT_SCALE: Point = /* @__PURE__ */ new Vector2(1, 1);

/** The settings of a {@link PositionComponent}. Vectors are copied. */
export interface PositionComponentOptions extends ComponentOptions {
  /** Where the anchor is, in the parent. Default (0, 0). */
  position?: Point;
  /** Default (0, 0). */
  size?: Point;
  /** About the anchor; a negative part flips. Default (1, 1). */
  scale?: Point;
  /** Radians, clockwise about the anchor. Default 0. */
  angle?: number;
  /** The way that the art faces at angle 0, clockwise from up; `lookAt` allows for it. Default 0. */
  nativeAngle?: number;
  /** Default top left. */
  anchor?: Anchor;
}

/**
 * A component with a place, a size and a turn. Its own coordinates, for `render` and for its children, start
 * at its top-left corner whatever the anchor. "Absolute" means world coordinates, not the screen's.
 */
export class PositionComponent<G extends GameRoot = GameRoot> extends Component<G> {
  /** See {@link PositionComponentOptions.nativeAngle}. */
  nativeAngle: number;

  constructor(options: PositionComponentOptions = {}) {
    super(options);
    const { position, size, scale, angle = 0, anchor } = options;
    const node = this._node;
    node.flags |= PLACED;
    node.position = Vector2.from(checkPoint('position', position ?? NO_SIZE));
    node.size = NO_SIZE;
    node.scale = UNIT_SCALE;
    if (size) ownSize(node).setFrom(checkPoint('size', size));
    node.angle = typeof angle === 'number' ? angle : refuse('angle', 'a number', angle);
    if (scale) this.scale = scale;
    if (anchor) this.anchor = anchor;
    this.nativeAngle = options.nativeAngle ?? 0;
  }

  /** Change it in place, or assign a point to copy. */
  get position(): Vector2 {
    return lend(this._node).position;
  }
  set position(value: Point) {
    this._node.position.setFrom(checkPoint('position', value));
    this._node.noteMove();
  }

  get x(): number {
    return this._node.position.x;
  }
  set x(value: number) {
    this._node.position.x = value;
    this._node.noteMove();
  }

  get y(): number {
    return this._node.position.y;
  }
  set y(value: number) {
    this._node.position.y = value;
    this._node.noteMove();
  }

  /** Before scaling. Assigning it, unlike changing it in place, calls the children's `onParentResize`. */
  get size(): Vector2 {
    return ownSize(lend(this._node));
  }
  set size(value: Point) {
    const size = ownSize(this._node).setFrom(checkPoint('size', value));
    if (!this._node.children) return;
    for (const child of this.children) watchResult(child._node, child.onParentResize(size.clone()), 'resize');
  }

  get width(): number {
    return this._node.size.x;
  }
  set width(value: number) {
    this.size.x = value;
  }

  get height(): number {
    return this._node.size.y;
  }
  set height(value: number) {
    this.size.y = value;
  }

  /** Change it in place, or assign a point to copy. */
  get scale(): Vector2 {
    return ownScale(lend(this._node));
  }
  set scale(value: Point) {
    ownScale(this._node).setFrom(checkPoint('scale', value));
  }

  /** Radians, clockwise. It is not wrapped. */
  get angle(): number {
    return this._node.angle;
  }
  set angle(value: number) {
    this._node.angle = value;
    this._node.noteMove();
  }

  /** The point of the box that sits at `position`, and that it turns and scales about. */
  get anchor(): Anchor {
    return this._node.anchor;
  }
  set anchor(value: Anchor) {
    this._node.anchor = checkInstance('anchor', value, Anchor, 'an Anchor, such as Anchor.center');
    this._node.noteMove();
  }

  /** The size as drawn in the parent. */
  get scaledSize(): Vector2 {
    const { size, scale } = this._node;
    return new Vector2(size.x * Math.abs(scale.x), size.y * Math.abs(scale.y));
  }

  /** In the parent's coordinates. Assigning moves the component. */
  get center(): Vector2 {
    return this.positionOfAnchor(Anchor.center);
  }
  set center(value: Point) {
    this.position.add(this.center.scale(-1).add(value));
  }

  /** In the parent's coordinates. Assigning moves the component. */
  get topLeftPosition(): Vector2 {
    return this.positionOfAnchor(Anchor.topLeft);
  }
  set topLeftPosition(value: Point) {
    this.position.add(this.topLeftPosition.scale(-1).add(value));
  }

  /** Where the anchor is in the world. */
  get absolutePosition(): Vector2 {
    return localToAbsolute(this._node.parent, this._node.position, new Vector2());
  }

  get absoluteCenter(): Vector2 {
    return this.absolutePositionOfAnchor(Anchor.center);
  }

  /** The product of its scale and its ancestors', axis by axis. */
  get absoluteScale(): Vector2 {
    return this.#chain().reduce((total, { _node }) => total.multiply(_node.scale), new Vector2(1, 1));
  }

  /** Its angle in the world, from −π to π. */
  get absoluteAngle(): number {
    let total = 0;
    let mirrored = false;
    for (const { _node } of this.#chain()) {
      const { scale, angle } = _node;
      if (scale.x < 0) total = -total;
      if (scale.y < 0) total = 2 * total - Math.PI;
      if (scale.x < 0 !== scale.y < 0) mirrored = !mirrored;
      total += mirrored ? -angle : angle;
    }
    return wrapAngle(total);
  }

  get isFlippedHorizontally(): boolean {
    return this._node.scale.x < 0;
  }

  get isFlippedVertically(): boolean {
    return this._node.scale.y < 0;
  }

  /** Mirrors it about its anchor. */
  flipHorizontally(): void {
    ownScale(this._node).x *= -1;
  }

  /** Mirrors it about its anchor. */
  flipVertically(): void {
    ownScale(this._node).y *= -1;
  }

  /** Mirrors it where it stands. */
  flipHorizontallyAroundCenter(): void {
    const { center } = this;
    this.flipHorizontally();
    this.center = center;
  }

  /** Mirrors it where it stands. */
  flipVerticallyAroundCenter(): void {
    const { center } = this;
    this.flipVertically();
    this.center = center;
  }

  /** A point of its own, in the parent's coordinates. */
  positionOf(point: Point): Vector2 {
    return localToParent(this._node, point, new Vector2());
  }

  positionOfAnchor(anchor: Anchor): Vector2 {
    return this.positionOf(Vector2.from(anchor).multiply(this._node.size));
  }

  /** A point of the parent's, in its own coordinates. */
  toLocal(point: Point): Vector2 {
    return parentToLocal(this._node, point, new Vector2());
  }

  /** A point of its own, in world coordinates. */
  absolutePositionOf(point: Point): Vector2 {
    return localToAbsolute(this._node, point, new Vector2());
  }

  absolutePositionOfAnchor(anchor: Anchor): Vector2 {
    return this.absolutePositionOf(Vector2.from(anchor).multiply(this._node.size));
  }

  /** A point of the world, in its own coordinates. */
  absoluteToLocal(point: Point): Vector2 {
    return absoluteToLocal(this._node, point, new Vector2());
  }

  /** The upright box around it, in the parent's coordinates. */
  toRect(): Rect {
    return Rect.enclosing(Rect.fromLTWH(0, 0, this.width, this.height).corners.map((p) => this.positionOf(p)));
  }

  /** The upright box around it, in world coordinates. */
  toAbsoluteRect(): Rect {
    return Rect.enclosing(Rect.fromLTWH(0, 0, this.width, this.height).corners.map((p) => this.absolutePositionOf(p)));
  }

  /** The distance between the two positions, which should share a parent. */
  distance(other: PositionComponent): number {
    return this.position.distanceTo(other.position);
  }

  /** The turn, from −π to π, that would face it towards a point of the world. For its own position it is 0. */
  angleTo(target: Point): number {
    const { parent, position, scale, angle } = this._node;
    const { x, y } = absoluteToLocal(parent, target, new Vector2()).sub(position);
    // Within rounding of its own position, the offset's direction is noise.
    if (Math.hypot(x, y) <= 1e-12 * (1 + Math.hypot(target.x, target.y, position.x, position.y))) return 0;
    const facing = Math.atan2(scale.x * Math.sin(this.nativeAngle), scale.y * Math.cos(this.nativeAngle));
    return wrapAngle(Math.atan2(x, -y) - angle - facing);
  }

  /** Turns to face a point of the world. */
  lookAt(target: Point): void {
    this.angle += this.angleTo(target);
  }

  override containsLocalPoint({ x, y }: Point): boolean {
    return inTapShapes(this._node, { x, y }) ?? (x >= 0 && y >= 0 && x < this.width && y < this.height);
  }

  /** Draws its box, a cross on its anchor, and the world coordinates of two corners. */
  override renderDebugMode(canvas: Canvas): void {
    drawPlacement(canvas, this);
  }

  /** @internal */
  override get _innerSize(): Point {
    return this._node.size;
  }

  /** Its placed ancestors and itself, outermost first. */
  #chain(): Component[] {
    return this.ancestors({ includeSelf: true })
      .filter(({ _node }) => _node.flags & PLACED)
      .reverse();
  }
}
