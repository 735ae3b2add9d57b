import { type BufferCopy, WordBuffer } from './word-buffer.js';

/** Changes are tracked in blocks of 2^8 words: one kilobyte. */
const BLOCK_SHIFT = 8;
/** Changes this many blocks apart share an upload, since many small ones cost more than a larger one. */
const MERGE_BLOCKS = 16;

/** Words that stay on the GPU, where only the blocks that changed are replaced. A row is a whole number of blocks. */
export class PatchedBuffer extends WordBuffer {
  /** 1 for each changed block. */
  private dirty = new Uint8Array(this.words.length >> BLOCK_SHIFT);
  /** Changes mostly come in order, and comparing with this is cheaper than marking a block again. */
  private lastTouched = -1;

  /** Makes room for the first `length` words, and counts them as used. */
  extend(length: number): void {
    this.grow(length);
    this.usedWords = Math.max(this.usedWords, length);
    // The renderer makes a new copy of an array that has grown, so no change is lost.
    const blocks = this.words.length >> BLOCK_SHIFT;
    if (blocks > this.dirty.length) this.dirty = new Uint8Array(blocks);
  }

  /** Marks the block that holds `word` as changed. */
  touch(word: number): void {
    const block = word >> BLOCK_SHIFT;
    if (block === this.lastTouched) return;
    this.lastTouched = block;
    this.dirty[block] = 1;
  }

  override refresh(copy: BufferCopy): void {
    const { dirty } = this;
    let first = dirty.indexOf(1);
    // A buffer that another game also draws may have had its changes taken there.
    const isBehind = copy.version !== this.version;
    super.refresh(copy);
    this.lastTouched = -1;
    if (first < 0) return;
    while (first >= 0 && !isBehind) {
      let end = first + 1;
      for (let block = end; block < dirty.length && block <= end + MERGE_BLOCKS; block++)
        if (dirty[block]) end = block + 1;
      const from = first << BLOCK_SHIFT;
      const to = Math.min(this.usedWords, end << BLOCK_SHIFT);
      if (to > from) copy.upload(from, to);
      first = dirty.indexOf(1, end);
    }
    dirty.fill(0);
    copy.version = ++this.version;
  }
}
