import { checkFinite } from '../../math/checks.js';
import { checkPoint, type Point } from '../../math/vector2.js';

/** Returns `value`, kept from 0 to 1 as an opacity is. */
export function toFraction(name: string, value: number): number {
  return Math.max(0, Math.min(1, checkFinite(name, value)));
}

/** Returns `point` if both its numbers are finite. */
export function checkVector(name: string, point: Point): Point {
  checkFinite(`${name}.x`, checkPoint(name, point).x);
  checkFinite(`${name}.y`, point.y);
  return point;
}
