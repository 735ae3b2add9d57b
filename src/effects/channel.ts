/**
 * One number on its way from a start to an end. A change that anything else makes meanwhile moves both ends, which
 * is how effects add up; with no such change, it lands on its ends exactly, however many steps it took.
 */
export class Channel {
  // These start fractional so that V8 stores them as doubles.
  from = 0.5;
  to = 0.5;
  /** What the target held after the last step. */
  last = 0.5;

  get span(): number {
    return this.to - this.from;
  }

  begin(from: number, to: number): void {
    this.from = this.last = from;
    this.to = to;
  }

  /** The value to give a target that now holds `current`. */
  step(current: number, progress: number): number {
    const shift = current - this.last;
    this.from += shift;
    this.to += shift;
    this.last = progress === 1 ? this.to : this.from + (this.to - this.from) * progress;
    return this.last;
  }

  /** Like `step`, within limits. What they cut off is not lost, so an overshoot still ends in the right place. */
  stepWithin(current: number, progress: number, min: number, max: number): number {
    this.last = Math.max(min, Math.min(max, this.step(current, progress)));
    return this.last;
  }
}
