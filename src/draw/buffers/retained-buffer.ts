import { type BufferCopy, WordBuffer } from './word-buffer.js';

/** Changes are tracked in blocks of 2^8 words: one kilobyte. */
const BLOCK_SHIFT = 8;
/** Changes this many blocks apart share an upload, since many small ones cost more than a larger one. */
const MERGE_BLOCKS = 16;

/** Words that stay on the GPU, where only the blocks that changed are replaced. A row is a whole number of blocks. */
export class RetainedBuffer extends WordBuffer {
  /** The version in which each block last changed, so that any number of copies can catch up. */
  private changedIn = new Float64Array(this.words.length >> BLOCK_SHIFT);
  /** Changes mostly come in order, and comparing with this is cheaper than marking a block again. */
  private lastTouched = -1;

  /** Keeps what `source` holds now. */
  static copyOf({ rowWords, usedWords, words }: WordBuffer): RetainedBuffer {
    const buffer = new RetainedBuffer(rowWords, Math.max(1, usedWords));
    buffer.words.set(words.subarray(0, usedWords));
    buffer.usedWords = usedWords;
    return buffer;
  }

  override get isRetained(): boolean {
    return true;
  }

  /** Makes room for the first `length` words, and counts them as used. */
  extend(length: number): void {
    this.grow(length);
    this.usedWords = Math.max(this.usedWords, length);
    // The renderer makes new copies of an array that has grown, so no change is lost.
    const blocks = this.words.length >> BLOCK_SHIFT;
    if (blocks > this.changedIn.length) this.changedIn = new Float64Array(blocks);
  }

  /** Marks the block that holds `word` as changed. */
  touch(word: number): void {
    const block = word >> BLOCK_SHIFT;
    if (block === this.lastTouched) return;
    if (this.lastTouched < 0) this.version++;
    this.lastTouched = block;
    this.changedIn[block] = this.version;
  }

  override refresh(copy: BufferCopy): void {
    const { changedIn, usedWords } = this;
    const known = copy.version;
    const blocks = Math.ceil(usedWords / (1 << BLOCK_SHIFT));
    for (let first = 0; first < blocks; first++) {
      if (changedIn[first] <= known) continue;
      let end = first + 1;
      for (let block = end; block < blocks && block <= end + MERGE_BLOCKS; block++) {
        if (changedIn[block] > known) end = block + 1;
      }
      copy.upload(first << BLOCK_SHIFT, Math.min(usedWords, end << BLOCK_SHIFT));
      first = end - 1;
    }
    this.lastTouched = -1;
    copy.version = this.version;
  }
}
