import { checkNonNegative } from '../../math/checks.js';
import { Deferred } from '../../math/deferred.js';

/** Goes from one number to another at an even pace, and says when it has arrived. */
export class Ramp {
  private readonly done = new Deferred();
  private elapsed = 0;

  constructor(
    private readonly from: number,
    private readonly to: number,
    private readonly duration: number,
  ) {
    if (duration !== Infinity) checkNonNegative('duration', duration);
    this.advance(0);
  }

  get promise(): Promise<void> {
    return this.done.promise;
  }

  get hasEnded(): boolean {
    // Ticks that add up to the duration may fall short of it by a rounding error.
    return this.elapsed > this.duration - 1e-9;
  }

  get value(): number {
    return this.hasEnded ? this.to : this.from + ((this.to - this.from) * this.elapsed) / this.duration;
  }

  advance(dt: number): void {
    this.elapsed += dt;
    if (this.hasEnded) this.done.resolve();
  }

  /** Lets go of whoever waits for it. */
  abandon(): void {
    this.done.resolve();
  }
}
