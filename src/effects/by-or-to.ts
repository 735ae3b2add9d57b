import { show } from '../math/checks.js';

/** Either a change, or the value to end at. */
export type ByOrTo<V> = { by: V; to?: undefined } | { to: V; by?: undefined };

/** Which of the two was given. */
export function modeOf({ to }: { to?: unknown }): 'by' | 'to' {
  return to === undefined ? 'by' : 'to';
}

/** Whichever of the two was given. */
export function amountOf<V>({ by, to }: { by?: V; to?: V }): V {
  if ((by === undefined) !== (to === undefined)) return (by ?? to) as V;
  throw new TypeError(`An effect needs either "by" or "to", but has by ${show(by)} and to ${show(to)}.`);
}
