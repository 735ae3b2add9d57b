/** What the `format` field of every recording holds. */
export const FORMAT = 'flamelet-recording';
/** The newest version of the format. Every earlier one must still be read: test/fixtures/replay has a file of each. */
export const VERSION = 1;

/** One run of a game, as plain JSON. Store it as it is: every later version of Flamelet reads it. */
export interface Recording {
  /** Always `'flamelet-recording'`. */
  format: string;
  /** The version of the format, not of the engine or the game. */
  version: number;
  /** The `data` option of `record`, or null. */
  data: unknown;
  tickCount: number;
  /** How many ticks the game had had before `record` was called. A replay starts without them. */
  missedTicks: number;
  /** What every `Random` with no seed of its own starts from. */
  seed: number;
  /** The canvas's width and height when the game began to load, in CSS pixels. */
  size: number[];
  /** The names of the overlays that the game may show. */
  overlays: string[];
  /** The images that it loaded, so that a replay in Node needs no files for them. */
  images: { key: string; width: number; height: number; wasLoaded: boolean }[];
  /** Whether it had a `Box`, whose layout engine a replay must start first. */
  hasLayout: boolean;
  /** Each dt that occurs, once. */
  dts: number[];
  /** The ticks and all that happened between them, in order. */
  events: unknown[];
  /** Three characters for each tick, of the tree and of the game's own `checksum`. Empty where there was none. */
  checksums: { tree: string; game: string };
}
