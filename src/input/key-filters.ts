import { passIn } from './tape.js';

/** Sees a key go down before the game does, and returns true to keep it from the game. */
export type KeyFilter = (code: string, key: string) => boolean;

/** For each game with no page, a filter that stands in for a DOM listener in front of the game's. */
export const keyFilters = /* @__PURE__ */ new WeakMap<object, KeyFilter>();

/** For each game whose player is choosing an input for an action: what takes the keys, and what calls that off. */
export const rebindings = /* @__PURE__ */ new WeakMap<object, { takeKey: KeyFilter; cancel(): void }>();

/** Whether the next key or pad button of this outermost game is for `InputActions.rebind` alone. */
export function isRebinding(game: object): boolean {
  return rebindings.has(game);
}

/** Offers a key of a game with no page to whatever comes before the game. Returns whether that kept it. */
export function filterKey(game: object, code: string, key: string): boolean {
  const filter = rebindings.get(game)?.takeKey ?? keyFilters.get(game);
  return (filter && passIn(game, 'filterKey', filter, code, key)) ?? false;
}
