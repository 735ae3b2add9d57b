import { refuse } from '../../math/checks.js';
import { readNumber } from './atlas-data.js';

/** A JSON object whose values have not been checked. */
export type JsonObject = Readonly<Record<string, unknown>>;

/** Put before keys of digits, which `JSON.parse` would otherwise move to the front. */
const KEEP_ORDER = '\u0001';

/** Parses JSON so that every object's keys stay in the file's order. Read them through `keyText`. */
export function parseOrderedJson(text: string): unknown {
  try {
    // In valid JSON, this pattern cannot match inside a string, where quotes are escaped.
    return JSON.parse(text.replace(/([{,]\s*")(\d+"\s*:)/g, '$1\\u0001$2'));
  } catch (cause) {
    throw new SyntaxError(`its JSON is damaged or cut off (${(cause as Error).message})`, { cause });
  }
}

/** A key from `parseOrderedJson`, as the file spells it. */
export function keyText(key: string): string {
  return key[0] === KEEP_ORDER ? key.slice(1) : key;
}

/** Returns `value` if it is an object or an array. */
export function readObject(name: string, value: unknown): JsonObject {
  return typeof value === 'object' && value ? (value as JsonObject) : refuse(name, 'an object', value);
}

/** Returns `value` if it is an array. One that is absent is empty. */
export function readList(name: string, value: unknown): readonly unknown[] {
  return Array.isArray(value) ? value : value == null ? [] : refuse(name, 'a list', value);
}

/** Returns `value` if it is a string, or a number as one. */
export function readName(name: string, value: unknown): string {
  return typeof value === 'string' || typeof value === 'number' ? `${value}` : refuse(name, 'a name', value);
}

/** The named numbers of an object. */
export function readNumbers<K extends string>(name: string, value: unknown, keys: readonly K[]): Record<K, number> {
  const object = readObject(name, value);
  const numbers = {} as Record<K, number>;
  for (const key of keys) numbers[key] = readNumber(`${name}.${key}`, object[key]);
  return numbers;
}
