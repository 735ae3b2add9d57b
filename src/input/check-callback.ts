import { refuse } from '../math/checks.js';

/** Returns `value` if it is a function or undefined. */
export function checkCallback<T>(name: string, value: T): T {
  return value === undefined || typeof value === 'function' ? value : refuse(name, 'a function', value);
}
