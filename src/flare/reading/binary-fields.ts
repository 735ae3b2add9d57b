import { type Fields, FormatError, type IntegerSize, type TypedFields, type TypeNames } from './fields.js';

/** A stretch of a binary file, read from the front. */
export class BinaryFields implements Fields {
  private blocks: Map<number, BinaryFields> | undefined;

  constructor(
    private readonly view: DataView<ArrayBuffer>,
    private at: number,
    private readonly end: number,
  ) {}

  float(label: string, fallback = 0): number {
    const value = this.view.getFloat32(this.take(4, label), true);
    return Number.isFinite(value) ? value : fallback;
  }

  double(label: string): number {
    const value = this.view.getFloat64(this.take(8, label), true);
    return Number.isFinite(value) ? value : 0;
  }

  integer(label: string, size: IntegerSize): number {
    const at = this.take(size, label);
    if (size === 1) return this.view.getUint8(at);
    return size === 2 ? this.view.getUint16(at, true) : this.view.getUint32(at, true);
  }

  flag(label: string): boolean {
    return this.integer(label, 1) === 1;
  }

  text(label: string): string {
    return new TextDecoder().decode(this.asset(label));
  }

  id(label: string): number {
    return this.integer(label, 2);
  }

  floats(label: string, count: number, fallback = 0): number[] {
    this.expect(count * 4, label);
    return Array.from({ length: count }, () => this.float(label, fallback));
  }

  indices(label: string, count: number): number[] {
    this.expect(count * 2, label);
    return Array.from({ length: count }, () => this.integer(label, 2));
  }

  lengthOf(label: string, size: IntegerSize): number {
    return this.integer(label, size);
  }

  asset(label: string): Uint8Array<ArrayBuffer> {
    const length = this.integer(label, 4);
    return new Uint8Array(this.view.buffer, this.view.byteOffset + this.take(length, label), length);
  }

  list<T>(label: string, size: IntegerSize, read: (item: Fields) => T): T[] {
    const length = this.integer(label, size);
    this.expect(length, label);
    return Array.from({ length }, () => read(this));
  }

  records(label: string, code: number, types: TypeNames): TypedFields[] {
    return this.block(label, code)?.properties(types) ?? [];
  }

  /** Blocks come last in a record, so this ends the reading of plain fields. */
  block(_label: string, code: number): BinaryFields | undefined {
    if (!this.blocks) {
      this.blocks = new Map();
      while (this.at < this.end) this.blocks.set(this.integer('block', 1), this.payload());
    }
    return this.blocks.get(code);
  }

  properties(types: TypeNames): TypedFields[] {
    return this.list('blocks', 2, () => ({ type: types[this.integer('block', 1)] ?? '', fields: this.payload() }));
  }

  private payload(): BinaryFields {
    const start = this.take(this.integer('block', 4), 'block');
    return new BinaryFields(this.view, start, this.at);
  }

  private take(bytes: number, label: string): number {
    this.expect(bytes, label);
    this.at += bytes;
    return this.at - bytes;
  }

  private expect(bytes: number, label: string): void {
    const left = this.end - this.at;
    if (bytes <= left) return;
    throw new FormatError(
      `it is cut off or damaged: "${label}" at byte ${this.at} needs ${bytes} bytes, and ${left} are left`,
    );
  }
}
