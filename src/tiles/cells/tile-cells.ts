import { checkInteger, show } from '../../math/checks.js';
import { Rect } from '../../math/rect.js';
import type { Point } from '../../math/vector2.js';
import { Extent, type Lattice, MAX_CELL } from '../grids/lattice.js';
import type { TileGrid } from '../grids/tile-grid.js';
import { TileFlags } from '../tilesets/tile-flags.js';
import type { TilesetList } from '../tilesets/tileset-list.js';
import { CellPages, PAGE_CELLS, PAGE_MASK, PAGE_SHIFT, PAGE_SIDE, placeInPage } from './cell-pages.js';
import type { TileBlock } from './tile-block.js';
import type { TileCell } from './tile-filter.js';
import { type PaletteEntry, TilePalette } from './tile-palette.js';

/** What a layer holds, by cell: a tile and a value. */
export class TileCells {
  readonly pages = new CellPages();
  readonly palette: TilePalette;
  /** Every cell that was written, in cells; the right and bottom are one past the last. */
  readonly bounds = new Extent();
  /** Rises with each change. */
  version = 0;
  private readonly lattice: Lattice;

  constructor(
    private readonly tilesets: TilesetList,
    readonly grid: TileGrid,
  ) {
    this.palette = new TilePalette(tilesets, grid);
    this.lattice = grid.lattice;
  }

  entryAt(x: number, y: number): PaletteEntry | null {
    if (!isCell(x, y)) return null;
    const column = this.lattice.columnOf(x, y);
    const line = this.lattice.lineOf(x, y);
    return this.palette.entries[this.pages.find(column, line)?.tiles[placeInPage(column, line)] ?? 0];
  }

  valueAt(x: number, y: number): number {
    if (!isCell(x, y)) return 0;
    const column = this.lattice.columnOf(x, y);
    const line = this.lattice.lineOf(x, y);
    return this.pages.find(column, line)?.values?.[placeInPage(column, line)] ?? 0;
  }

  setTile(x: number, y: number, id: number): void {
    isCell(x, y, true);
    this.writeTile(x, y, id);
    if (id !== 0) this.include(x, y, 1, 1);
  }

  setValue(x: number, y: number, value: number): void {
    isCell(x, y, true);
    this.writeValue(x, y, value);
    if (value !== 0) this.include(x, y, 1, 1);
  }

  setTiles({ x, y, width, data }: Required<TileBlock>): void {
    this.include(x, y, width, data.length / width);
    for (let at = 0, row = y; at < data.length; at += width, row++) {
      if (this.lattice.kind !== 'rows') for (let i = 0; i < width; i++) this.writeTile(x + i, row, data[at + i]);
      else for (let i = 0; i < width; ) i += this.writeRun(x + i, row, data, at + i, width - i);
    }
  }

  setValues({ x, y, width, data }: Required<TileBlock>): void {
    this.include(x, y, width, data.length / width);
    for (let at = 0, row = y; at < data.length; row++) {
      for (let i = 0; i < width; i++) this.writeValue(x + i, row, data[at++]);
    }
  }

  /** The cells that hold anything and pass the test, row by row. */
  select(test: (cell: TileCell) => boolean): TileCell[] {
    const { lattice } = this;
    const found: TileCell[] = [];
    for (const page of [...this.pages.sorted()]) {
      for (let at = 0; at < PAGE_CELLS; at++) {
        const pose = this.palette.entries[page.tiles[at]]?.pose;
        const value = page.values?.[at] ?? 0;
        if (!pose && value === 0) continue;
        const column = (page.x << PAGE_SHIFT) + (at & PAGE_MASK);
        const line = (page.y << PAGE_SHIFT) + (at >> PAGE_SHIFT);
        const [x, y] = [lattice.xOf(column, line), lattice.yOf(column, line)];
        const cell = { x, y, id: pose?.id ?? 0, tile: pose?.tile ?? null, value };
        if (test(cell)) found.push(cell);
      }
    }
    return found.sort((a, b) => a.y - b.y || a.x - b.x);
  }

  /** The greatest x and y that the cells within the bounds reach, in the layer's units; at least 0. */
  farCorner(): Point {
    const { left, top, right, bottom } = this.bounds;
    const extent = new Extent();
    extent.include(0, 0);
    // Staggering can put the last but one further out than the last.
    const ends = (first: number, end: number) => (first < end ? [first, Math.max(first, end - 2), end - 1] : []);
    for (const x of ends(left, right)) {
      for (const y of ends(top, bottom)) extent.includeArea(Rect.enclosing(this.grid.cornersOf(x, y)));
    }
    return { x: extent.right, y: extent.bottom };
  }

  /** The place of an id in the palette. The cell is for the error. */
  placeOf(id: number, x: number, y: number): number {
    const place = id === (id | 0) || id === id >>> 0 ? this.palette.placeOf(id | 0) : -1;
    return place >= 0 ? place : this.refuseTile(id, x, y);
  }

  private refuseTile(id: number, x: number, y: number): never {
    const ranges = this.tilesets.entries.map(
      ({ tileset, firstId }) => `"${tileset.name}" has ${firstId} to ${firstId + tileset.idCount - 1}`,
    );
    const plain = id === id >>> 0 || id < -1e6 ? id & TileFlags.idMask : id;
    const known = ['0 is empty', ...ranges].join(', ');
    throw new RangeError(`Cell (${x}, ${y}) is given the tile ${show(plain)}, which no tileset has: ${known}.`);
  }

  private writeTile(x: number, y: number, id: number): void {
    const place = this.placeOf(id, x, y);
    const column = this.lattice.columnOf(x, y);
    const line = this.lattice.lineOf(x, y);
    const page = place === 0 ? this.pages.find(column, line) : this.pages.open(column, line);
    const at = placeInPage(column, line);
    if (page === undefined || page.tiles[at] === place) return;
    page.setTile(at, place);
    this.version++;
  }

  /** Writes cells that lie side by side, up to the end of their page, which it looks up once. Returns how many. */
  private writeRun(x: number, y: number, data: ArrayLike<number>, from: number, most: number): number {
    const count = Math.min(most, PAGE_SIDE - (x & PAGE_MASK));
    const start = placeInPage(x, y);
    let page = this.pages.find(x, y);
    this.version++;
    for (let i = 0; i < count; i++) {
      const id = data[from + i];
      const place = id === 0 ? 0 : this.placeOf(id, x + i, y);
      if (place !== 0) page ??= this.pages.open(x, y);
      page?.setTile(start + i, place);
    }
    return count;
  }

  private writeValue(x: number, y: number, value: number): void {
    if (value !== (value | 0)) checkInteger(`The value of cell (${x}, ${y})`, value, -(2 ** 31), 2 ** 31 - 1);
    if (value === this.valueAt(x, y)) return;
    const column = this.lattice.columnOf(x, y);
    const line = this.lattice.lineOf(x, y);
    const page = this.pages.open(column, line);
    page.values ??= new Int32Array(PAGE_CELLS);
    page.values[placeInPage(column, line)] = value;
    this.version++;
  }

  private include(x: number, y: number, width: number, height: number): void {
    if (height === 0) return;
    this.bounds.include(x, y);
    this.bounds.include(x + width, y + height);
  }
}

/** Whether a layer can have this cell. A fraction always throws; with `isNeeded`, so does a cell too far away. */
function isCell(x: number, y: number, isNeeded = false): boolean {
  const isNear = Math.abs(x) <= MAX_CELL && Math.abs(y) <= MAX_CELL;
  if (Number.isInteger(x) && Number.isInteger(y) && (isNear || !isNeeded)) return isNear;
  throw new RangeError(
    `A cell is two whole numbers within ±${MAX_CELL}, but this is (${show(x)}, ${show(y)}). cellAt finds the cell of a point.`,
  );
}
