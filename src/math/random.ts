import { checkFinite, checkInteger } from './checks.js';
import { nextSeed, type SeedSource, scramble, seeds } from './seeds.js';

/** Random numbers that repeat for the same seed, for replays and tests. Not for secrets. */
export class Random {
  /** @internal False if it takes its seed from the running game, which is what a recording keeps. */
  readonly _hasOwnSeed: boolean;
  /** In an array, because V8 boxes a field that needs all 32 bits. */
  readonly #counter = new Int32Array(1);
  /** What it last took a seed from; null until it has. */
  #source: SeedSource | undefined | null = null;

  /** Any finite number is a seed. The default is a new one each time, and the recorded one in a replay. */
  constructor(seed?: number) {
    this._hasOwnSeed = seed !== undefined;
    if (seed === undefined) return;
    const bits = new DataView(new ArrayBuffer(8));
    bits.setFloat64(0, checkFinite('seed', seed));
    this.#counter[0] = scramble(scramble(bits.getInt32(0)) ^ bits.getInt32(4));
  }

  /** From 0 up to, but not including, 1. */
  nextDouble(): number {
    if (!this._hasOwnSeed && this.#source !== seeds.source) this.#takeSeed();
    // An odd step visits all 2³² values before it repeats; this one is the golden ratio's fraction.
    this.#counter[0] += 0x9e3779b9;
    return (scramble(this.#counter[0]) >>> 0) / 2 ** 32;
  }

  /** A whole number from 0 to `count` − 1. */
  nextInt(count: number): number {
    return Math.floor(this.nextDouble() * checkInteger('count', count, 1));
  }

  nextBool(): boolean {
    return this.nextDouble() < 0.5;
  }

  /** From `min` up to `max`. */
  between(min: number, max: number): number {
    return min + (max - min) * this.nextDouble();
  }

  /** One of the items. Throws if there is none. */
  pick<T>(items: readonly T[]): T {
    return items[this.nextInt(checkInteger('The number of items', items?.length, 1))];
  }

  /** @internal Draws many at once: V8 boxes each result of a call that it does not inline. */
  _fill(out: Float64Array): void {
    for (let i = 0; i < out.length; i++) out[i] = this.nextDouble();
  }

  /** When it is first used in a run, and no sooner: a game is made before a replay can tell it the seed. */
  #takeSeed(): void {
    this.#source = seeds.source;
    this.#counter[0] = nextSeed() * 2 ** 32;
  }
}
