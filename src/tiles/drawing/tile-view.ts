import type { Canvas } from '../../draw/canvas.js';
import { VisibleBox } from '../../draw/visible-box.js';
import { PAGE_MASK, PAGE_SHIFT, PageList } from '../cells/cell-pages.js';
import type { TileCells } from '../cells/tile-cells.js';
import { LatticeRange } from '../grids/lattice.js';

/** The part of a layer that the canvas can show. */
export class TileView extends PageList {
  readonly box = new VisibleBox();
  /** It ends where the pages do. */
  readonly range = new LatticeRange();

  /** False if nothing at all can show. */
  read(canvas: Canvas, { pages, palette, grid }: TileCells): boolean {
    const { range } = this;
    this.count = 0;
    if (!this.box.read(canvas)) return false;
    pages.collect(grid.lattice.cover(this.box, palette.reach, range), this);
    if (this.count === 0) return true;
    let left = this.pages[0].x;
    let right = left;
    for (let i = 1; i < this.count; i++) {
      left = Math.min(left, this.pages[i].x);
      right = Math.max(right, this.pages[i].x);
    }
    range.firstColumn = Math.max(range.firstColumn, left << PAGE_SHIFT);
    range.lastColumn = Math.min(range.lastColumn, (right << PAGE_SHIFT) + PAGE_MASK);
    range.firstLine = Math.max(range.firstLine, this.pages[0].y << PAGE_SHIFT);
    range.lastLine = Math.min(range.lastLine, (this.pages[this.count - 1].y << PAGE_SHIFT) + PAGE_MASK);
    return true;
  }
}
