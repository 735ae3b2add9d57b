import { type Contours, direction } from './contours.js';

/** How far a traced outline may stray from the pixels' edge, in pixels. */
const TOLERANCE = 0.17;
/** Anti-aliasing rounds a corner over about this many pixels. */
const CORNER_SPAN = 2.5;

/**
 * The outline of an anti-aliased shape, in pixels, with the corners that rasterising rounded made sharp again.
 * Each word of `pixels` has its alpha in the top byte, and the outermost pixels must be clear.
 */
export function traceBitmap(pixels: Int32Array, width: number): Contours {
  const contours: Contours = [];
  const visited = new Set<number>();
  for (let at = 1; at < pixels.length; at++) {
    // A word is negative exactly when its alpha is half or more.
    if (pixels[at] >= 0 || pixels[at - 1] < 0 || visited.has(at)) continue;
    const points = sharpenCorners(simplify(follow(pixels, width, at, visited)));
    if (points.length >= 6) contours.push(points);
  }
  return contours;
}

/** Walks round a shape with a foot on each side of its edge, noting where alpha crosses a half. */
function follow(pixels: Int32Array, width: number, start: number, visited: Set<number>): number[] {
  const steps = [-1, -width, 1, width];
  const points: number[] = [];
  let inside = start;
  let facing = 0;
  do {
    if (facing === 0) visited.add(inside);
    const outside = inside + steps[facing];
    const alpha = pixels[inside] >>> 24;
    const reach = ((alpha - 127.5) / (alpha - (pixels[outside] >>> 24))) * (facing < 2 ? -1 : 1);
    const x = inside % width;
    points.push(x + 0.5 + (facing & 1 ? 0 : reach), (inside - x) / width + 0.5 + (facing & 1 ? reach : 0));
    const ahead = steps[(facing + 1) & 3];
    if (!(pixels[inside + ahead] < 0)) facing = (facing + 1) & 3;
    else if (!(pixels[outside + ahead] < 0)) inside += ahead;
    else {
      inside = outside + ahead;
      facing = (facing + 3) & 3;
    }
  } while (inside !== start || facing !== 0);
  return points;
}

/** Ramer–Douglas–Peucker, on a loop. */
function simplify(points: number[]): number[] {
  const { length } = points;
  const kept: number[] = [];
  const ends = [length, (length >> 2) << 1];
  points.push(points[0], points[1]);
  for (let from = 0; ends.length > 0; ) {
    const to = ends[ends.length - 1];
    const [unitX, unitY] = direction(points, from, to);
    let furthest = -1;
    let most = TOLERANCE;
    for (let i = from + 2; i < to; i += 2) {
      const off = Math.abs((points[i + 1] - points[from + 1]) * unitX - (points[i] - points[from]) * unitY);
      if (off > most) {
        most = off;
        furthest = i;
      }
    }
    if (furthest >= 0) ends.push(furthest);
    else {
      kept.push(points[from], points[from + 1]);
      from = ends.pop() as number;
    }
  }
  return kept;
}

/** Where short edges join two long ones at an angle, extends the long ones until they meet. */
function sharpenCorners(points: number[]): number[] {
  const { length } = points;
  const gap = (from: number, to: number) =>
    Math.sqrt((points[to] - points[from]) ** 2 + (points[to + 1] - points[from + 1]) ** 2);
  const long: number[] = [];
  for (let i = 0; i < length; i += 2) if (gap(i, (i + 2) % length) > CORNER_SPAN) long.push(i);
  if (long.length < 3) return points;
  const result: number[] = [];
  long.forEach((edge, index) => {
    const end = (edge + 2) % length;
    const next = long[(index + 1) % long.length];
    const [inX, inY] = direction(points, edge, end);
    const [outX, outY] = direction(points, next, (next + 2) % length);
    const sine = inX * outY - inY * outX;
    const reach = ((points[next] - points[end]) * outY - (points[next + 1] - points[end + 1]) * outX) / sine;
    if (gap(end, next) < 1.4 * CORNER_SPAN && Math.abs(sine) > 0.25 && reach > -0.5 && reach < 2 * CORNER_SPAN) {
      result.push(points[end] + inX * reach, points[end + 1] + inY * reach);
      return;
    }
    for (let i = end; i !== next; i = (i + 2) % length) result.push(points[i], points[i + 1]);
    result.push(points[next], points[next + 1]);
  });
  return result;
}
