/** Runs of points. The lists are reused, so they may be longer than the counts. */
export class Contours {
  /** x, y pairs. A point is named by the offset of its x. */
  readonly points: number[] = [];
  /** How many numbers of `points` are in use. */
  size = 0;
  /** Contour `i` runs from `starts[i]` up to `starts[i + 1]`. */
  readonly starts = [0];
  count = 0;

  clear(): void {
    this.size = this.count = 0;
  }

  add(x: number, y: number): void {
    this.points[this.size++] = x;
    this.points[this.size++] = y;
  }

  /** Makes a contour of the points that were added since the last one. */
  end(): void {
    this.starts[++this.count] = this.size;
  }

  /** Positive for a contour that runs clockwise on screen. */
  areaOf(contour: number): number {
    const { points } = this;
    const start = this.starts[contour];
    let sum = 0;
    for (let i = start + 4; i < this.starts[contour + 1]; i += 2) sum += turnOf(points, start, i - 2, i);
    return sum / 2;
  }

  /** How many times a contour goes clockwise round a point. */
  windingOf(contour: number, x: number, y: number): number {
    const { points } = this;
    const end = this.starts[contour + 1];
    let winding = 0;
    for (let from = end - 2, to = this.starts[contour]; to < end; from = to, to += 2) {
      const fromY = points[from + 1];
      const toY = points[to + 1];
      if (fromY <= y === toY <= y) continue;
      if (x < points[from] + ((y - fromY) * (points[to] - points[from])) / (toY - fromY))
        winding += toY > fromY ? 1 : -1;
    }
    return winding;
  }

  /** A new list of x, y pairs for each contour. */
  toArrays(): number[][] {
    const arrays: number[][] = [];
    for (let i = 0; i < this.count; i++) arrays.push(this.points.slice(this.starts[i], this.starts[i + 1]));
    return arrays;
  }

  /** Adds a contour of `source`, forwards or backwards. */
  copy({ points, starts }: Contours, contour: number, isReversed: boolean): void {
    const start = starts[contour];
    const last = starts[contour + 1] - 2;
    for (let i = 0; i <= last - start; i += 2) {
      const at = isReversed ? last - i : start + i;
      this.add(points[at], points[at + 1]);
    }
    this.end();
  }
}

/** Twice the area of a triangle of three points. Positive if they run clockwise on screen. */
export function turnOf(points: readonly number[], a: number, b: number, c: number): number {
  const x = points[a];
  const y = points[a + 1];
  return (points[b] - x) * (points[c + 1] - y) - (points[b + 1] - y) * (points[c] - x);
}
