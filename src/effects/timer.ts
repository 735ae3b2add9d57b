import { checkInteger, checkNonNegative } from '../math/checks.js';
import { EPSILON, MAX_LAPS } from './timing/time-budget.js';

/** The settings of a {@link Timer}. */
export interface TimerOptions {
  /** Seconds until it ticks. */
  limit: number;
  onTick?: () => void;
  /** Default false. */
  repeat?: boolean;
  /** With `repeat`, it finishes after this many ticks. Default: never. */
  tickCount?: number;
  /** Default true. */
  autoStart?: boolean;
}

/** Counts game time. Call its `update` from yours, or use a `TimerComponent`. */
export class Timer {
  onTick: (() => void) | null;
  repeat: boolean;
  readonly #tickCount: number;
  #limit = 0;
  #current = 0;
  #ticks = 0;
  #running: boolean;
  #finished = false;

  constructor(options: TimerOptions) {
    this.limit = options?.limit;
    const { onTick, repeat = false, tickCount, autoStart = true } = options;
    this.onTick = onTick ?? null;
    this.repeat = repeat;
    this.#tickCount = tickCount === undefined ? Infinity : checkInteger('tickCount', tickCount, 1);
    this.#running = autoStart;
  }

  /** Seconds between ticks. It may change at any time; a repeating timer at 0 ticks once an update. */
  get limit(): number {
    return this.#limit;
  }
  set limit(value: number) {
    this.#limit = checkNonNegative('A timer’s limit', value);
  }

  /** Seconds since the start or the last repeat. */
  get current(): number {
    return this.#current;
  }

  /** From 0 to 1. */
  get progress(): number {
    return this.#finished ? 1 : Math.min(1, this.#current / this.#limit || 0);
  }

  /** Whether it has made its last tick. */
  get finished(): boolean {
    return this.#finished;
  }

  isRunning(): boolean {
    return this.#running;
  }

  /** Runs from zero. */
  start(): void {
    this.reset();
    this.resume();
  }

  /** Stops, and goes back to zero. */
  stop(): void {
    this.reset();
    this.pause();
  }

  /** Goes back to zero, running or not. */
  reset(): void {
    this.#current = this.#ticks = 0;
    this.#finished = false;
  }

  pause(): void {
    this.#running = false;
  }

  resume(): void {
    this.#running = !this.#finished;
  }

  /** Ticks once for each limit that `dt` passes, up to 10,000 times. */
  update(dt: number): void {
    if (!this.#running) return;
    if (!(dt >= 0 && dt < Infinity)) checkNonNegative('dt', dt);
    this.#current += dt;
    for (let laps = 1; this.#running && this.#current + EPSILON >= this.#limit; laps++) {
      const isLast = ++this.#ticks >= this.#tickCount || !this.repeat;
      const isSpent = this.#limit === 0 || laps === MAX_LAPS;
      if (isLast) this.#current = this.#limit;
      else this.#current = isSpent ? 0 : Math.max(0, this.#current - this.#limit);
      this.#finished = isLast;
      this.#running = !isLast;
      this.onTick?.();
      if (isLast || isSpent) return;
    }
  }
}
