import { Rect } from '../../math/rect.js';
import { Vector2 } from '../../math/vector2.js';

/** The settings of a {@link LineMetrics}. All default to 0. */
export interface LineMetricsOptions {
  left?: number;
  baseline?: number;
  width?: number;
  ascent?: number;
  descent?: number;
  /** Fills in whichever of `ascent` and `descent` is not given. Alone, it is all ascent. */
  height?: number;
}

/** The box of a line of text, measured from its baseline. */
export class LineMetrics {
  declare left: number;
  declare baseline: number;
  declare width: number;
  /** From the baseline up to the top. */
  declare ascent: number;
  /** From the baseline down to the bottom. */
  declare descent: number;

  constructor({ left = 0, baseline = 0, width = 0, ascent, descent, height }: LineMetricsOptions = {}) {
    this.left = left;
    this.baseline = baseline;
    this.width = width;
    this.ascent = ascent ?? (height === undefined ? 0 : height - (descent ?? 0));
    this.descent = descent ?? (height === undefined ? 0 : height - this.ascent);
  }

  get right(): number {
    return this.left + this.width;
  }

  get top(): number {
    return this.baseline - this.ascent;
  }

  get bottom(): number {
    return this.baseline + this.descent;
  }

  get height(): number {
    return this.ascent + this.descent;
  }

  /** A new vector. */
  get size(): Vector2 {
    return new Vector2(this.width, this.height);
  }

  translate(dx: number, dy: number): void {
    this.left += dx;
    this.baseline += dy;
  }

  /** Puts the start of the baseline at (0, 0). */
  moveToOrigin(): void {
    this.left = this.baseline = 0;
  }

  /** Moves the left edge, and keeps the right one. */
  setLeftEdge(x: number): void {
    this.width = this.right - x;
    this.left = x;
  }

  /** Grows to take in `other`, which follows it on the same baseline. */
  append(other: LineMetrics): void {
    if (other.baseline !== this.baseline) {
      throw new RangeError(
        `Lines must share a baseline to be joined, but have ${this.baseline} and ${other.baseline}.`,
      );
    }
    this.width = other.right - this.left;
    this.ascent = Math.max(this.ascent, other.ascent);
    this.descent = Math.max(this.descent, other.descent);
  }

  toRect(): Rect {
    return Rect.fromLTWH(this.left, this.top, this.width, this.height);
  }
}
