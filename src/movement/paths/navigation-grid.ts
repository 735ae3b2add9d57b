import { nodeOf } from '../../components/tree/node-access.js';
import { absoluteToLocal, localToAbsolute } from '../../components/walks/hit-test.js';
import { checkFinite, checkInteger, checkPositive, refuse } from '../../math/checks.js';
import { Rect } from '../../math/rect.js';
import { checkPoint, type Point, Vector2 } from '../../math/vector2.js';
import type { TileCell } from '../../tiles/cells/tile-filter.js';
import type { TileLayerComponent } from '../../tiles/tile-layer-component.js';
import { CellGraph } from './cell-graph.js';
import { type CellLayout, RowLayout } from './cell-layout.js';
import { CellSearch } from './cell-search.js';

/** The settings of a {@link NavigationGrid} over plain numbers. */
export interface NavigationGridOptions {
  /** Tells these settings from those for a layer. */
  layer?: undefined;
  /** An array of rows, or all the rows in one flat array. They are read once. */
  cells: readonly ArrayLike<number>[] | { readonly width: number; readonly data: ArrayLike<number> };
  /** What it costs to cross a cell: above 0, or Infinity for a wall. Default: 1 where it holds 0, and else a wall. */
  cost?: (value: number, x: number, y: number) => number;
  /** In world units. Default (1, 1). */
  cellSize?: Point;
  /** Where the top-left corner of cell (0, 0) is in the world. Default (0, 0). */
  origin?: Point;
  /** Whether ways may go diagonally, which they never do past the corner of a wall. Default true. */
  diagonals?: boolean;
}

/** The settings of a {@link NavigationGrid} over a tile layer, whose solid cells are its walls. */
export interface LayerNavigationOptions {
  /** Of any orientation. The grid follows it as it moves, and reads it again after its tiles change. */
  layer: TileLayerComponent;
  /** What it costs to cross a cell that is not solid: above 0, or Infinity for a wall. Default 1. */
  cost?: (cell: TileCell) => number;
  /** The cells to search. Default: the layer's `cellBounds`. */
  cellBounds?: Rect;
  /** Whether ways may go diagonally, which they never do past the corner of a wall. Default true. */
  diagonals?: boolean;
}

/** The settings of one search for a path. */
export interface FindPathOptions {
  /** Whether a goal that cannot be reached gives the way to the nearest cell that can, and not null. Default false. */
  allowPartial?: boolean;
  /** Ways that cost more are not searched. Default: no limit. */
  maxCost?: number;
}

/** Cells with costs, to find ways through. A step costs its length in cells times the cost of the cell it enters. */
export class NavigationGrid {
  /** @internal Rises whenever a cost changes. */
  _version = 0;
  readonly #layout: CellLayout;
  readonly #source: LayerNavigationOptions | undefined;
  #graph: CellGraph | undefined;
  #search: CellSearch | undefined;
  #layerRevision = -1;
  /** What `setCost` has laid over a layer. */
  readonly #overrides = new Map<string, [cell: Point, cost: number]>();

  constructor(options: NavigationGridOptions | LayerNavigationOptions) {
    if (options?.layer !== undefined) {
      if (!options.layer?.grid) refuse('layer', 'a TileLayerComponent', options.layer);
      this.#source = { ...options };
      this.#layout = options.layer.grid;
      this._current();
    } else {
      this.#graph = graphOfCells(options);
      this.#layout = this.#graph.layout;
    }
  }

  /** The cells that it has. Its right and bottom are one past the last. */
  get cellBounds(): Rect {
    return this._current().bounds;
  }

  /** Infinity for a wall, and outside the bounds. */
  getCost(x: number, y: number): number {
    const graph = this._current();
    return graph.costs[graph.numberOf(checkCell({ x, y }))] ?? Infinity;
  }

  /** Above 0, or Infinity for a wall. Over a layer, it holds whatever becomes of the tile. */
  setCost(x: number, y: number, cost: number): void {
    const graph = this._current();
    const cell = checkCell({ x, y });
    if (graph.numberOf(cell) < 0) throw new RangeError(`Cell (${x}, ${y}) is outside the grid, ${graph.bounds}.`);
    if (cost !== this.getCost(x, y)) this._version++;
    graph.setCost(cell, cost);
    if (this.#source) this.#overrides.set(`${x} ${y}`, [cell, cost]);
  }

  /** The cell at a point of the world. */
  worldToCell(point: Point, out = new Vector2()): Vector2 {
    return this.#layout.cellAt(this.#source ? absoluteToLocal(nodeOf(this.#source.layer), point, out) : point, out);
  }

  /** The middle of a cell, in the world. */
  cellToWorld(x: number, y: number, out = new Vector2()): Vector2 {
    this.#layout.centerOf(x, y, out);
    return this.#source ? localToAbsolute(nodeOf(this.#source.layer), out, out) : out;
  }

  /** The cheapest way between two points of the world, as the middles of its cells, both ends included; or null. */
  findPath(from: Point, to: Point, options?: FindPathOptions): Vector2[] | null {
    const cells = this.findCellPath(
      this.worldToCell(checkPlace('from', from)),
      this.worldToCell(checkPlace('to', to)),
      options,
    );
    return cells?.map((cell) => this.cellToWorld(cell.x, cell.y, cell)) ?? null;
  }

  /** The same, from cell to cell. It may begin in a wall. */
  findCellPath(from: Point, to: Point, { allowPartial, maxCost = Infinity }: FindPathOptions = {}): Vector2[] | null {
    const graph = this._current();
    const start = graph.numberOf(checkCell(from));
    const goal = graph.numberOf(checkCell(to));
    if (!(maxCost >= 0)) refuse('maxCost', 'a number of 0 or more', maxCost);
    if (start < 0 || !(allowPartial || goal === start || graph.costs[goal] < Infinity)) return null;
    if (this.#search?.graph !== graph) this.#search = new CellSearch(graph);
    const end = this.#search.seek(start, Vector2.from(to), maxCost);
    if (end !== goal && !allowPartial) return null;
    const path: Vector2[] = [];
    for (let cell = end; cell >= 0; cell = this.#search.previous[cell]) path.push(graph.cellOf(cell, new Vector2()));
    return path.reverse();
  }

  /** @internal Its cells, read again if its layer has changed. */
  _current(): CellGraph {
    if (this.#source && this.#source.layer.revision !== this.#layerRevision) this.#readLayer(this.#source);
    return this.#graph as CellGraph;
  }

  #readLayer({ layer, cost, cellBounds: bounds = layer.cellBounds, diagonals = true }: LayerNavigationOptions): void {
    for (const corner of bounds.corners) checkCell(corner);
    const isSame = this.#graph && `${this.#graph.bounds}` === `${bounds}`;
    const graph = isSame ? (this.#graph as CellGraph) : new CellGraph(layer.grid, bounds, diagonals);
    for (let y = bounds.top; y < bounds.bottom; y++) {
      for (let x = bounds.left; x < bounds.right; x++) {
        if (layer.solidityAt(x, y) === 'solid') graph.setCost({ x, y }, Infinity);
        else graph.setCost({ x, y }, cost ? cost(cellOf(layer, x, y)) : 1);
      }
    }
    for (const [cell, given] of this.#overrides.values()) graph.setCost(cell, given);
    this.#graph = graph;
    this.#layerRevision = layer.revision;
    this._version++;
  }
}

/** Returns a point of the world, if it is one. */
export function checkPlace(name: string, point: Point): Point {
  if (!Number.isFinite(checkPoint(name, point).x + point.y))
    checkFinite(`The sum of ${name}’s x and y`, point.x + point.y);
  return point;
}

function checkCell(cell: Point): Point {
  if (Number.isInteger(checkPoint('A cell', cell).x) && Number.isInteger(cell.y)) return cell;
  throw new RangeError(
    `A cell is two whole numbers, but this is (${cell.x}, ${cell.y}). worldToCell finds the cell of a point.`,
  );
}

function cellOf(layer: TileLayerComponent, x: number, y: number): TileCell {
  return { x, y, id: layer.getTileId(x, y), tile: layer.getTile(x, y), value: layer.getValue(x, y) };
}

function graphOfCells(options: NavigationGridOptions): CellGraph {
  const cells = options?.cells ?? refuse('cells', 'an array of rows, or { width, data }', options?.cells);
  const {
    cost = (value) => (value === 0 ? 1 : Infinity),
    cellSize = { x: 1, y: 1 },
    origin = { x: 0, y: 0 },
  } = options;
  const isFlat = 'data' in cells;
  const width = checkInteger('The number of cells in a row', isFlat ? cells.width : cells[0]?.length, 1);
  const height = checkInteger('The number of rows', isFlat ? cells.data.length / width : cells.length, 1);
  checkPositive('cellSize.x', checkPoint('cellSize', cellSize).x);
  checkPositive('cellSize.y', cellSize.y);
  const layout = new RowLayout(Vector2.from(checkPlace('origin', origin)), Vector2.from(cellSize));
  const graph = new CellGraph(layout, Rect.fromLTWH(0, 0, width, height), options.diagonals ?? true);
  for (let y = 0; y < height; y++) {
    if (!isFlat && cells[y]?.length !== width)
      refuse(`The length of row ${y}`, `${width}, as in row 0`, cells[y]?.length);
    for (let x = 0; x < width; x++)
      graph.setCost({ x, y }, cost(isFlat ? cells.data[y * width + x] : cells[y][x], x, y));
  }
  return graph;
}
