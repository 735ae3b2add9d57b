import { Contours } from './contours.js';

/** A path's steps are one list of numbers: each is a verb, then its points. Every curve is kept as a cubic. */
export const MOVE = 0;
export const LINE = 1;
export const CUBIC = 2;
export const CLOSE = 3;

/** How many numbers follow a verb. */
export function sizeOf(verb: number): number {
  return verb === CUBIC ? 6 : verb === CLOSE ? 0 : 2;
}

/** The squared distance within which two points are one. */
const SAME = 1e-18;

/** A path as straight runs. */
export class FlatPath extends Contours {
  /** For each contour. */
  readonly isClosed: boolean[] = [];
  /** For each point, by half its offset: whether it lies inside a curve, where a stroke always turns smoothly. */
  readonly isSmooth: boolean[] = [];

  /** Replaces the runs with those of `steps`. They stray from the curves by at most `tolerance`. */
  flatten(steps: readonly number[], tolerance: number): this {
    this.clear();
    for (let i = 0; i < steps.length; i += 1 + sizeOf(steps[i])) {
      const verb = steps[i];
      if (verb === LINE) this.lineTo(steps[i + 1], steps[i + 2], false);
      else if (verb === CUBIC) this.cubicTo(steps, i + 1, tolerance);
      else if (verb === CLOSE) this.close();
      else {
        if (i > 0) this.end();
        this.isClosed[this.count] = this.isSmooth[this.size >> 1] = false;
        this.add(steps[i + 1], steps[i + 2]);
      }
    }
    if (steps.length > 0) this.end();
    return this;
  }

  private lineTo(x: number, y: number, isSmooth: boolean): void {
    const { points, size } = this;
    const dx = x - points[size - 2];
    const dy = y - points[size - 1];
    if (dx * dx + dy * dy <= SAME) return;
    this.isSmooth[size >> 1] = isSmooth;
    this.add(x, y);
  }

  private close(): void {
    const { points } = this;
    const first = this.starts[this.count];
    const last = this.size - 2;
    const dx = points[first] - points[last];
    const dy = points[first + 1] - points[last + 1];
    this.isClosed[this.count] = true;
    if (last > first && dx * dx + dy * dy <= SAME) this.size = last;
  }

  private cubicTo(steps: readonly number[], at: number, tolerance: number): void {
    const x0 = this.points[this.size - 2];
    const y0 = this.points[this.size - 1];
    const x1 = steps[at];
    const y1 = steps[at + 1];
    const x2 = steps[at + 2];
    const y2 = steps[at + 3];
    const x3 = steps[at + 4];
    const y3 = steps[at + 5];
    // Wang's formula bounds the number of equal parts by the control polygon's second differences.
    const bend = Math.sqrt(
      Math.max((x0 - 2 * x1 + x2) ** 2 + (y0 - 2 * y1 + y2) ** 2, (x1 - 2 * x2 + x3) ** 2 + (y1 - 2 * y2 + y3) ** 2),
    );
    const parts = Math.max(1, Math.min(256, Math.ceil(Math.sqrt((0.75 * bend) / tolerance))));
    for (let i = 1; i <= parts; i++) {
      const t = i / parts;
      const s = 1 - t;
      this.lineTo(
        s * s * (s * x0 + 3 * t * x1) + t * t * (3 * s * x2 + t * x3),
        s * s * (s * y0 + 3 * t * y1) + t * t * (3 * s * y2 + t * y3),
        i < parts,
      );
    }
  }
}
