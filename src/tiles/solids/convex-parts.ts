import { trianglesOf } from '../../draw/paths/tessellate.js';
import type { Point } from '../../math/vector2.js';

/** Cuts a polygon into few convex ones, each clockwise on the screen and with no corner that is straight. */
export function convexParts(points: readonly Point[]): Point[][] {
  const whole = clockwise(points);
  if (isConvex(whole)) return [withoutStraightCorners(whole)].filter((part) => part.length > 2);
  const numbers = trianglesOf([points.flatMap(({ x, y }) => [x, y])], 'nonzero');
  const parts: Point[][] = [];
  for (let at = 0; at < numbers.length; at += 6) {
    parts.push(clockwise([0, 2, 4].map((i) => ({ x: numbers[at + i], y: numbers[at + i + 1] }))));
  }
  // Hertel and Mehlhorn's method: drop every diagonal that convexity can do without.
  for (let i = 0; i < parts.length; i++) {
    for (let k = i + 1; k < parts.length; k++) {
      const joined = join(parts[i], parts[k]);
      if (!joined || !isConvex(joined)) continue;
      parts[i] = joined;
      parts.splice(k, 1);
      k = i;
    }
  }
  return parts.map(withoutStraightCorners).filter((part) => part.length > 2);
}

/** The two as one, if they share a side. */
function join(a: Point[], b: Point[]): Point[] | undefined {
  for (let i = 0; i < a.length; i++) {
    const next = a[(i + 1) % a.length];
    const k = b.findIndex((point, at) => isSame(point, next) && isSame(b[(at + 1) % b.length], a[i]));
    if (k >= 0) return [...startingAt(a, i + 1), ...startingAt(b, k + 1).slice(1, -1)];
  }
  return undefined;
}

function startingAt(points: Point[], first: number): Point[] {
  return [...points.slice(first), ...points.slice(0, first)];
}

function isSame(a: Point, b: Point): boolean {
  return a.x === b.x && a.y === b.y;
}

/** Also drops repeated points. */
function clockwise(points: readonly Point[]): Point[] {
  const distinct = points.filter((point, i) => !isSame(point, points[(i + 1) % points.length]));
  const area = distinct.reduce(
    (sum, p, i, all) => sum + p.x * (all[(i + 1) % all.length].y - (all.at(i - 1) as Point).y),
    0,
  );
  return area < 0 ? distinct.reverse() : distinct;
}

/** The angle by which the outline turns at each corner, clockwise. */
function turnsOf(points: Point[]): number[] {
  return points.map((p, i) => {
    const before = points.at(i - 1) as Point;
    const after = points[(i + 1) % points.length];
    const [ax, ay, bx, by] = [p.x - before.x, p.y - before.y, after.x - p.x, after.y - p.y];
    return Math.atan2(ax * by - ay * bx, ax * bx + ay * by);
  });
}

/** A star also turns one way only, but more than once round. */
function isConvex(points: Point[]): boolean {
  const turns = turnsOf(points);
  return turns.every((turn) => turn > -1e-9) && turns.reduce((sum, turn) => sum + turn, 0) < 7;
}

function withoutStraightCorners(points: Point[]): Point[] {
  const turns = turnsOf(points);
  return points.filter((_, i) => turns[i] > 1e-9);
}
