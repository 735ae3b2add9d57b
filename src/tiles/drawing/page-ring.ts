import { RetainedBuffer } from '../../draw/buffers/retained-buffer.js';
import { TILE_ROW_SHIFT } from '../../draw/commands/tiles-command.js';
import { type CellPage, PAGE_CELLS, PAGE_SHIFT } from '../cells/cell-pages.js';
import type { TileView } from './tile-view.js';

const PAGE_WORDS = PAGE_CELLS / 2;

/** The pages around one view, on the GPU. A page is sent when it comes into view or changes, and at no other time. */
export class PageRing {
  readonly buffer: RetainedBuffer;
  /** The palette places that its pages in view hold: only the first `usedCount`. */
  readonly used: number[] = [];
  usedCount = 0;
  private readonly cells: Uint16Array;
  private readonly held: (CellPage | null)[];
  private readonly versions: Float64Array;
  /** For each slot, the `turn` in which it was last in view; 0 once its cells no longer count in `uses`. */
  private readonly shownIn: Float64Array;
  private turn = 0;
  /** How many cells hold each place. */
  private uses = new Int32Array(0);
  private hasNewPlaces = false;

  /** The size is in pages. */
  constructor(
    readonly width: number,
    readonly height: number,
  ) {
    this.buffer = new RetainedBuffer(1 << (TILE_ROW_SHIFT - 1), width * height * PAGE_WORDS);
    this.buffer.extend(width * height * PAGE_WORDS);
    this.cells = new Uint16Array(this.buffer.words.buffer);
    this.held = Array.from({ length: width * height }, () => null);
    this.versions = new Float64Array(width * height);
    this.shownIn = new Float64Array(width * height);
  }

  /** Brings in the pages of a view that fits. `places` is the length of the palette. */
  show({ range, pages, count }: TileView, places: number): void {
    if (this.uses.length < places) {
      const uses = new Int32Array(2 * places);
      uses.set(this.uses);
      this.uses = uses;
    }
    const { shownIn } = this;
    const turn = ++this.turn;
    let next = 0;
    for (let y = range.firstLine >> PAGE_SHIFT; y <= range.lastLine >> PAGE_SHIFT; y++) {
      for (let x = range.firstColumn >> PAGE_SHIFT; x <= range.lastColumn >> PAGE_SHIFT; x++) {
        const page = next < count && pages[next].x === x && pages[next].y === y ? pages[next++] : null;
        const slot = wrap(y, this.height) * this.width + wrap(x, this.width);
        if (this.held[slot] !== page || (page !== null && this.versions[slot] !== page.version)) this.fill(slot, page);
        if (shownIn[slot] === 0) this.count(slot, 1);
        shownIn[slot] = turn;
      }
    }
    for (let slot = 0; slot < shownIn.length; slot++) if (shownIn[slot] !== turn) this.forget(slot);
    if (!this.hasNewPlaces) return;
    this.hasNewPlaces = false;
    this.usedCount = 0;
    for (let place = 1; place < places; place++) if (this.uses[place] > 0) this.used[this.usedCount++] = place;
  }

  private fill(slot: number, page: CellPage | null): void {
    const { cells } = this;
    this.forget(slot);
    const start = slot * PAGE_CELLS;
    for (let i = 0; i < PAGE_CELLS; i++) {
      const place = page === null ? 0 : page.tiles[i];
      if (place === cells[start + i]) continue;
      cells[start + i] = place;
      this.buffer.touch((start + i) >> 1);
    }
    this.held[slot] = page;
    this.versions[slot] = page === null ? 0 : page.version;
  }

  private forget(slot: number): void {
    if (this.shownIn[slot] !== 0) this.count(slot, -1);
    this.shownIn[slot] = 0;
  }

  private count(slot: number, change: number): void {
    const { cells, uses } = this;
    for (let at = slot * PAGE_CELLS; at < (slot + 1) * PAGE_CELLS; at++) uses[cells[at]] += change;
    this.hasNewPlaces = true;
  }
}

/** The remainder that is never negative. */
export function wrap(value: number, length: number): number {
  return value >= 0 ? value % length : length - 1 - (~value % length);
}
