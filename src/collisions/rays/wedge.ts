import { type Point, Vector2 } from '../../math/vector2.js';
import { NEAR, type Outline } from './outline.js';

/** Directions this close, in radians, are the same direction. */
const SAME_ANGLE = 1e-9;
/** How far to one side of a direction "just beside it" is. */
export const BESIDE = 1e-8;
/** A circle curves away from its tangent, so its wedge is a little less than a half turn. */
const CURVE = 1e-7;
const TURN = 2 * Math.PI;

/** The directions in which a shape lies, seen from a point on its outline: clockwise from one edge to another. */
export class Wedge {
  /** Whether it stands for all that is outside the shape, since the ray is within that. */
  isInverted = false;
  /** Whether the shape has no inside. */
  isLine = false;
  /** Angles from the ray's direction. */
  start: number;
  end: number;

  /** `first` and `second` run from the point along the two edges. */
  constructor(
    readonly outline: Outline,
    public first: Vector2,
    public second: Vector2,
    direction: Point,
  ) {
    const curve = outline.corners ? 0 : CURVE;
    this.start = angleFrom(direction, first) + curve;
    this.end = angleFrom(direction, second) - curve;
  }

  covers(angle: number): boolean {
    return clockwise(angle - this.start) < clockwise(this.end - this.start);
  }

  /** Whether it lies on both sides of a direction. */
  surrounds(angle: number): boolean {
    return this.covers(angle - BESIDE) && this.covers(angle + BESIDE);
  }

  invert(): void {
    this.isInverted = true;
    [this.start, this.end, this.first, this.second] = [this.end, this.start, this.second, this.first];
  }
}

/** The angle from one direction to another, made exact where they are in line. */
export function angleFrom(direction: Point, to: Point): number {
  const angle = Math.atan2(direction.x * to.y - direction.y * to.x, direction.x * to.x + direction.y * to.y);
  if (Math.abs(angle) < SAME_ANGLE) return 0;
  return Math.abs(angle) > Math.PI - SAME_ANGLE ? Math.PI : angle;
}

/** The wedge of an outline at a point, or null if it does not pass there. A mere line is solid away from `back`. */
export function wedgeAt(outline: Outline, point: Point, direction: Point, back: Point): Wedge | null {
  const { corners } = outline;
  if (!corners) {
    const tangent = new Vector2(outline.y - point.y, point.x - outline.x);
    if (Math.abs(tangent.length - outline.radius) > 2 * NEAR || tangent.isZero()) return null;
    return new Wedge(outline, tangent, tangent.scaled(-1), direction);
  }
  let area = 0;
  let ahead: Vector2 | undefined;
  let behind: Vector2 | undefined;
  for (let i = 0, last = corners.length - 2; i < corners.length; last = i, i += 2) {
    const x = point.x - corners[last];
    const y = point.y - corners[last + 1];
    const dx = corners[i] - corners[last];
    const dy = corners[i + 1] - corners[last + 1];
    const length = Math.sqrt(dx * dx + dy * dy);
    area += y * dx - x * dy;
    if (length <= NEAR || Math.abs(y * dx - x * dy) > 2 * NEAR * length) continue;
    const along = (x * dx + y * dy) / length;
    if (along >= -2 * NEAR && along < length - 2 * NEAR) ahead ??= new Vector2(dx, dy);
    if (along > 2 * NEAR && along <= length + 2 * NEAR) behind ??= new Vector2(-dx, -dy);
  }
  const along = ahead ?? behind;
  if (!along) return null;
  if (Math.abs(area) <= NEAR * along.length) {
    if (along.cross(back) > 0) along.scale(-1);
    return Object.assign(new Wedge(outline, along, along.scaled(-1), direction), { isLine: true });
  }
  ahead ??= along.scaled(-1);
  behind ??= along.scaled(-1);
  return area > 0 ? new Wedge(outline, ahead, behind, direction) : new Wedge(outline, behind, ahead, direction);
}

function clockwise(angle: number): number {
  return angle - TURN * Math.floor(angle / TURN);
}
