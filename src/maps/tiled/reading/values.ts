import { AssetError, messageOf } from '../../../assets/asset-error.js';
import { checkInteger, refuse } from '../../../math/checks.js';
import { Color } from '../../../math/color.js';
import { Vector2 } from '../../../math/vector2.js';
import { readNumber } from '../../../sprites/atlas/atlas-data.js';
import { type JsonObject, readList, readName, readObject } from '../../../sprites/atlas/json-values.js';

/** The longest side of a map or a chunk in cells, and of a tile in pixels. */
export const MAX_SIDE = 2 ** 20;

/** Reads the fields of one JSON object, which may have come from XML as text. One that is absent has its default. */
export class Values {
  readonly json: JsonObject;

  constructor(name: string, json: unknown) {
    this.json = readObject(name, json);
  }

  has(key: string): boolean {
    return this.json[key] != null;
  }

  /** With no fallback it is required. */
  number(key: string, fallback?: number): number {
    return readNumber(key, this.json[key] ?? fallback);
  }

  whole(key: string, min: number, max: number, fallback?: number): number {
    const value = this.json[key] ?? fallback;
    return checkInteger(
      key,
      (typeof value === 'string' && /^\s*-?\d+\s*$/.test(value) ? Number(value) : value) as number,
      min,
      max,
    );
  }

  pair(xKey: string, yKey: string, fallback = 0): Vector2 {
    return new Vector2(this.number(xKey, fallback), this.number(yKey, fallback));
  }

  /** From 0 to 1. */
  get opacity(): number {
    return Math.max(0, Math.min(1, this.number('opacity', 1)));
  }

  text(key: string, fallback = ''): string {
    return readName(key, this.json[key] ?? fallback);
  }

  flag(key: string, fallback = false): boolean {
    return readFlag(key, this.json[key] ?? fallback);
  }

  color(key: string): Color | null {
    return readColor(key, this.json[key]);
  }

  /** An object within it. One that is absent is empty. */
  part(key: string): Values {
    return new Values(key, this.json[key] ?? {});
  }

  /** A list of objects within it, of at most `limit`. */
  list(key: string, limit = Infinity): Values[] {
    const items = readList(key, this.json[key]);
    if (items.length > limit) throw new RangeError(`it has over ${limit} ${key}, the limit`);
    return items.map((item) => new Values(`An item of ${key}`, item));
  }
}

export function readFlag(name: string, value: unknown): boolean {
  if (value === true || value === 1 || value === '1' || value === 'true') return true;
  return value === false || value === 0 || value === '0' || value === 'false'
    ? false
    : refuse(name, 'true or false', value);
}

/** `#AARRGGBB` or `#RRGGBB`, with or without its `#`. Null if it is absent or empty. */
export function readColor(name: string, value: unknown): Color | null {
  if (value == null || value === '') return null;
  const [, alpha = 'ff', rgb] =
    /^#?([\da-f]{2})?([\da-f]{6})$/i.exec(readName(name, value)) ?? refuse(name, '#RRGGBB or #AARRGGBB', value);
  return Color.from(`#${rgb}${alpha}`);
}

/** Runs `read`, and puts the place, such as `layer "Ground"`, before the message of any error that names no file. */
export async function at<T>(place: string, read: () => T | Promise<T>): Promise<T> {
  try {
    return await read();
  } catch (cause) {
    throw cause instanceof AssetError
      ? cause
      : new RangeError(`${place.slice(0, 200)}: ${messageOf(cause)}`, { cause });
  }
}
