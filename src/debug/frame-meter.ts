/** What a stretch of frames took. Times are in milliseconds. */
export interface FrameTimes {
  /** Frames a second. */
  rate: number;
  mean: number;
  worst: number;
}

/** Sums up the frames between one reading and the next. */
export class FrameMeter {
  #since = performance.now();
  #frames = 0;
  #total = 0;
  #worst = 0;

  /** Counts a frame of so many milliseconds. */
  add(time: number): void {
    this.#frames++;
    this.#total += time;
    if (time > this.#worst) this.#worst = time;
  }

  /** The frames since the last reading. With none, as in a pause, `lastTime` stands for them. */
  read(lastTime: number): FrameTimes {
    const now = performance.now();
    const frames = this.#frames;
    const rate = frames && Math.round((1000 * frames) / Math.max(1, now - this.#since));
    const mean = frames ? this.#total / frames : lastTime;
    const worst = Math.max(this.#worst, mean);
    this.#since = now;
    this.#frames = this.#total = this.#worst = 0;
    return { rate, mean, worst };
  }
}
