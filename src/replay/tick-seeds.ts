import { type SeedSource, scramble, seeds } from '../math/seeds.js';

/**
 * The seeds of a recorded or replayed run. Each tick starts them afresh from its number, so that a seed which other
 * code takes between two ticks shifts none of the later ones. Stored recordings depend on this arithmetic.
 */
export class TickSeeds {
  readonly #seed: number;
  #source: SeedSource;

  /** `source` is the one that the game loads with. */
  constructor(source: SeedSource) {
    this.#seed = source.seed;
    this.#source = source;
  }

  /** Makes them the ones in use, after any other game's. */
  enter(): void {
    seeds.source = this.#source;
  }

  beginTick(tick: number): void {
    // A new source has every `Random` take a new seed, whatever it gave before the recording began.
    if (tick === 1) this.#source = { seed: 0, count: 0 };
    this.#source.seed = (scramble((this.#seed * 2 ** 32) ^ scramble(tick)) >>> 0) / 2 ** 32;
    this.#source.count = 0;
  }

  /** Uses them for one call, and then those that were in use before. */
  lendTo(run: () => void): void {
    const before = seeds.source;
    this.enter();
    try {
      run();
    } finally {
      seeds.source = before;
    }
  }

  /** Goes back to numbers that nobody can foresee. */
  leave(): void {
    if (seeds.source === this.#source) seeds.source = undefined;
  }
}
