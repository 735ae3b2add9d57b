/** Something is wrong with a file. The loader adds the URL. */
export class FormatError extends Error {}

/** The width of a whole number in the binary encoding, in bytes. */
export type IntegerSize = 1 | 2 | 4;

/**
 * A record of a file, in either encoding. The binary one gives its fields in order and ignores the labels; JSON
 * goes by label. A number that is missing or not finite reads as its fallback, which is 0 unless given.
 */
export interface Fields {
  float(label: string, fallback?: number): number;
  double(label: string): number;
  integer(label: string, size: IntegerSize, fallback?: number): number;
  flag(label: string, fallback?: boolean): boolean;
  text(label: string): string;
  /** A component's index, 0 being the root. */
  id(label: string, otherLabel?: string): number;
  floats(label: string, count: number, fallback?: number): number[];
  indices(label: string, count: number): number[];
  /** The length of the array `label`, in groups of `stride`. */
  lengthOf(label: string, size: IntegerSize, stride: number): number;
  /** Embedded bytes, or a URL. */
  asset(label: string): Uint8Array<ArrayBuffer> | string;
  list<T>(label: string, size: IntegerSize, read: (item: Fields) => T): T[];
  /** The records in the block `code`, which JSON calls `label`. Their types are named by `types`. */
  records(label: string, code: number, types: TypeNames): TypedFields[];
  /** The block `code`, if there is one. */
  block(label: string, code: number): Fields | undefined;
  /** The keyed properties that remain in this record. Each holds a list of keyframes, labelled `frames`. */
  properties(types: TypeNames): TypedFields[];
}

/** The name that JSON has for each binary type code. */
export type TypeNames = Readonly<Record<number, string>>;

/** A record and the name of its type, which is empty for an unknown binary code. */
export interface TypedFields {
  type: string;
  fields: Fields;
}
