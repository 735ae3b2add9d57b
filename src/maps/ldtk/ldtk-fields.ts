import { refuse } from '../../math/checks.js';
import type { Color } from '../../math/color.js';
import type { Vector2 } from '../../math/vector2.js';
import type { Sprite } from '../../sprites/sprite.js';

/** The value of an entity reference field. The entity may be in another level. */
export interface LdtkReference {
  readonly entityIid: string;
  /** Pass it to `project.level`. */
  readonly levelIid: string;
}

/** What each type of field holds. */
export interface LdtkFieldTypes {
  /** Integer and float. */
  number: number;
  boolean: boolean;
  /** Text, an enum's value, or a file's path as the project spells it. */
  string: string;
  color: Color;
  /** The middle of the chosen cell, in the level's pixels. */
  point: Readonly<Vector2>;
  reference: LdtkReference;
  tile: Sprite;
}

/** The value of a field. Null is a field left empty. */
export type LdtkValue = LdtkFieldTypes[keyof LdtkFieldTypes] | null;

/** @internal */
export interface Field {
  /** Undefined for a type that a later LDtk has added. */
  type: keyof LdtkFieldTypes | undefined;
  value: LdtkValue | readonly LdtkValue[];
}

/** The custom fields of an entity or a level. A wrong name or type throws, and says what there is. */
export class LdtkFields {
  /** All of them, by name. */
  readonly values: Readonly<Record<string, LdtkValue | readonly LdtkValue[]>>;
  readonly #owner: string;
  readonly #fields: ReadonlyMap<string, Field>;

  /** @internal */
  constructor(owner: string, fields: ReadonlyMap<string, Field>) {
    this.#owner = owner;
    this.#fields = fields;
    this.values = Object.fromEntries([...fields].map(([name, { value }]) => [name, value]));
  }

  /** Whether the field exists and is not empty. */
  has(name: string): boolean {
    return (this.#fields.get(name)?.value ?? null) !== null;
  }

  /** A field's value. If it was left empty this gives `fallback`, and with none it throws. */
  get<T extends keyof LdtkFieldTypes, F = never>(name: string, type: T, fallback?: F): LdtkFieldTypes[T] | F {
    const value = this.#valueOf(name, type, false) ?? fallback;
    if (value === undefined)
      throw new RangeError(`The field "${name}" of ${this.#owner} is empty, and has no fallback.`);
    return value as LdtkFieldTypes[T] | F;
  }

  /** The values of an array field, without those left empty. */
  list<T extends keyof LdtkFieldTypes>(name: string, type: T): LdtkFieldTypes[T][] {
    return (this.#valueOf(name, type, true) as LdtkValue[]).filter((value) => value !== null) as LdtkFieldTypes[T][];
  }

  #valueOf(name: string, type: string, isList: boolean): Field['value'] {
    const field = this.#fields.get(name);
    if (!field) return refuse(`A field of ${this.#owner}`, `one of [${[...this.#fields.keys()].join(', ')}]`, name);
    if (field.type === type && Array.isArray(field.value) === isList) return field.value;
    const cure = `${Array.isArray(field.value) ? 'list' : 'get'}('${name}', '${field.type}')`;
    throw new TypeError(
      `The field "${name}" of ${this.#owner} is of another type. Use ${field.type ? cure : 'values'}.`,
    );
  }
}
