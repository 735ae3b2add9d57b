/** The renderer's copy of a buffer. */
export interface BufferCopy {
  /** The buffer's `version` when it was last refreshed; −1 for a new one. */
  version: number;
  /** Replaces at least these words. */
  upload(from: number, to: number): void;
}

/** Words that the renderer mirrors on the GPU, and that are written anew for every upload. */
export class WordBuffer {
  words = new Int32Array(0);
  /** The same memory as `words`. */
  floats = new Float32Array(0);
  /** How many words, from the start, hold anything. */
  usedWords = 0;
  /** Tells the renderer to free its copies. */
  isDisposed = false;
  /** Rises with each change. */
  version = 0;

  /** `rowWords` is the width of its texture, in words. */
  constructor(
    readonly rowWords: number,
    length = rowWords,
  ) {
    this.grow(length);
  }

  /** Whether it changes in parts, and seldom. */
  get isRetained(): boolean {
    return false;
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
  }

  /** Counts `length` more words as used, and returns where they start. Read `words` and `floats` afterwards. */
  append(length: number): number {
    const start = this.usedWords;
    this.usedWords += length;
    this.grow(this.usedWords);
    return start;
  }

  /** Says that the first `length` words are new, and that there are no others. */
  replace(length: number): void {
    this.usedWords = length;
    this.version++;
  }

  /** Brings an older copy up to date. */
  refresh(copy: BufferCopy): void {
    if (this.usedWords > 0) copy.upload(0, this.usedWords);
    copy.version = this.version;
  }
}
