import type { Canvas } from '../../draw/canvas.js';
import type { Paint } from '../../draw/paint/paint.js';
import { Vector2 } from '../../math/vector2.js';
import { type CellPage, PAGE_MASK, PAGE_SHIFT, PAGE_SIDE, placeInPage } from '../cells/cell-pages.js';
import type { TileCells } from '../cells/tile-cells.js';
import { drawPose } from './draw-pose.js';
import type { TileView } from './tile-view.js';

/** Something that is drawn between the lines of a layer. */
export interface BetweenLines {
  beforeLine(canvas: Canvas, line: number): void;
}

/** Draws the tiles in view as ordinary quads, which any paint can style, and which share a draw call with sprites. */
export class TileStream {
  private readonly corner = new Vector2(0.5, 0.5);

  constructor(
    private readonly cells: TileCells,
    private readonly view: TileView,
  ) {}

  /** With something `between`, lines run from the top whatever the render order. */
  draw(canvas: Canvas, paint: Paint, between: BetweenLines | null): void {
    const { pages, count, range } = this.view;
    const { renderOrder } = this.cells.grid;
    const isUpward = between === null && renderOrder.endsWith('up');
    const isLeftward = renderOrder.startsWith('left');
    for (let done = 0; done < count; ) {
      // The next band of pages that lie side by side.
      let first = isUpward ? count - 1 - done : done;
      let last = first;
      const { y } = pages[first];
      while (first > 0 && pages[first - 1].y === y) first--;
      while (last < count - 1 && pages[last + 1].y === y) last++;
      done += last - first + 1;
      for (let i = 0; i < PAGE_SIDE; i++) {
        const line = (y << PAGE_SHIFT) + (isUpward ? PAGE_MASK - i : i);
        if (line < range.firstLine || line > range.lastLine) continue;
        between?.beforeLine(canvas, line);
        for (let p = first; p <= last; p++) {
          this.drawLine(canvas, paint, pages[isLeftward ? first + last - p : p], line, isLeftward);
        }
      }
    }
  }

  private drawLine(canvas: Canvas, paint: Paint, { x, tiles }: CellPage, line: number, isLeftward: boolean): void {
    const { corner } = this;
    const { entries } = this.cells.palette;
    const { lattice } = this.cells.grid;
    const first = Math.max(this.view.range.firstColumn, x << PAGE_SHIFT);
    const last = Math.min(this.view.range.lastColumn, (x << PAGE_SHIFT) + PAGE_MASK);
    for (let i = first; i <= last; i++) {
      const column = isLeftward ? first + last - i : i;
      const place = tiles[placeInPage(column, line)];
      if (place === 0) continue;
      corner.x = lattice.leftOf(column, line);
      corner.y = lattice.topOf(column, line);
      drawPose(canvas, entries[place].shown, corner, paint);
    }
  }
}
