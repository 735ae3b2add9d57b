/** Neighbours in the text are neighbours on the screen, so one test of a block of this many rules out most of them. */
const BLOCK = 16;

/** Finds, for each of many quads, the later ones whose boxes overlap its own. It keeps its memory between uses. */
export class OverlapFinder {
  /** The result of `find`, from the last quad backwards. */
  readonly found: Int32Array;
  /** Left, top, right and bottom, for each quad and for each block. */
  private boxes = new Float32Array(0);
  private blocks = new Float32Array(0);
  private count = 0;
  /** The blocks that overlap the block `nearTo`, from the last backwards. */
  private readonly near: number[] = [];
  private nearCount = 0;
  private nearTo = -1;

  /** It finds at most `limit` for a quad. */
  constructor(limit: number) {
    this.found = new Int32Array(limit);
  }

  /** Takes `count` quads of eight numbers each. */
  measure(corners: Float32Array, count: number): void {
    if (this.boxes.length < 4 * count) {
      this.boxes = new Float32Array(corners.length / 2);
      this.blocks = new Float32Array(4 * Math.ceil(corners.length / 8 / BLOCK));
    }
    const { boxes, blocks } = this;
    for (let i = 0; i < count; i++) {
      for (let axis = 0; axis < 2; axis++) {
        const at = 8 * i + axis;
        const low = Math.min(corners[at], corners[at + 2], corners[at + 4], corners[at + 6]);
        const high = Math.max(corners[at], corners[at + 2], corners[at + 4], corners[at + 6]);
        const block = 4 * Math.floor(i / BLOCK) + axis;
        boxes[4 * i + axis] = low;
        boxes[4 * i + axis + 2] = high;
        blocks[block] = i % BLOCK ? Math.min(blocks[block], low) : low;
        blocks[block + 2] = i % BLOCK ? Math.max(blocks[block + 2], high) : high;
      }
    }
    this.count = count;
    this.nearTo = -1;
  }

  /** Fills `found` for a quad, and returns how many there are. It is quickest when asked in order. */
  find(quad: number): number {
    const { boxes, found, near } = this;
    this.findBlocksNear(Math.floor(quad / BLOCK));
    let total = 0;
    for (let k = 0; k < this.nearCount; k++) {
      const first = Math.max(quad + 1, near[k] * BLOCK);
      for (let other = Math.min(this.count, (near[k] + 1) * BLOCK) - 1; other >= first; other--) {
        if (total < found.length && overlap(boxes, quad, other)) found[total++] = other;
      }
    }
    return total;
  }

  private findBlocksNear(block: number): void {
    if (block === this.nearTo) return;
    this.nearTo = block;
    this.nearCount = 0;
    for (let other = Math.ceil(this.count / BLOCK) - 1; other >= block; other--) {
      if (overlap(this.blocks, block, other)) this.near[this.nearCount++] = other;
    }
  }
}

function overlap(boxes: Float32Array, first: number, second: number): boolean {
  const a = 4 * first;
  const b = 4 * second;
  return (
    boxes[a] < boxes[b + 2] && boxes[b] < boxes[a + 2] && boxes[a + 1] < boxes[b + 3] && boxes[b + 1] < boxes[a + 3]
  );
}
