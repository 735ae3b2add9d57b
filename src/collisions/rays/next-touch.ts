import { NEAR, type Outline } from './outline.js';
import type { RayLike } from './ray2.js';

/** The least distance beyond `after` at which a ray of unit direction crosses an outline or meets a corner of it. */
export function nextTouch(outline: Outline, ray: RayLike, after: number): number {
  return outline.corners ? touchPolygon(outline.corners, ray, after) : touchCircle(outline, ray, after);
}

function touchCircle({ x, y, radius }: Outline, { origin, direction }: RayLike, after: number): number {
  const toX = x - origin.x;
  const toY = y - origin.y;
  const middle = toX * direction.x + toY * direction.y;
  const aside = Math.abs(toX * direction.y - toY * direction.x);
  if (aside > radius + NEAR) return Infinity;
  const startsOnIt = Math.abs(Math.sqrt(toX * toX + toY * toY) - radius) <= NEAR;
  // Near a tangent the root magnifies rounding, so the two cases that are known exactly do without it.
  const half = startsOnIt ? Math.abs(middle) : aside > radius - NEAR ? 0 : Math.sqrt(radius * radius - aside * aside);
  if (middle - half > after) return middle - half;
  return middle + half > after ? middle + half : Infinity;
}

function touchPolygon(corners: readonly number[], { origin, direction }: RayLike, after: number): number {
  let nearest = Infinity;
  for (let i = 0, last = corners.length - 2; i < corners.length; last = i, i += 2) {
    const toX = corners[last] - origin.x;
    const toY = corners[last + 1] - origin.y;
    const dx = corners[i] - corners[last];
    const dy = corners[i + 1] - corners[last + 1];
    const startAside = toX * direction.y - toY * direction.x;
    const cross = direction.x * dy - direction.y * dx;
    const endAside = startAside - cross;
    let distance = Infinity;
    if (Math.abs(startAside) <= NEAR) distance = toX * direction.x + toY * direction.y;
    else if (startAside * endAside < 0) {
      const away = toX * dy - toY * dx;
      distance = away * away <= NEAR * NEAR * (dx * dx + dy * dy) ? 0 : away / cross;
    }
    if (distance > after && distance < nearest) nearest = distance;
  }
  return nearest;
}
