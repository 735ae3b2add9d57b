import type { Frame } from '../frame.js';
import type { Outline, OutlineQuery } from './outline.js';

/** An edge that faces up by less than this cosine is a side, which a one-way solid does not have. */
export const LEAST_UPWARD = 0.01;

/** Visits the top edges of a clockwise one-way outline that the ray comes down on. `frame` says which way is up. */
export function visitTops(outline: Outline, frame: Frame, query: OutlineQuery): void {
  const corners = outline.corners as readonly number[];
  for (let i = 0, last = corners.length - 2; i < corners.length; last = i, i += 2) {
    const x = corners[i + 1] - corners[last + 1];
    const y = corners[last] - corners[i];
    const upward = -(x * frame.c + y * frame.d) / (Math.hypot(x, y) * Math.hypot(frame.c, frame.d));
    if (upward < LEAST_UPWARD || x * query.direction.x + y * query.direction.y >= 0) continue;
    query.visit({ ...outline, corners: [corners[last], corners[last + 1], corners[i], corners[i + 1]] });
  }
}
