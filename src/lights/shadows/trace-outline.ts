import type { TileArea } from '../../tiles/grids/lattice.js';
import { Segment } from './segment.js';

/** Sides count as in line, and ends as meeting, to within this part of the area's width. */
const TOLERANCE = 1e-7;

/** A convex polygon, clockwise on the screen, or a line of two points. */
export interface Piece {
  readonly points: ArrayLike<number>;
  readonly pointCount: number;
}

/** Where a side begins or ends, on its line. */
interface End {
  readonly x: number;
  readonly y: number;
  readonly along: number;
  /** Added to the count of sides that run along the line, less those that run against it. */
  readonly step: number;
}

/**
 * The outline of the pieces together, within `area`, as four numbers an edge. Sides that face each other cancel, and
 * those that continue each other join, so that a wall of many tiles is four edges and has no seam.
 */
export function traceOutline(pieces: readonly Piece[], area: TileArea): Float64Array {
  const tolerance = (area.right - area.left) * TOLERANCE;
  const lines = new Map<string, End[]>();
  const numbers: number[] = [];
  const segment = new Segment();
  const add = (...ends: number[]) => {
    segment.read(ends, 0);
    if (segment.clipTo(area)) numbers.push(segment.ax, segment.ay, segment.bx, segment.by);
  };

  for (const { points, pointCount } of pieces) {
    for (let i = 0; i < 2 * pointCount; i += 2) {
      const next = (i + 2) % (2 * pointCount);
      const [ax, ay, bx, by] = [points[i], points[i + 1], points[next], points[next + 1]];
      // The two sides of a line would cancel.
      if (pointCount === 2) add(ax, ay, bx, by);
      if (pointCount === 2) continue;
      const length = (bx > ax || (bx === ax && by > ay) ? 1 : -1) * Math.hypot(bx - ax, by - ay);
      const dx = (bx - ax) / length;
      const dy = (by - ay) / length;
      const offset = dx * (ay - area.top) - dy * (ax - area.left);
      const key = `${Math.round(Math.atan2(dy, dx) / TOLERANCE)} ${Math.round(offset / tolerance)}`;
      const ends = lines.get(key) ?? [];
      const along = dx * (ax - area.left) + dy * (ay - area.top);
      ends.push({ x: ax, y: ay, along, step: 1 }, { x: bx, y: by, along: along + length, step: -1 });
      lines.set(key, ends);
    }
  }

  for (const ends of lines.values()) {
    ends.sort((first, second) => first.along - second.along);
    let [start] = ends;
    let direction = 0;
    let sides = 0;
    for (const [i, end] of ends.entries()) {
      sides += end.step;
      if (ends[i + 1]?.along - end.along < tolerance || Math.sign(sides) === direction) continue;
      if (direction > 0) add(start.x, start.y, end.x, end.y);
      if (direction < 0) add(end.x, end.y, start.x, start.y);
      start = end;
      direction = Math.sign(sides);
    }
  }
  return Float64Array.from(numbers);
}
