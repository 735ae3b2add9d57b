import { show } from '../../math/checks.js';
import { Color } from '../../math/color.js';

/**
 * The value of a custom property. An `int`, a `float` and an `object` (its id) are numbers; a `file` is a string, its
 * URL; a class is a record of its members; and a colour that is not set is null.
 */
export type TiledValue = number | boolean | string | Color | null | readonly TiledValue[] | TiledValues;

/** Custom properties, by name. */
export interface TiledValues {
  readonly [name: string]: TiledValue;
}

/** What each type of property holds. */
export interface TiledPropertyTypes {
  number: number;
  boolean: boolean;
  string: string;
  color: Color;
  class: TiledProperties;
  list: readonly TiledValue[];
}

/** The custom properties of a map, a layer or an object. A wrong name or type throws, and says what there is. */
export class TiledProperties {
  readonly #owner: string;

  /** @internal */
  constructor(
    owner: string,
    /** All of them, by name. */
    readonly values: TiledValues,
  ) {
    this.#owner = owner;
  }

  has(name: string): boolean {
    return Object.hasOwn(this.values, name) && this.values[name] !== null;
  }

  /** A property's value. If there is none this gives `fallback`, and with none it throws. */
  get<T extends keyof TiledPropertyTypes, F = never>(name: string, type: T, fallback?: F): TiledPropertyTypes[T] | F {
    if (!this.has(name)) {
      if (fallback !== undefined) return fallback;
      throw new RangeError(
        `There is no property "${name}" on ${this.#owner}, which has [${Object.keys(this.values).join(', ')}].`,
      );
    }
    const value = this.values[name];
    const found =
      value instanceof Color
        ? 'color'
        : Array.isArray(value)
          ? 'list'
          : typeof value === 'object'
            ? 'class'
            : typeof value;
    if (found !== type)
      throw new TypeError(`The property "${name}" of ${this.#owner} is a ${found}, ${show(value)}, and not a ${type}.`);
    const members =
      type === 'class' && new TiledProperties(`the property "${name}" of ${this.#owner}`, value as TiledValues);
    return (members || value) as TiledPropertyTypes[T];
  }
}
