import earcut from 'earcut';
import { type Contours, turnOf } from '../outline/contours.js';
import type { Pieces } from '../pieces.js';
import { trianglesOf } from '../tessellate.js';

// Ways to cover the inside of loops that have their area on the right, the quickest first. Each proves its own
// result, by the signs or the sum of its triangles' areas, and adds nothing if that fails.

/** Twice the area, in pixels, by which rounding may turn a triangle over. */
const ROUNDING = 1e-6;

/**
 * Whether one loop goes once round the mean of its points, and never turns back: 1 if clockwise, −1 if anticlockwise,
 * else 0. Such a loop cannot cross itself. Convex shapes, stars and most blobs are so. Leaves the mean after the points.
 */
export function fanDirection({ points, size, count }: Contours, leastTurn = ROUNDING): number {
  if (count !== 1) return 0;
  let x = 0;
  let y = 0;
  for (let i = 0; i < size; i += 2) {
    x += points[i];
    y += points[i + 1];
  }
  points[size] = x /= size / 2;
  points[size + 1] = y /= size / 2;
  const direction = turnOf(points, size, size - 2, 0) > 0 ? 1 : -1;
  let halfTurns = 0;
  for (let from = size - 2, to = 0; to < size; from = to, to += 2) {
    if (!(turnOf(points, size, from, to) * direction > leastTurn)) return 0;
    if (points[from + 1] < y !== points[to + 1] < y) halfTurns++;
  }
  return halfTurns === 2 ? direction : 0;
}

/** Triangles from the middle of one loop to each of its edges. */
export function addFan(loops: Contours, pieces: Pieces): boolean {
  // The two points of a sharp corner may be one.
  if (fanDirection(loops, -ROUNDING) !== 1) return false;
  const { points, size } = loops;
  for (let i = 0; i < size; i += 4) {
    const next = i + 2 < size ? i + 2 : 0;
    pieces.addSolid(points, i, next, size, next === 0 ? 0 : i + 4 < size ? i + 4 : 0);
  }
  return true;
}

/** Triangles between the two sides of a ribbon, which is one loop that starts at an end, or a ring of two. */
export function addStrip({ points, size, starts, count }: Contours, pieces: Pieces): boolean {
  if (count > 2) return false;
  const before = pieces.size;
  const isRing = count === 2;
  const seam = starts[1];
  // One side is walked forwards and the other backwards. Those of a ring end where they began.
  let left = 0;
  let right = size - 2;
  let leftSteps = seam / 2;
  let rightSteps = isRing ? (size - seam) / 2 : leftSteps;
  for (let triangles = size / 2 - (isRing ? 0 : 2); triangles > 0; triangles--) {
    const nextLeft = left + 2 < seam ? left + 2 : 0;
    const nextRight = isRing && right === seam ? size - 2 : right - 2;
    const mayLeft = leftSteps > 0 && turnOf(points, left, nextLeft, right) > -ROUNDING;
    const mayRight = rightSteps > 0 && turnOf(points, left, nextRight, right) > -ROUNDING;
    if (mayLeft && !(mayRight && gapOf(points, left, nextRight) < gapOf(points, nextLeft, right))) {
      pieces.addTriangle(points, left, nextLeft, right);
      left = nextLeft;
      leftSteps--;
    } else if (mayRight) {
      pieces.addTriangle(points, left, nextRight, right);
      right = nextRight;
      rightSteps--;
    } else {
      pieces.cutTo(before);
      return false;
    }
  }
  return true;
}

function gapOf(points: readonly number[], a: number, b: number): number {
  return (points[a] - points[b]) ** 2 + (points[a + 1] - points[b + 1]) ** 2;
}

/** Triangles by earcut. `owners` has, for each loop, the outer loop that it is a hole in, or itself. */
export function addEars(loops: Contours, owners: readonly number[], pieces: Pieces): boolean {
  const before = pieces.size;
  const arrays = loops.toArrays();
  for (let outer = 0; outer < loops.count; outer++) {
    if (owners[outer] !== outer) continue;
    let points = arrays[outer];
    let uncovered = 2 * loops.areaOf(outer);
    const holes: number[] = [];
    for (let hole = 0; hole < loops.count; hole++) {
      if (hole === outer || owners[hole] !== outer) continue;
      holes.push(points.length / 2);
      points = points.concat(arrays[hole]);
      uncovered += 2 * loops.areaOf(hole);
    }
    const corners = earcut(points, holes);
    for (let i = 0; i < corners.length; i += 3) {
      uncovered -= Math.abs(turnOf(points, 2 * corners[i], 2 * corners[i + 1], 2 * corners[i + 2]));
      pieces.addTriangle(points, 2 * corners[i], 2 * corners[i + 1], 2 * corners[i + 2]);
    }
    if (Math.abs(uncovered) < 1e-3) continue;
    pieces.cutTo(before);
    return false;
  }
  return true;
}

/** Triangles by libtess, which never fails: they cover what the loops go clockwise round, however they cross. */
export function addTessellated(loops: Contours, pieces: Pieces): void {
  const points = trianglesOf(loops.toArrays(), 'positive');
  for (let i = 0; i < points.length; i += 6) pieces.addTriangle(points, i, i + 2, i + 4);
}
