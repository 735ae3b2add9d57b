import { checkNonNegative } from './checks.js';
import { checkPoint, type Point, Vector2 } from './vector2.js';

/** A circle as geometry, such as a camera's bounds. To draw one, use `CircleComponent`. */
export class Circle {
  readonly center: Point;
  readonly radius: number;

  constructor(center: Point, radius: number) {
    this.center = Vector2.from(checkPoint('center', center));
    this.radius = checkNonNegative('radius', radius);
  }

  /** The edge counts as inside. */
  contains({ x, y }: Point): boolean {
    return Math.hypot(x - this.center.x, y - this.center.y) <= this.radius;
  }
}
