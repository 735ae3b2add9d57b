import { checkFinite, checkInteger } from './checks.js';

/** Random numbers that repeat for the same seed, for replays and tests. Not for secrets. */
export class Random {
  /** In an array, because V8 boxes a field that needs all 32 bits. */
  readonly #counter = new Int32Array(1);

  /** Any finite number is a seed. The default is a new one each time. */
  constructor(seed: number = Math.random()) {
    const bits = new DataView(new ArrayBuffer(8));
    bits.setFloat64(0, checkFinite('seed', seed));
    this.#counter[0] = scramble(scramble(bits.getInt32(0)) ^ bits.getInt32(4));
  }

  /** From 0 up to, but not including, 1. */
  nextDouble(): number {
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
}

/** Makes each bit depend on every other, with the constants of MurmurHash3's finaliser. */
function scramble(word: number): number {
  const once = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return twice ^ (twice >>> 16);
}
