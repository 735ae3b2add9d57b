import type { GameRoot } from '../components/game-root.js';
import { PaintedComponent } from '../components/painted-component.js';
import { nodeOf, paintOf, setRole } from '../components/tree/node-access.js';
import { DRAWS_CHILDREN, TICKS } from '../components/tree/tree-node.js';
import { renderChildren } from '../components/walks/render-walk.js';
import type { Canvas } from '../draw/canvas.js';
import { checkOptions } from '../math/check-options.js';
import { checkFinite, refuse } from '../math/checks.js';
import { Rect } from '../math/rect.js';
import { checkPoint, type Point, type Vector2 } from '../math/vector2.js';
import { blocksOf, type TileData } from './cells/tile-block.js';
import { TileCells } from './cells/tile-cells.js';
import { type TileCell, type TileFilter, testOf } from './cells/tile-filter.js';
import { LayerPainter } from './drawing/layer-painter.js';
import type { TileArea } from './grids/lattice.js';
import { TileGrid } from './grids/tile-grid.js';
import { type CellSolidity, Solidity } from './solids/solidity.js';
import { type TileSolid, TileSolids } from './solids/tile-solids.js';
import type { TileClock, TileLayerOptions } from './tile-layer-options.js';
import type { Tile, Tileset } from './tilesets/tileset.js';
import { TilesetList } from './tilesets/tileset-list.js';

const OPTIONS = [
  'grid',
  'tilesets',
  'tiles',
  'values',
  'solid',
  'oneWay',
  'castsShadows',
  'useShapes',
  'sortOrigin',
  'clock',
];

/**
 * A layer of tiles, with no object for a cell and no bounds. Only what is in view costs time. Its children draw over
 * the tiles; with `sortChildrenByY`, those of priority 0 draw among them.
 */
export class TileLayerComponent<G extends GameRoot = GameRoot> extends PaintedComponent<G> {
  readonly grid: TileGrid;
  readonly tilesets: TilesetList;
  /** The time that its animated tiles show. */
  clock: TileClock;
  readonly #ownClock = { time: 0 };
  readonly #cells: TileCells;
  readonly #solidity: Solidity;
  readonly #painter: LayerPainter;
  #solid: TileFilter = false;
  #oneWay: TileFilter = false;
  #castsShadows: TileFilter = true;

  constructor(options: TileLayerOptions) {
    super(options);
    checkOptions('TileLayerComponent', options, OPTIONS);
    if (!options?.grid) refuse('grid', 'a TileGrid, or its options such as { cellSize }', options?.grid);
    const { grid, tilesets = [], tiles = [], values = [], sortOrigin } = options;
    this.grid = grid instanceof TileGrid ? grid : new TileGrid(grid);
    this.tilesets =
      tilesets instanceof TilesetList
        ? tilesets
        : new TilesetList(Array.isArray(tilesets) ? tilesets : [tilesets as Tileset]);
    this.clock = options.clock ?? this.#ownClock;
    this.#cells = new TileCells(this.tilesets, this.grid);
    this.#solidity = new Solidity(this.#cells, options.useShapes ?? true);
    this.#painter = new LayerPainter(this.#cells);
    if (sortOrigin !== undefined) this.sortOrigin = sortOrigin;
    this.solid = options.solid ?? false;
    this.oneWay = options.oneWay ?? false;
    this.castsShadows = options.castsShadows ?? true;
    for (const block of blocksOf('tiles', tiles)) this.#cells.setTiles(block);
    this.setValues(values);
    if (!options.size) this.size = this.#cells.farCorner();
    setRole(this, TICKS | DRAWS_CHILDREN);
  }

  /** In cells: the rectangle around all that was ever set. Its right and bottom are one past the last cell. */
  get cellBounds(): Rect {
    const { left, top, right, bottom } = this.#cells.bounds;
    return left < right ? Rect.fromLTRB(left, top, right, bottom) : Rect.fromLTRB(0, 0, 0, 0);
  }

  /** Rises whenever a tile, a value, `solid` or `oneWay` changes, so that you can tell when a cached path is stale. */
  get revision(): number {
    return this.#cells.version;
  }

  /** The cells that stop bodies and rays. */
  get solid(): TileFilter {
    return this.#solid;
  }
  set solid(filter: TileFilter) {
    this.#solidity.isSolid = testOf('solid', filter);
    this.#solid = filter;
    this.#cells.version++;
  }

  /** The cells that stop only what lands on them from above. */
  get oneWay(): TileFilter {
    return this.#oneWay;
  }
  set oneWay(filter: TileFilter) {
    this.#solidity.isOneWay = testOf('oneWay', filter);
    this.#oneWay = filter;
    this.#cells.version++;
  }

  /** Which of the `solid` cells stop light. */
  get castsShadows(): TileFilter {
    return this.#castsShadows;
  }
  set castsShadows(filter: TileFilter) {
    this.#solidity.castsShadow = testOf('castsShadows', filter);
    this.#castsShadows = filter;
  }

  /** With `sortChildrenByY`: how far below the top of its cell a tile counts as standing. */
  get sortOrigin(): number {
    return this.#painter.children.origin;
  }
  set sortOrigin(value: number) {
    this.#painter.children.origin = checkFinite('sortOrigin', value);
  }

  /** The tile in a cell, or null. */
  getTile(x: number, y: number): Tile | null {
    return this.#cells.entryAt(x, y)?.pose.tile ?? null;
  }

  /** The id in a cell, with its flags; 0 if it is empty. */
  getTileId(x: number, y: number): number {
    return this.#cells.entryAt(x, y)?.pose.id ?? 0;
  }

  /** Replaces all the tiles of a cell with one, by its id and any `TileFlags`. 0 empties it. */
  setTile(x: number, y: number, id: number): void {
    this.#cells.setTile(x, y, id);
    this.#painter.loose.clearCell(x, y);
  }

  /** Sets many cells. Zeros empty theirs. */
  setTiles(tiles: TileData): void {
    for (const block of blocksOf('tiles', tiles)) {
      this.#cells.setTiles(block);
      this.#painter.loose.clearBlock(block);
    }
  }

  /**
   * Lays a tile over all that are there, with its top-left corner at any point of the layer. If it exactly fills an
   * empty cell it becomes that cell's tile. Otherwise it is only a picture: never solid, and not sorted by y.
   */
  placeTile(id: number, position: Point, { opacity = 1 }: { opacity?: number } = {}): void {
    checkFinite('position', checkPoint('position', position).x + position.y);
    this.#painter.loose.place(id, position, checkFinite('opacity', opacity));
  }

  /** The game's own number for a cell; 0 if it has none. */
  getValue(x: number, y: number): number {
    return this.#cells.valueAt(x, y);
  }

  setValue(x: number, y: number, value: number): void {
    this.#cells.setValue(x, y, value);
  }

  setValues(values: TileData): void {
    for (const block of blocksOf('values', values)) this.#cells.setValues(block);
  }

  /** The cells that have a tile or a value and that pass the filter, row by row. */
  findCells(filter: TileFilter = true): TileCell[] {
    return this.#cells.select(testOf('filter', filter));
  }

  /** The cell at a point of the world. `grid.cellAt` takes the layer's own coordinates, and need not allocate. */
  worldToCell(point: Point): Vector2 {
    return this.grid.cellAt(this.absoluteToLocal(point));
  }

  /** The middle of a cell, in the world. */
  cellToWorld(x: number, y: number): Vector2 {
    return this.absolutePositionOf(this.grid.centerOf(x, y));
  }

  /** What `solid` and `oneWay` say of a cell. */
  solidityAt(x: number, y: number): CellSolidity {
    return this.#solidity.at(x, y);
  }

  /** The convex pieces of solid cells whose boxes touch `area`. Both are in the layer's own coordinates. */
  findSolids(area: TileArea, out = new TileSolids()): TileSolids {
    out.count = 0;
    if (this.#solid !== false || this.#oneWay !== false) this.#solidity.find(area, out);
    return out;
  }

  /** @internal Whether a piece that `findSolids` gave stops light. */
  _stopsLight({ oneWay, cellX, cellY }: TileSolid): boolean {
    return !oneWay && this.#solidity.stopsLight(cellX, cellY);
  }

  /** @internal */
  override _tick(dt: number): void {
    this.#ownClock.time += dt;
  }

  /** @internal */
  override _unmount(): void {
    this.#painter.release();
  }

  /** @internal */
  override _renderChildren(canvas: Canvas): void {
    const paint = paintOf(this) ?? canvas.plainPaint;
    const node = nodeOf(this);
    this.#cells.palette.showAt(this.clock);
    if (this.sortChildrenByY && node.children) {
      this.#painter.drawSorted(canvas, paint, node);
      return;
    }
    this.#painter.draw(canvas, paint);
    renderChildren(node, canvas);
  }
}
