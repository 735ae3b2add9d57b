import { checkNonNegative } from '../math/checks.js';
import { Deferred } from '../math/deferred.js';
import type { Sprite } from './sprite.js';

/** What a ticker needs of a `SpriteAnimation`. */
export interface Playable {
  readonly frames: readonly { readonly sprite: Sprite; readonly stepTime: number }[];
  readonly loop: boolean;
}

/** @internal A component or widget that shows a ticker. */
export interface TickerPlayer {
  readonly playing: boolean;
  readonly animationTicker: SpriteAnimationTicker | null;
  /** Is given what a callback returned, which may be a promise. */
  _watch?(result: unknown): void;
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
  /** Counts `reset` and `setToLast`, so that an update can tell when a callback has called one. */
  #jumps = 0;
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
    this.#jumps++;
    this.currentIndex = this.clock = this.elapsed = 0;
    this.#started = this.#done = this.paused = false;
  }

  /** Jumps to the end: a loop wraps to its first frame, anything else completes. */
  setToLast(): void {
    const { frames } = this.animation;
    this.#jumps++;
    this.currentIndex = frames.length - 1;
    this.clock = frames[this.currentIndex].stepTime;
    this.elapsed = durationOf(frames);
    this.update(0);
  }

  /** A callback that pauses or resets it ends the update there, and the rest of `dt` is dropped. */
  update(dt: number): void {
    this.#advance(dt);
  }

  /** @internal An update that also ends when a callback stops `player`, or gives it another ticker. */
  _play(dt: number, player: TickerPlayer): void {
    if (this.update !== SpriteAnimationTicker.prototype.update) this.update(dt);
    else if (!this.#staysOnFrame(dt)) this.#advance(dt, player);
  }

  /** Most updates only move the clocks. Apart from the rest, that is short enough for V8 to inline it in the tree's walk. */
  #staysOnFrame(dt: number): boolean {
    const clock = this.clock + dt;
    if (!(clock + EPSILON < this.animation.frames[this.currentIndex].stepTime) || !this.#started || this.paused)
      return false;
    this.clock = clock;
    this.elapsed += dt;
    return true;
  }

  #advance(dt: number, player?: TickerPlayer): void {
    if (this.paused) return;
    if (!(dt < Infinity)) checkNonNegative('dt', dt);
    this.clock += dt;
    this.elapsed += dt;
    if (this.#done) return;
    const { frames } = this.animation;
    const jumps = this.#jumps;
    const wasPlaying = player?.playing;
    if (!this.#started) {
      this.#started = true;
      watch(player, this.onStart?.());
      if (this.#jumps === jumps && (!player || player.animationTicker === this))
        watch(player, this.onFrame?.(this.currentIndex));
    }
    for (let steps = 1; this.#jumps === jumps; steps++) {
      if (this.paused || (player && (player.animationTicker !== this || player.playing !== wasPlaying))) {
        this.#dropTime(dt);
        return;
      }
      const { stepTime } = frames[this.currentIndex];
      if (!(this.clock + EPSILON >= stepTime) || (steps > 1 && this.clock === 0)) return;
      if (this.isLastFrame && !this.animation.loop) {
        this.#complete(player);
        return;
      }
      this.clock = Math.max(0, this.clock - Math.max(2 * EPSILON, stepTime));
      this.currentIndex = this.isLastFrame ? 0 : this.currentIndex + 1;
      // Counted in frames, since a callback that jumps back keeps the index from ever wrapping.
      if (steps > MAX_LAPS * frames.length) this.clock %= durationOf(frames);
      watch(player, this.onFrame?.(this.currentIndex));
    }
  }

  /** Takes back the part of `dt` that came after the moment of a callback. */
  #dropTime(dt: number): void {
    const unspent = Math.min(dt, this.clock);
    this.clock -= unspent;
    this.elapsed -= unspent;
  }

  #complete(player?: TickerPlayer): void {
    this.#done = true;
    this.#completed?.resolve();
    this.#completed = undefined;
    watch(player, this.onComplete?.());
  }
}

function watch(player: TickerPlayer | undefined, result: unknown): void {
  if (result !== undefined) player?._watch?.(result);
}
