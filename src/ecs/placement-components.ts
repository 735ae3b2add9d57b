import { Anchor } from '../math/anchor.js';
import { checkInstance, refuse } from '../math/checks.js';
import { checkPoint, type Point, Vector2 } from '../math/vector2.js';
import { Component } from './component.js';

/** Where the entity's anchor is. The point that it is given is copied. Default (0, 0). */
export class PositionComponent extends Component<Point> {
  /** @internal */
  readonly _vector = new Vector2();

  /** Change it in place, or assign a point to copy. */
  get position(): Vector2 {
    return this._vector;
  }
  set position(value: Point) {
    this._vector.setFrom(checkPoint('position', value));
  }

  get x(): number {
    return this._vector.x;
  }
  set x(value: number) {
    this._vector.x = value;
  }

  get y(): number {
    return this._vector.y;
  }
  set y(value: number) {
    this._vector.y = value;
  }

  override init(position: Point = Anchor.topLeft): void {
    this.position = position;
  }
}

/** The entity's box. The point that it is given is copied. Default (0, 0). */
export class SizeComponent extends Component<Point> {
  /** @internal */
  readonly _vector = new Vector2();

  /** Change it in place, or assign a point to copy. */
  get size(): Vector2 {
    return this._vector;
  }
  set size(value: Point) {
    this._vector.setFrom(checkPoint('size', value));
  }

  get width(): number {
    return this._vector.x;
  }
  set width(value: number) {
    this._vector.x = value;
  }

  get height(): number {
    return this._vector.y;
  }
  set height(value: number) {
    this._vector.y = value;
  }

  override init(size: Point = Anchor.topLeft): void {
    this.size = size;
  }
}

/** The entity's turn, clockwise about its anchor. It is given radians. Default 0. */
export class AngleComponent extends Component<number> {
  /** Radians. */
  angle = 0;

  /** The same as `angle`. */
  get radians(): number {
    return this.angle;
  }
  set radians(value: number) {
    this.angle = value;
  }

  get degrees(): number {
    return (this.angle * 180) / Math.PI;
  }
  set degrees(value: number) {
    this.angle = (value * Math.PI) / 180;
  }

  override init(radians = 0): void {
    this.angle = typeof radians === 'number' ? radians : refuse('angle', 'a number', radians);
  }
}

/** The point of the box that sits at the position. Default top left. */
export class AnchorComponent extends Component<Anchor> {
  anchor = Anchor.topLeft;

  override init(anchor = Anchor.topLeft): void {
    this.anchor = checkInstance('anchor', anchor, Anchor, 'an Anchor, such as Anchor.center');
  }
}

/** Which ways an entity is mirrored. Both are false by default. */
export interface FlipInit {
  flipH?: boolean;
  flipV?: boolean;
}

/** Mirrors the entity about the centre of its box. */
export class FlipComponent extends Component<FlipInit> {
  flipH = false;
  flipV = false;

  override init(flips?: FlipInit): void {
    this.flipH = !!flips?.flipH;
    this.flipV = !!flips?.flipV;
  }
}
