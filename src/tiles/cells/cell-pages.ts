import { TILE_PAGE_SHIFT } from '../../draw/commands/tiles-command.js';
import type { LatticeRange } from '../grids/lattice.js';

/** Pages are kept as the GPU reads them, so that sending one is a plain copy. */
export const PAGE_SHIFT = TILE_PAGE_SHIFT;
export const PAGE_SIDE = 1 << PAGE_SHIFT;
export const PAGE_MASK = PAGE_SIDE - 1;
export const PAGE_CELLS = PAGE_SIDE * PAGE_SIDE;

/** A square of cells. `x` and `y` count pages. */
export class CellPage {
  /** Each cell's place in the layer's palette; 0 is empty. It is widened when one does not fit. */
  tiles: Uint16Array | Uint32Array = new Uint16Array(PAGE_CELLS);
  /** The game's own number for each cell, once any is set. */
  values: Int32Array | null = null;
  /** Rises when `tiles` changes. */
  version = 0;

  constructor(
    readonly x: number,
    readonly y: number,
  ) {}

  setTile(at: number, index: number): void {
    if (index > 0xffff && this.tiles instanceof Uint16Array) this.tiles = Uint32Array.from(this.tiles);
    this.tiles[at] = index;
    this.version++;
  }
}

/** Some pages, line by line. The array keeps its length, so that filling it again allocates nothing. */
export class PageList {
  readonly pages: CellPage[] = [];
  count = 0;
}

/** A cell's place in its page. */
export function placeInPage(column: number, line: number): number {
  return ((line & PAGE_MASK) << PAGE_SHIFT) | (column & PAGE_MASK);
}

/** The cells of a layer, by lattice column and line. Only pages that were written to exist, so it may be very sparse. */
export class CellPages {
  private readonly bands = new Map<number, Map<number, CellPage>>();
  private readonly all: CellPage[] = [];
  private isSorted = true;
  private last: CellPage | undefined;

  get count(): number {
    return this.all.length;
  }

  /** The page of a cell, if there is one. */
  find(column: number, line: number): CellPage | undefined {
    const x = column >> PAGE_SHIFT;
    const y = line >> PAGE_SHIFT;
    if (this.last === undefined || this.last.x !== x || this.last.y !== y) this.last = this.bands.get(y)?.get(x);
    return this.last;
  }

  /** The page of a cell, made if need be. */
  open(column: number, line: number): CellPage {
    const known = this.find(column, line);
    if (known) return known;
    const page = new CellPage(column >> PAGE_SHIFT, line >> PAGE_SHIFT);
    this.bands.set(page.y, (this.bands.get(page.y) ?? new Map()).set(page.x, page));
    this.isSorted &&= this.all.length === 0 || compare(this.all[this.all.length - 1], page) < 0;
    this.all.push(page);
    return page;
  }

  /** Every page, line by line. */
  sorted(): readonly CellPage[] {
    if (!this.isSorted) this.all.sort(compare);
    this.isSorted = true;
    return this.all;
  }

  /** Finds the pages in a range, in a time that follows their number and not the range's size. */
  collect(range: LatticeRange, out: PageList): PageList {
    const all = this.sorted();
    const left = range.firstColumn >> PAGE_SHIFT;
    const right = range.lastColumn >> PAGE_SHIFT;
    const bottom = range.lastLine >> PAGE_SHIFT;
    out.count = 0;
    if (range.firstLine > range.lastLine || range.firstColumn > range.lastColumn) return out;
    let i = this.search(left, range.firstLine >> PAGE_SHIFT, 0);
    while (i < all.length && all[i].y <= bottom) {
      const page = all[i];
      if (page.x < left) i = this.search(left, page.y, i);
      else if (page.x > right) i = page.y === bottom ? all.length : this.search(left, page.y + 1, i);
      else out.pages[out.count++] = all[i++];
    }
    return out;
  }

  /** The first page from `low` on that is not before (x, y). */
  private search(x: number, y: number, low: number): number {
    const { all } = this;
    let high = all.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (all[middle].y < y || (all[middle].y === y && all[middle].x < x)) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}

function compare(a: CellPage, b: CellPage): number {
  return a.y - b.y || a.x - b.x;
}
