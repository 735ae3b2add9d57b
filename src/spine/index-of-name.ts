import { show } from '../math/checks.js';

/** Returns `name`'s place in `names`. An unknown one throws, and lists them. `kind` is as in `bone`. */
export function indexOfName(kind: string, name: string, names: readonly string[]): number {
  const index = names.indexOf(name);
  if (index >= 0) return index;
  const known = names.length > 0 ? `There are: ${names.join(', ')}` : 'There are none';
  throw new RangeError(`There is no ${kind} named ${show(name)}. ${known}.`);
}
