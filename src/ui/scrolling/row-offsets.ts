/** @internal One more than the greatest index of a row. */
export const MAX_ROWS = 2 ** 30;

/** @internal Where each row of a list starts. Rows that have not been measured count as `usual`, and cost no memory. */
export class RowOffsets {
  gap = 0;
  readonly #lengths = new Map<number, number>();
  /** A Fenwick tree of the differences from `usual`. */
  readonly #sums = new Map<number, number>();

  /** `usual` may change only while no row has been measured. */
  constructor(public usual: number) {}

  get isUnmeasured(): boolean {
    return this.#lengths.size === 0;
  }

  lengthOf(index: number): number {
    return this.#lengths.get(index) ?? this.usual;
  }

  setLength(index: number, length: number): void {
    const change = length - this.lengthOf(index);
    this.#lengths.set(index, length);
    if (change === 0) return;
    for (let at = index + 1; at <= MAX_ROWS; at += at & -at) this.#sums.set(at, (this.#sums.get(at) ?? 0) + change);
  }

  startOf(index: number): number {
    let start = index * (this.usual + this.gap);
    if (this.#sums.size > 0) for (let at = index; at > 0; at -= at & -at) start += this.#sums.get(at) ?? 0;
    return start;
  }

  endOf(index: number): number {
    return this.startOf(index) + this.lengthOf(index);
  }

  /** The last of `count` rows that starts at or before `offset`, or else the first. */
  indexAt(offset: number, count: number): number {
    let low = 0;
    for (let high = count - 1; low < high; ) {
      const middle = (low + high + 1) >>> 1;
      if (this.startOf(middle) <= offset) low = middle;
      else high = middle - 1;
    }
    return low;
  }
}
