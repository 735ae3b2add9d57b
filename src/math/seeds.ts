/** Where the random numbers of one run of a game begin. A recording keeps `seed`, and a replay sets it. */
export interface SeedSource {
  /** From 0 up to 1. */
  seed: number;
  /** How many numbers it has given. */
  count: number;
}

/** The source of the game that started last, or that is being recorded or replayed. */
export const seeds: { source?: SeedSource } = {};

/** The source's next number, from 0 up to 1. */
export function nextSeed(): number {
  const { source } = seeds;
  return source ? (scramble(source.seed * 2 ** 32 + source.count++) >>> 0) / 2 ** 32 : Math.random();
}

/** Makes each bit depend on every other, with the constants of MurmurHash3's finaliser. */
export function scramble(word: number): number {
  let bits = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return bits ^ (bits >>> 16);
}
