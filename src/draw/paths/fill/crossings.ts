import { type Contours, turnOf } from '../outline/contours.js';

/** Finds whether loops cross. Edges that follow each other lie close, so a box round each run of them rules most out. */
export class Crossings {
  /** For each point, by half its offset: the next one in its loop. */
  private readonly next: number[] = [];
  /** Left, top, right and bottom of each run. */
  private readonly boxes: number[] = [];

  /** Whether any two edges that are not neighbours cross or touch. */
  existIn({ points, size, starts, count }: Contours): boolean {
    const { next, boxes } = this;
    for (let loop = 0; loop < count; loop++) {
      const end = starts[loop + 1];
      for (let i = starts[loop]; i < end; i += 2) next[i >> 1] = i + 2 < end ? i + 2 : starts[loop];
    }
    const run = 2 * Math.ceil(Math.sqrt(size / 2));
    for (let a = 0; a < size; a += 2) {
      const b = next[a >> 1];
      const left = Math.min(points[a], points[b]);
      const right = Math.max(points[a], points[b]);
      const top = Math.min(points[a + 1], points[b + 1]);
      const bottom = Math.max(points[a + 1], points[b + 1]);
      for (let from = 0, box = 0; from < a; from += run, box += 4) {
        if (boxes[box] > right || boxes[box + 1] > bottom || boxes[box + 2] < left || boxes[box + 3] < top) continue;
        for (let c = from, end = Math.min(a, from + run); c < end; c += 2) {
          const d = next[c >> 1];
          if (d === a || c === b) continue;
          if ((points[c] < left && points[d] < left) || (points[c] > right && points[d] > right)) continue;
          if ((points[c + 1] < top && points[d + 1] < top) || (points[c + 1] > bottom && points[d + 1] > bottom))
            continue;
          if (straddles(points, a, b, c, d) && straddles(points, c, d, a, b)) return true;
        }
      }
      const box = 4 * Math.floor(a / run);
      const isFirst = a % run === 0;
      if (isFirst || left < boxes[box]) boxes[box] = left;
      if (isFirst || top < boxes[box + 1]) boxes[box + 1] = top;
      if (isFirst || right > boxes[box + 2]) boxes[box + 2] = right;
      if (isFirst || bottom > boxes[box + 3]) boxes[box + 3] = bottom;
    }
    return false;
  }
}

/** Whether the edge from `c` to `d` reaches the line through `a` and `b`. */
function straddles(points: readonly number[], a: number, b: number, c: number, d: number): boolean {
  return turnOf(points, a, b, c) * turnOf(points, a, b, d) <= 0;
}
