/** Is told of each box that a search finds. Both are box numbers: box `i` is at `bounds[4 * i]`. */
export interface PairSink {
  pair(searcher: number, found: number): void;
}

/** Widens a search a little, so that rounding cannot lose a box that only touches. */
const SLACK = 1.0001;
const SMALLEST_CELL = 1e-6;

/**
 * Boxes of about one size, in a hashed grid whose cells are twice the largest of them. Each is filed
 * once, under its top-left corner, so a search reaches one box further up and left: four cells, for a like box.
 */
export class BoxGrid {
  count = 0;
  boxes = new Int32Array(16);
  /** The largest width and height among the boxes. */
  widest = SMALLEST_CELL;
  tallest = SMALLEST_CELL;
  /** The left, top, right and bottom of all the boxes together. Valid once built. */
  readonly extent = new Float64Array(4);
  private isBuilt = false;
  private heads = new Int32Array(0);
  /** For each box: the next in its bucket, its column and its row. */
  private links = new Int32Array(0);

  clear(): void {
    this.count = 0;
    this.widest = this.tallest = SMALLEST_CELL;
    this.isBuilt = false;
  }

  add(box: number, bounds: Float64Array): void {
    if (this.count === this.boxes.length) {
      const larger = new Int32Array(2 * this.count);
      larger.set(this.boxes);
      this.boxes = larger;
    }
    this.boxes[this.count++] = box;
    const width = bounds[4 * box + 2] - bounds[4 * box];
    const height = bounds[4 * box + 3] - bounds[4 * box + 1];
    if (width > this.widest) this.widest = width;
    if (height > this.tallest) this.tallest = height;
  }

  /** Adds a box to a grid that is kept from tick to tick. Only one that outgrows it has it built again. */
  insert(box: number, bounds: Float64Array): void {
    const { boxes, widest, tallest } = this;
    this.add(box, bounds);
    this.isBuilt &&= boxes === this.boxes && widest === this.widest && tallest === this.tallest;
    if (this.isBuilt) this.link(this.count - 1, this.count, bounds);
  }

  /** Takes out `boxes[slot]`, and puts the last box in its place. */
  removeAt(slot: number, bounds: Float64Array): void {
    const last = --this.count;
    this.boxes[slot] = this.boxes[last];
    if (last === 0) this.clear();
    if (!this.isBuilt) return;
    this.unlink(slot);
    if (slot === last) return;
    this.unlink(last);
    this.link(slot, slot + 1, bounds);
  }

  /** Files the boxes, unless that has been done. A grid that nobody searches is never built. */
  build(bounds: Float64Array): void {
    if (this.isBuilt) return;
    this.isBuilt = true;
    if (this.links.length !== 3 * this.boxes.length) {
      this.links = new Int32Array(3 * this.boxes.length);
      this.heads = new Int32Array(4 * this.boxes.length);
    }
    this.heads.fill(-1);
    this.extent[0] = this.extent[1] = Infinity;
    this.extent[2] = this.extent[3] = -Infinity;
    this.link(0, this.count, bounds);
  }

  /** Reports each box numbered above `after` that overlaps or touches the box `searcher`. */
  search(searcher: number, after: number, bounds: Float64Array, sink: PairSink): void {
    if (!this.isBuilt) this.build(bounds);
    const { boxes, heads, links, widest, tallest } = this;
    const at = 4 * searcher;
    const perX = 0.5 / widest;
    const perY = 0.5 / tallest;
    const firstColumn = Math.floor((bounds[at] - widest * SLACK) * perX);
    const firstRow = Math.floor((bounds[at + 1] - tallest * SLACK) * perY);
    const columns = Math.floor(bounds[at + 2] * perX) - firstColumn + 1;
    const rows = Math.floor(bounds[at + 3] * perY) - firstRow + 1;
    if (!(columns * rows < this.count)) {
      for (let i = 0; i < this.count; i++) {
        if (boxes[i] > after && touch(bounds, at, 4 * boxes[i])) sink.pair(searcher, boxes[i]);
      }
      return;
    }
    for (let y = 0; y < rows; y++) {
      const row = ((firstRow | 0) + y) | 0;
      for (let x = 0; x < columns; x++) {
        const column = ((firstColumn | 0) + x) | 0;
        for (let i = heads[hash(column, row) & (heads.length - 1)]; i >= 0; i = links[3 * i]) {
          if (links[3 * i + 1] !== column || links[3 * i + 2] !== row) continue;
          if (boxes[i] > after && touch(bounds, at, 4 * boxes[i])) sink.pair(searcher, boxes[i]);
        }
      }
    }
  }

  private link(start: number, end: number, bounds: Float64Array): void {
    const { boxes, heads, links, extent } = this;
    const perX = 0.5 / this.widest;
    const perY = 0.5 / this.tallest;
    for (let i = start; i < end; i++) {
      const at = 4 * boxes[i];
      const column = Math.floor(bounds[at] * perX) | 0;
      const row = Math.floor(bounds[at + 1] * perY) | 0;
      const bucket = hash(column, row) & (heads.length - 1);
      links[3 * i] = heads[bucket];
      links[3 * i + 1] = column;
      links[3 * i + 2] = row;
      heads[bucket] = i;
      if (bounds[at] < extent[0]) extent[0] = bounds[at];
      if (bounds[at + 1] < extent[1]) extent[1] = bounds[at + 1];
      if (bounds[at + 2] > extent[2]) extent[2] = bounds[at + 2];
      if (bounds[at + 3] > extent[3]) extent[3] = bounds[at + 3];
    }
  }

  private unlink(slot: number): void {
    const { heads, links } = this;
    const bucket = hash(links[3 * slot + 1], links[3 * slot + 2]) & (heads.length - 1);
    let before = -1;
    for (let i = heads[bucket]; i !== slot; i = links[3 * i]) before = i;
    if (before < 0) heads[bucket] = links[3 * slot];
    else links[3 * before] = links[3 * slot];
  }
}

/** Cells of one row take neighbouring buckets, so a search reads few cache lines. */
function hash(column: number, row: number): number {
  return (column + (Math.imul(row, 0x9e3779b1) >> 8)) | 0;
}

function touch(bounds: Float64Array, a: number, b: number): boolean {
  return (
    bounds[a] <= bounds[b + 2] &&
    bounds[b] <= bounds[a + 2] &&
    bounds[a + 1] <= bounds[b + 3] &&
    bounds[b + 1] <= bounds[a + 3]
  );
}
