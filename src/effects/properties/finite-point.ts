import { checkFinite } from '../../math/checks.js';
import { checkPoint, type Point, Vector2 } from '../../math/vector2.js';

/** A copy of `point`, if both its parts are finite. */
export function finitePoint(name: string, point: Point): Vector2 {
  return new Vector2(checkFinite(`${name}.x`, checkPoint(name, point).x), checkFinite(`${name}.y`, point.y));
}
