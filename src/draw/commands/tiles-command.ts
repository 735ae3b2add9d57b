import type { WordBuffer } from '../buffers/word-buffer.js';
import { QuadsCommand } from './quads-command.js';

/** A page of cells is 2^5 columns by 2^5 lines. */
export const TILE_PAGE_SHIFT = 5;
/** A row of the cells' texture holds 2^13 of them, of 16 bits each. */
export const TILE_ROW_SHIFT = 13;

/**
 * A rectangle of cells, each drawn as the quad that it names. `quads` holds those looks, with corners in columns and
 * lines from the cell's own place, and the number of their texture in place of a colour. Look 0 is an empty cell.
 */
export class TilesCommand extends QuadsCommand {
  /** Pages one after another: the rows of a ring, which wraps both ways so that panning moves nothing. */
  cells: WordBuffer | null = null;
  /** The first column and line to draw, counted from a page's corner; then 1 or −1, the direction of each. */
  readonly walk = new Int32Array(4);
  /** Where that page is in the ring, then the ring's width and height in pages. */
  readonly ring = new Int32Array(4);
  /** Columns in a line, the number of the texture whose looks are drawn, and the flags of the paint. */
  readonly pass = new Int32Array(3);
  /** Columns of skew for each line, lines of skew for each column, the shift of odd lines, and 1 / columns. */
  readonly lattice = new Float32Array(4);

  override release(): void {
    super.release();
    this.cells = null;
  }
}
