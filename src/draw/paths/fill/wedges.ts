import { type Contours, turnOf } from '../outline/contours.js';
import type { Pieces } from '../pieces.js';
import { fanDirection } from './inside.js';

/** How much the distances from the middle to two neighbouring edges may differ, as a fraction. */
const EVEN = 0.02;

/**
 * Covers a fill and its fringe at once, in a third of the quads, if the middle is about as far from each edge as from
 * the next: regular polygons, stars and circles. Coverage then rises by 1 a pixel from `outer`, the fringe's far side,
 * all the way to the middle, and the shader holds it at 1. Adds nothing to any other shape.
 */
export function addWedges(outer: Contours, pieces: Pieces): boolean {
  if (pieces.coverage < 1 || fanDirection(outer) !== 1) return false;
  const { points, size } = outer;
  const before = pieces.size;
  let last = 0;
  // The first edge comes twice, to be compared with the last.
  for (let i = 0; i <= size; i += 2) {
    const from = i < size ? i : 0;
    const to = from + 2 < size ? from + 2 : 0;
    const length = Math.sqrt((points[to] - points[from]) ** 2 + (points[to + 1] - points[from + 1]) ** 2);
    const depth = turnOf(points, size, from, to) / length;
    if (depth < 1.01 || (i > 0 && Math.abs(depth - last) > EVEN * depth)) {
      pieces.cutTo(before);
      return false;
    }
    if (i % 4 === 2) {
      pieces.addSolid(points, i - 2, from, size, i < size ? to : 0);
      pieces.makeWedges((depth + last) / 2);
    }
    last = depth;
  }
  return true;
}
