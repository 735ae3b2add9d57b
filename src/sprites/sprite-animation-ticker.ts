import { checkNonNegative } from '../math/checks.js';
import { Deferred } from '../math/deferred.js';
import type { Sprite } from './sprite.js';

/** What a ticker needs of a `SpriteAnimation`. */
export interface Playable {
  readonly frames: readonly { readonly sprite: Sprite; readonly stepTime: number }[];
  readonly loop: boolean;
}

/** Absorbs rounding, so that ten steps of 0.1 s reach a frame that starts at 1 s. */
const EPSILON = 1e-9;
/** Whole laps of one update beyond these are skipped, so that a huge dt cannot freeze the page. */
const MAX_LAPS = 100;

/** Seconds for one pass over `frames`. */
export function durationOf(frames: Playable['frames']): number {
  return frames.reduce((sum, frame) => sum + frame.stepTime, 0);
}

/** Plays a `SpriteAnimation`. Many tickers can share one animation. */
export class SpriteAnimationTicker {
  currentIndex = 0;
  /** Seconds spent on the current frame. */
  clock = 0;
  /** Seconds since the start. */
  elapsed = 0;
  paused = false;
  /** Called on the first update. */
  onStart: (() => void) | null = null;
  /** Called for the first frame and for each one reached, even if one update passes several (up to 100 laps). */
  onFrame: ((index: number) => void) | null = null;
  /** Called once, when an animation that does not loop ends. */
  onComplete: (() => void) | null = null;
  #started = false;
  #done = false;
  #completed: Deferred | undefined;

  constructor(readonly animation: Playable) {}

  get isFirstFrame(): boolean {
    return this.currentIndex === 0;
  }

  get isLastFrame(): boolean {
    return this.currentIndex === this.animation.frames.length - 1;
  }

  /** Resolves when an animation that does not loop ends. */
  get completed(): Promise<void> {
    if (this.#done) return Promise.resolve();
    this.#completed ??= new Deferred();
    return this.#completed.promise;
  }

  done(): boolean {
    return this.#done;
  }

  /** The sprite to show now. */
  getSprite(): Sprite {
    return this.animation.frames[this.currentIndex].sprite;
  }

  /** Goes back to the start, unpaused. */
  reset(): void {
    this.currentIndex = this.clock = this.elapsed = 0;
    this.#started = this.#done = this.paused = false;
  }

  /** Jumps to the end: a loop wraps to its first frame, anything else completes. */
  setToLast(): void {
    const { frames } = this.animation;
    this.currentIndex = frames.length - 1;
    this.clock = frames[this.currentIndex].stepTime;
    this.elapsed = durationOf(frames);
    this.update(0);
  }

  update(dt: number): void {
    if (this.paused) return;
    if (!(dt < Infinity)) checkNonNegative('dt', dt);
    this.clock += dt;
    this.elapsed += dt;
    if (this.#done) return;
    if (!this.#started) {
      this.#started = true;
      this.onStart?.();
      this.onFrame?.(this.currentIndex);
    }
    const { frames, loop } = this.animation;
    let laps = 0;
    while (this.clock + EPSILON >= frames[this.currentIndex].stepTime) {
      if (this.isLastFrame && !loop) {
        this.#complete();
        return;
      }
      this.clock = Math.max(0, this.clock - Math.max(2 * EPSILON, frames[this.currentIndex].stepTime));
      this.currentIndex = this.isLastFrame ? 0 : this.currentIndex + 1;
      if (this.currentIndex === 0 && ++laps > MAX_LAPS) this.clock %= durationOf(frames);
      this.onFrame?.(this.currentIndex);
      if (this.clock === 0) return;
    }
  }

  #complete(): void {
    this.#done = true;
    this.#completed?.resolve();
    this.#completed = undefined;
    this.onComplete?.();
  }
}
