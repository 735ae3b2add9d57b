/** Changes are tracked in blocks of 2^8 words: one kilobyte. */
export const BLOCK_SHIFT = 8;

/** Words that the renderer mirrors in a data texture, uploading only the blocks that changed. */
export class WordBuffer {
  words = new Int32Array(0);
  /** The same memory as `words`. */
  floats = new Float32Array(0);
  /** 1 for each changed block. */
  dirty = new Uint8Array(0);
  /** How many words, from the start, hold anything. */
  usedWords = 0;
  /** Rises each time changes are taken. */
  version = 0;
  /** Tells the renderer to free its copy. */
  isDisposed = false;

  /** `rowWords` is the width of the texture, in words: a whole number of blocks. */
  constructor(
    readonly rowWords: number,
    length = rowWords,
  ) {
    this.grow(length);
  }

  get isDirty(): boolean {
    return this.dirty.includes(1);
  }

  /** Makes room for at least `length` words, and keeps the contents. */
  grow(length: number): void {
    if (length <= this.words.length) return;
    // WebGL2 guarantees 2,048 rows, so spare room never goes beyond them.
    const roomy = Math.min(2048, Math.ceil((this.words.length * 1.5) / this.rowWords));
    const words = new Int32Array(Math.max(Math.ceil(length / this.rowWords), roomy) * this.rowWords);
    words.set(this.words);
    this.words = words;
    this.floats = new Float32Array(words.buffer);
    this.dirty = new Uint8Array(words.length >> BLOCK_SHIFT);
  }

  /** Marks the block that holds `word` as changed. */
  touch(word: number): void {
    this.dirty[word >> BLOCK_SHIFT] = 1;
  }

  /** Says that the first `length` words are new, and that there are no others. */
  replace(length: number): void {
    this.usedWords = length;
    this.version++;
  }

  /** Forgets the changes, and returns the version that an up-to-date copy has. */
  markClean(): number {
    if (this.isDirty) {
      this.version++;
      this.dirty.fill(0);
    }
    return this.version;
  }
}
