import type { Game } from '../game/game.js';
import { passIn } from '../input/tape.js';
import { checkInstance, checkMember, refuse } from '../math/checks.js';

/** For each game, its recordable functions by name. */
export const recordables = /* @__PURE__ */ new WeakMap<Game, Map<string, (...values: never[]) => unknown>>();

/**
 * Wraps a function that the page calls, such as the action of an HTML button, a timer or a server's message, so that
 * a replay calls it at the same moment. Its arguments must be JSON. Make it in the outermost game's constructor or
 * fields, so that it is there in a replay. While the game is replayed, the page's own calls do nothing.
 */
export function recordable<A extends unknown[]>(
  game: Game,
  name: string,
  action: (...values: A) => unknown,
): (...values: A) => void {
  checkMember('game', game, '_tree', 'a Game');
  checkInstance('action', action, Function, 'a function');
  const actions = recordables.get(game) ?? new Map();
  if (typeof name !== 'string' || actions.has(name)) refuse('name', 'a string that this game has not used yet', name);
  recordables.set(game, actions.set(name, action));
  return (...values) => void passIn(game, 'call', () => action(...values), ...([name, values] as unknown as []));
}
