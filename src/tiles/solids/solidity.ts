import { type CellPage, PAGE_MASK, PAGE_SHIFT, PageList, placeInPage } from '../cells/cell-pages.js';
import type { TileCells } from '../cells/tile-cells.js';
import type { TileCell } from '../cells/tile-filter.js';
import { Extent, LatticeRange, type TileArea } from '../grids/lattice.js';
import type { Tile } from '../tilesets/tileset.js';
import { CellShape, shapesOf } from './cell-shapes.js';
import type { TileSolids } from './tile-solids.js';

/** How a cell stops things. */
export type CellSolidity = 'none' | 'solid' | 'oneWay';

class ReusedCell implements TileCell {
  x = 0;
  y = 0;
  id = 0;
  tile: Tile | null = null;
  value = 0;
}

/** Says which cells of a layer are solid, and finds their shapes. */
export class Solidity {
  isSolid: (cell: TileCell) => boolean = () => false;
  isOneWay: (cell: TileCell) => boolean = () => false;
  castsShadow: (cell: TileCell) => boolean = () => true;
  private readonly wholeCell: readonly CellShape[];
  /** By place in the palette. */
  private readonly shapes: (readonly CellShape[])[];
  /** How far any shape reaches from the top left of its cell's box. */
  private readonly reach = new Extent();
  private readonly range = new LatticeRange();
  private readonly found = new PageList();
  private readonly cell = new ReusedCell();

  constructor(
    private readonly cells: TileCells,
    private readonly usesShapes: boolean,
  ) {
    const { outline } = cells.grid;
    const corners = outline.flatMap((x, i) => (i % 2 ? [] : [{ x, y: outline[i + 1] }]));
    this.wholeCell = [new CellShape(corners, false)];
    this.shapes = [this.wholeCell];
    this.reach.includeArea(this.wholeCell[0].extent);
  }

  at(x: number, y: number): CellSolidity {
    const { cells } = this;
    const value = cells.valueAt(x, y);
    const pose = cells.entryAt(x, y)?.pose;
    if (!pose && value === 0) return 'none';
    const { cell } = this;
    cell.x = x;
    cell.y = y;
    cell.id = pose ? pose.id : 0;
    cell.tile = pose ? pose.tile : null;
    cell.value = value;
    return this.isOneWay(cell) ? 'oneWay' : this.isSolid(cell) ? 'solid' : 'none';
  }

  stopsLight(x: number, y: number): boolean {
    return this.at(x, y) === 'solid' && this.castsShadow(this.cell);
  }

  /** Appends the pieces whose boxes touch `area`. */
  find(area: TileArea, out: TileSolids): void {
    const { cells, range } = this;
    if (this.shapes.length < cells.palette.entries.length) this.cutNewShapes();
    const { pages, count } = cells.pages.collect(cells.grid.lattice.cover(area, this.reach, range), this.found);
    for (let i = 0; i < count; i++) {
      const page = pages[i];
      const lastLine = Math.min(range.lastLine, (page.y << PAGE_SHIFT) + PAGE_MASK);
      const lastColumn = Math.min(range.lastColumn, (page.x << PAGE_SHIFT) + PAGE_MASK);
      for (let line = Math.max(range.firstLine, page.y << PAGE_SHIFT); line <= lastLine; line++) {
        for (let column = Math.max(range.firstColumn, page.x << PAGE_SHIFT); column <= lastColumn; column++) {
          const at = placeInPage(column, line);
          if (page.tiles[at] !== 0 || page.values?.[at]) this.addCell(page, column, line, area, out);
        }
      }
    }
  }

  private addCell(page: CellPage, column: number, line: number, area: TileArea, out: TileSolids): void {
    const { lattice } = this.cells.grid;
    const cellX = lattice.xOf(column, line);
    const cellY = lattice.yOf(column, line);
    const solidity = this.at(cellX, cellY);
    if (solidity === 'none') return;
    const place = page.tiles[placeInPage(column, line)];
    const shapes = this.shapes[place];
    const x = lattice.leftOf(column, line);
    const y = lattice.topOf(column, line);
    for (let i = 0; i < shapes.length; i++) {
      const { extent, points, isBox, oneWay } = shapes[i];
      if (x + extent.left > area.right || x + extent.right < area.left) continue;
      if (y + extent.top > area.bottom || y + extent.bottom < area.top) continue;
      const solid = out._next();
      if (solid.points.length < points.length) solid.points = new Float64Array(points.length);
      for (let k = 0; k < points.length; k += 2) {
        solid.points[k] = x + points[k];
        solid.points[k + 1] = y + points[k + 1];
      }
      solid.pointCount = points.length >> 1;
      solid.left = x + extent.left;
      solid.top = y + extent.top;
      solid.right = x + extent.right;
      solid.bottom = y + extent.bottom;
      solid.isBox = isBox;
      solid.oneWay = oneWay || solidity === 'oneWay';
      solid.cellX = cellX;
      solid.cellY = cellY;
      solid.tile = place === 0 ? null : this.cells.palette.entries[place].pose.tile;
    }
  }

  private cutNewShapes(): void {
    for (const { pose } of this.cells.palette.entries.slice(this.shapes.length)) {
      const shapes = this.usesShapes && pose.tile.shapes.length > 0 ? shapesOf(pose) : this.wholeCell;
      for (const { extent } of shapes) this.reach.includeArea(extent);
      this.shapes.push(shapes);
    }
  }
}
