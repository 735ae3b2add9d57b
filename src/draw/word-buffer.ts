/** Words that the renderer mirrors in a data texture, uploading only the range that changed. */
export class WordBuffer {
  words: Int32Array;
  /** The same memory as `words`. */
  floats: Float32Array;
  dirtyFrom = 0;
  dirtyTo = 0;
  /** How many words, from the start, hold anything. */
  usedWords = 0;
  /** Rises each time changes are taken. */
  version = 0;
  /** Tells the renderer to free its copy. */
  isDisposed = false;

  /** `rowWords` is the width of the texture, in words. */
  constructor(
    readonly rowWords: number,
    length = rowWords,
  ) {
    this.words = new Int32Array(Math.max(1, Math.ceil(length / rowWords)) * rowWords);
    this.floats = new Float32Array(this.words.buffer);
  }

  /** Makes room for at least `length` words, and keeps the contents. */
  grow(length: number): void {
    if (length <= this.words.length) return;
    const wanted = Math.max(length, this.words.length * 1.5);
    // WebGL2 guarantees 2,048 rows, so spare room never goes beyond them.
    const rows = Math.max(Math.ceil(length / this.rowWords), Math.min(2048, Math.ceil(wanted / this.rowWords)));
    const words = new Int32Array(rows * this.rowWords);
    words.set(this.words);
    this.words = words;
    this.floats = new Float32Array(words.buffer);
  }

  /** Marks the words from `from` up to `to` as changed. */
  touch(from: number, to: number): void {
    if (from < this.dirtyFrom || this.dirtyTo === 0) this.dirtyFrom = from;
    if (to > this.dirtyTo) this.dirtyTo = to;
    if (to > this.usedWords) this.usedWords = to;
  }

  /** Forgets the changed range, and returns the version that an up-to-date copy has. */
  markClean(): number {
    if (this.dirtyTo > 0) this.version++;
    this.dirtyFrom = this.dirtyTo = 0;
    return this.version;
  }
}
