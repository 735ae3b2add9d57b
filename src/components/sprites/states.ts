import { refuse, show } from '../../math/checks.js';

/** What a group component tells its states apart by: strings, or the members of an enum. */
export type StateKey = string | number;

/** A value for each state, as an object or a `Map`. */
export type ByState<K extends StateKey, V> = Partial<Record<K, V>> | ReadonlyMap<K, V>;

/** The values by the text of their state, since an object turns numeric keys into text. */
export function stateMap<K extends StateKey, V>(values: ByState<K, V> = {}): Map<string, V> {
  const entries = values instanceof Map ? [...values] : Object.entries(values);
  return new Map(entries.map(([key, value]) => [String(key), value as V]));
}

/** The value for `state`. An unknown state throws, unless there are no states yet. */
export function valueOfState<V>(values: ReadonlyMap<string, V>, state: StateKey | null): V | null {
  if (state === null || values.size === 0) return null;
  return values.get(String(state)) ?? refuse('current', `one of ${[...values.keys()].map(show).join(', ')}`, state);
}
