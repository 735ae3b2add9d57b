/** A recorder or a player of `flamelet/replay`. All that reaches a game from the page or the clock goes through it. */
export interface Tape {
  /** Whether the game is being replayed, and so must hear nothing of the real page. */
  readonly isPlaying: boolean;
  /** A recorder notes the event and handles it. A player drops it. */
  pass<A extends unknown[], R>(name: string, handle: (...values: A) => R, values: A): R | undefined;
  /** Stands in for `navigator.getGamepads`. */
  pads(): readonly (Gamepad | null)[];
  /** Stands in for each reading of the pads between ticks. */
  pollPads(): void;
  /** Takes seconds that were measured on the real clock in a tick, and gives those to use. */
  seconds(measured: number): number;
}

/** By outermost game. */
export const tapes = /* @__PURE__ */ new WeakMap<object, Tape>();

/** For each game, the handlers that `inlet` was given, for a replay to call. */
export const inlets = /* @__PURE__ */ new WeakMap<object, Map<string, (...values: never[]) => unknown>>();

/** Handles an event from outside a game by way of its tape, if it has one. */
export function passIn<A extends unknown[], R>(
  game: object,
  name: string,
  handle: (...values: A) => R,
  ...values: A
): R | undefined {
  const tape = tapes.get(game);
  return tape ? tape.pass(name, handle, values) : handle(...values);
}

/** Makes the function for the page to call in place of `handle`. `name` is an entry of replay/format/entries.ts. */
export function inlet<A extends unknown[], R>(
  game: object,
  name: string,
  handle: (...values: A) => R,
): (...values: A) => R | undefined {
  inlets.set(game, (inlets.get(game) ?? new Map()).set(name, handle));
  return (...values) => passIn(game, name, handle, ...values);
}
