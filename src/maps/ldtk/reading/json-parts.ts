import { checkInteger, refuse } from '../../../math/checks.js';
import { Color } from '../../../math/color.js';
import { Vector2 } from '../../../math/vector2.js';
import { readNumber } from '../../../sprites/atlas/atlas-data.js';
import { type JsonObject, readList, readObject } from '../../../sprites/atlas/json-values.js';

/** Parsing blocks the page, so these files have a lower limit than others. */
const MAX_CHARACTERS = 128 * 2 ** 20;
/** The longest side of a level, a cell or a tile, in pixels. */
export const MAX_SIDE = 2 ** 20;

/** The object that a project's or a level's file holds. */
export function parseFile(text: string): JsonObject {
  if (text.length > MAX_CHARACTERS) throw new RangeError('it is over the limit of 128 MiB; save its levels separately');
  if (!/^\s*\{/.test(text)) throw new RangeError(text.trim() ? 'it is not an LDtk file' : 'it is empty');
  try {
    return JSON.parse(text);
  } catch (cause) {
    throw new SyntaxError(`its JSON is damaged or cut off (${(cause as Error).message})`, { cause });
  }
}

/** A list of objects. One that is absent is empty. */
export function readObjects(name: string, value: unknown): JsonObject[] {
  return readList(name, value).map((item) => readObject(`An item of ${name}`, item));
}

/** A list of two numbers. */
export function readPair(name: string, value: unknown): Vector2 {
  const [x, y] = readList(name, value);
  return new Vector2(readNumber(name, x), readNumber(name, y));
}

/** A length in whole pixels. */
export function readSide(name: string, value: unknown, least = 1): number {
  return checkInteger(name, readNumber(name, value), least, MAX_SIDE);
}

/** From 0 to 1. One that is absent is 1. */
export function readOpacity(name: string, value: unknown): number {
  return Math.min(1, Math.max(0, readNumber(name, value ?? 1)));
}

/** `#RRGGBB`. */
export function readColor(name: string, value: unknown): Color {
  return typeof value === 'string' && /^#[\da-f]{6}$/i.test(value) ? Color.from(value) : refuse(name, '#RRGGBB', value);
}
