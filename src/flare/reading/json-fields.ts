import { show } from '../../math/checks.js';
import { type Fields, FormatError, type IntegerSize, type TypedFields } from './fields.js';

/** An object of a JSON file. A bare value in a list stands for a record whose first field it is. */
export class JsonFields implements Fields {
  private readonly object: Record<string, unknown>;
  private bare: unknown;

  constructor(value: unknown) {
    const isObject = typeof value === 'object' && value !== null;
    this.object = isObject ? (value as Record<string, unknown>) : {};
    this.bare = isObject ? undefined : value;
  }

  float(label: string, fallback = 0): number {
    return toFloat(label, this.get(label), fallback);
  }

  double(label: string): number {
    return this.float(label);
  }

  integer(label: string, size: IntegerSize, fallback = 0): number {
    return Math.max(0, Math.min(256 ** size - 1, Math.trunc(this.float(label, fallback))));
  }

  flag(label: string, fallback = false): boolean {
    return Boolean(this.get(label) ?? fallback);
  }

  text(label: string): string {
    const value = this.get(label) ?? '';
    return typeof value === 'string' ? value : wrong(label, 'a string', value);
  }

  id(label: string, otherLabel = label): number {
    return Math.trunc(toFloat(label, this.get(label) ?? this.get(otherLabel), -1)) + 1;
  }

  floats(label: string, count: number, fallback = 0): number[] {
    // Only a vector, a colour or a matrix may be left out: a longer array must be there to be paid for.
    const values = this.object[label] == null && count <= 6 ? new Array(count).fill(fallback) : this.array(label);
    if (values.length < count) throw new FormatError(`"${label}" has ${values.length} numbers, and needs ${count}`);
    return values.slice(0, count).map((value) => toFloat(label, value, fallback));
  }

  indices(label: string, count: number): number[] {
    return this.floats(label, count).map(Math.trunc);
  }

  lengthOf(label: string, _size: IntegerSize, stride: number): number {
    return Math.floor(this.array(label).length / stride);
  }

  asset(label: string): string {
    return this.text(label);
  }

  list<T>(label: string, size: IntegerSize, read: (item: Fields) => T): T[] {
    const items = this.array(label);
    const limit = 256 ** size - 1;
    if (items.length > limit) throw new FormatError(`"${label}" has ${items.length} items, and the limit is ${limit}`);
    return items.map((item) => read(new JsonFields(item)));
  }

  records(label: string): TypedFields[] {
    return this.list(label, 2, (fields) => ({ type: fields.text('type'), fields }));
  }

  block(label: string): Fields | undefined {
    return this.object[label] ? new JsonFields(this.object[label]) : undefined;
  }

  properties(): TypedFields[] {
    return Object.entries(this.object).flatMap(([type, value]) =>
      Array.isArray(value) ? [{ type, fields: new JsonFields({ frames: value.flat() }) }] : [],
    );
  }

  private get(label: string): unknown {
    const value = this.bare ?? this.object[label];
    this.bare = undefined;
    return value;
  }

  private array(label: string): unknown[] {
    const value = this.object[label] ?? [];
    return Array.isArray(value) ? value : wrong(label, 'an array', value);
  }
}

function toFloat(label: string, value: unknown, fallback: number): number {
  if (value === undefined || value === null) return fallback;
  if (typeof value !== 'number') wrong(label, 'a number', value);
  return Number.isFinite(Math.fround(value)) ? value : fallback;
}

function wrong(label: string, expected: string, value: unknown): never {
  throw new FormatError(`"${label}" must be ${expected}, but is ${show(value).slice(0, 60)}`);
}
