/** Reads little-endian fields in turn. Reading past the end throws a `RangeError` that names the place. */
export class ByteReader {
  readonly #view: DataView;
  #at = 0;

  /** `place` says what the bytes are: "the header", "frame 3". */
  constructor(
    private readonly source: Uint8Array<ArrayBuffer>,
    readonly place: string,
  ) {
    this.#view = new DataView(source.buffer, source.byteOffset, source.length);
  }

  get remaining(): number {
    return this.source.length - this.#at;
  }

  uint8(): number {
    return this.#view.getUint8(this.#advance(1));
  }

  uint16(): number {
    return this.#view.getUint16(this.#advance(2), true);
  }

  int16(): number {
    return this.#view.getInt16(this.#advance(2), true);
  }

  uint32(): number {
    return this.#view.getUint32(this.#advance(4), true);
  }

  int32(): number {
    return this.#view.getInt32(this.#advance(4), true);
  }

  /** UTF-8, after its length. */
  text(): string {
    return new TextDecoder().decode(this.bytes(this.uint16()));
  }

  /** A view, not a copy. */
  bytes(count: number): Uint8Array<ArrayBuffer> {
    return this.source.subarray(this.#advance(count), this.#at);
  }

  skip(count: number): this {
    this.#advance(count);
    return this;
  }

  /** A reader of the next block, which starts with its own length, those four bytes included. */
  block(place = this.place): ByteReader {
    const length = this.remaining < 4 ? -1 : this.uint32() - 4;
    if (length < 0 || length > this.remaining) throw new RangeError(`it is damaged or cut off in ${place}`);
    return new ByteReader(this.bytes(length), place);
  }

  #advance(count: number): number {
    if (count > this.remaining) throw new RangeError(`it is damaged or cut off in ${this.place}`);
    this.#at += count;
    return this.#at - count;
  }
}
