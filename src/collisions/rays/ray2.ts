import { checkFinite, checkPositive } from '../../math/checks.js';
import { checkPoint, type Point, Vector2 } from '../../math/vector2.js';
import { noteSide, sideOf } from './ray-sides.js';

/** A half-line, in world coordinates. */
export interface RayLike {
  readonly origin: Point;
  /** Of any length but zero. */
  readonly direction: Point;
}

/** A half-line whose direction has a length of 1. The points are copied. */
export class Ray2 implements RayLike {
  readonly origin: Vector2;
  readonly direction: Vector2;

  constructor({ origin, direction }: RayLike) {
    this.origin = Vector2.from(checkPoint('origin', origin));
    this.direction = Vector2.from(checkPoint('direction', direction));
    checkFinite('A ray’s x', origin.x);
    checkFinite('A ray’s y', origin.y);
    checkPositive('The length of a ray’s direction', this.direction.length);
    this.direction.normalize();
    const side = sideOf(origin);
    if (side) noteSide(this.origin, side);
  }

  /** The point at `distance` along it. */
  point(distance: number): Vector2 {
    return this.origin.clone().addScaled(this.direction, distance);
  }
}
