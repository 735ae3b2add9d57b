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

  /** @internal Moves `point` so that the place at an offset from it is at least `inset` inside, or else centred. */
  _pullIn(point: Vector2, offsetX: number, offsetY: number, inset: number): void {
    const dx = point.x + offsetX - this.center.x;
    const dy = point.y + offsetY - this.center.y;
    const distance = Math.hypot(dx, dy);
    const excess = distance - Math.max(0, this.radius - inset);
    if (excess > 0) point.setValues(point.x - (dx * excess) / distance, point.y - (dy * excess) / distance);
  }
}
