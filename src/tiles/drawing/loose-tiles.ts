import type { Canvas } from '../../draw/canvas.js';
import type { Paint } from '../../draw/paint/paint.js';
import { type Point, Vector2 } from '../../math/vector2.js';
import { CellPages, placeInPage } from '../cells/cell-pages.js';
import type { TileBlock } from '../cells/tile-block.js';
import type { TileCells } from '../cells/tile-cells.js';
import type { PaletteEntry } from '../cells/tile-palette.js';
import { Extent, LatticeRange, type TileArea } from '../grids/lattice.js';
import { drawPose } from './draw-pose.js';

/** This many tiles in a row are culled as one. */
const RUN_LENGTH = 32;
/** Tiles that only touch a cell do not cover it. */
const INSET = 1e-3;

/** `x` and `y` are where the top left of its cell's box would be. */
interface LooseTile extends Point {
  readonly entry: PaletteEntry;
  readonly opacity: number;
}

/** Tiles that no cell can hold, since they are off the grid, see-through or on top of another. They keep their order. */
export class LooseTiles {
  private readonly runs: { tiles: LooseTile[]; extent: Extent }[] = [];
  /** Holds 1 for each cell that one of them may overlap. */
  private readonly covered = new CellPages();

  constructor(private readonly cells: TileCells) {}

  /** Puts a tile on top of all so far: in a cell if that looks the same, and otherwise in this list. */
  place(id: number, position: Point, opacity: number): void {
    const { cells } = this;
    const { grid, palette } = cells;
    const cell = grid.cellAt(Vector2.from(position).add(grid.middle));
    const entry = palette.entries[cells.placeOf(id, cell.x, cell.y)];
    if (!entry) return;
    const { extent } = entry.pose;
    const tile = { x: position.x - extent.left, y: position.y - extent.top, entry, opacity };
    const box = grid.boxOf(cell.x, cell.y);
    const fillsBox = box.left === position.x && box.top === position.y && this.isCellSized(extent);
    if (fillsBox && opacity === 1 && !cells.entryAt(cell.x, cell.y) && !this.covers(cell.x, cell.y)) {
      cells.setTile(cell.x, cell.y, id);
    } else this.add(tile);
  }

  /** Removes those whose middle is in a cell. */
  clearCell(x: number, y: number): void {
    if (!this.covers(x, y)) return;
    const middle = new Vector2();
    const isElsewhere = (tile: LooseTile) => {
      const { left, top, right, bottom } = tile.entry.pose.extent;
      const cell = this.cells.grid.cellAt(middle.setValues(tile.x + (left + right) / 2, tile.y + (top + bottom) / 2));
      return cell.x !== x || cell.y !== y;
    };
    const box = this.cells.grid.boxOf(x, y);
    for (const run of this.runs) if (overlap(run.extent, box)) run.tiles = run.tiles.filter(isElsewhere);
  }

  clearBlock({ x, y, width, data }: Required<TileBlock>): void {
    if (this.runs.length === 0) return;
    for (let at = 0; at < data.length; at++) this.clearCell(x + (at % width), y + Math.floor(at / width));
  }

  draw(canvas: Canvas, paint: Paint, visible: TileArea): void {
    for (let r = 0; r < this.runs.length; r++) {
      const { tiles, extent } = this.runs[r];
      if (!overlap(extent, visible)) continue;
      for (let i = 0; i < tiles.length; i++) {
        const tile = tiles[i];
        const isFaded = tile.opacity < 1;
        if (isFaded) {
          canvas.save();
          canvas.multiplyOpacity(tile.opacity);
        }
        drawPose(canvas, tile.entry.shown, tile, paint);
        if (isFaded) canvas.restore();
      }
    }
  }

  private isCellSized({ left, top, right, bottom }: TileArea): boolean {
    const { orientation, boxSize } = this.cells.grid;
    return orientation === 'orthogonal' && left === 0 && top === 0 && right === boxSize.x && bottom === boxSize.y;
  }

  private covers(x: number, y: number): boolean {
    const { lattice } = this.cells.grid;
    const column = lattice.columnOf(x, y);
    const line = lattice.lineOf(x, y);
    return this.covered.find(column, line)?.tiles[placeInPage(column, line)] === 1;
  }

  private add(tile: LooseTile): void {
    const { lattice, boxSize } = this.cells.grid;
    const area = new Extent();
    for (const { extent } of [tile.entry.pose, ...tile.entry.frames]) {
      area.include(tile.x + extent.left, tile.y + extent.top);
      area.include(tile.x + extent.right, tile.y + extent.bottom);
    }
    if ((this.runs.at(-1)?.tiles.length ?? RUN_LENGTH) >= RUN_LENGTH)
      this.runs.push({ tiles: [], extent: new Extent() });
    const run = this.runs[this.runs.length - 1];
    run.tiles.push(tile);
    run.extent.includeArea(area);
    const box = { left: INSET, top: INSET, right: boxSize.x - INSET, bottom: boxSize.y - INSET };
    const range = lattice.cover(area, box, new LatticeRange());
    for (let line = range.firstLine; line <= range.lastLine; line++) {
      for (let column = range.firstColumn; column <= range.lastColumn; column++) {
        this.covered.open(column, line).setTile(placeInPage(column, line), 1);
      }
    }
  }
}

function overlap(a: TileArea, b: TileArea): boolean {
  return a.left <= b.right && b.left <= a.right && a.top <= b.bottom && b.top <= a.bottom;
}
