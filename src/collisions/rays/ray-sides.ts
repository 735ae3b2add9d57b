import type { Point } from '../../math/vector2.js';

/**
 * A point on an outline does not say which side of it a ray is on, yet a ray that bounces inside a hitbox must stay
 * inside. So the points that a cast hands out are remembered here, with the way back along the ray that found them.
 */
const sides = /* @__PURE__ */ new WeakMap<Point, { readonly at: Point; readonly back: Point }>();

export function noteSide(point: Point, back: Point): void {
  sides.set(point, { at: { x: point.x, y: point.y }, back });
}

/** The way to the side that a point is on, unless it has been changed since it was noted. */
export function sideOf(point: Point): Point | null {
  const side = sides.get(point);
  return side?.at.x === point.x && side.at.y === point.y ? side.back : null;
}
