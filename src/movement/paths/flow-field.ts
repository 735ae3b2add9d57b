import { checkInstance, refuse } from '../../math/checks.js';
import { type Point, Vector2 } from '../../math/vector2.js';
import { CellSearch } from './cell-search.js';
import { checkPlace, NavigationGrid } from './navigation-grid.js';

/** The settings of a {@link FlowField}. */
export interface FlowFieldOptions {
  grid: NavigationGrid;
  /** A point of the world, which is copied. Default: none yet. */
  target?: Point;
  /** Cells whose way costs more are not searched, which keeps a large map quick. Default: no limit. */
  maxCost?: number;
}

/**
 * The cheapest way to one target from everywhere at once, for a crowd. It searches again only when the target enters
 * another cell or a cost changes, and asking it allocates nothing.
 */
export class FlowField {
  readonly grid: NavigationGrid;
  readonly #maxCost: number;
  readonly #target = new Vector2(Number.NaN, Number.NaN);
  readonly #point = new Vector2();
  #search: CellSearch | undefined;
  #targetCell = -1;
  #hasNewTarget = true;
  #version = -1;

  constructor(options: FlowFieldOptions) {
    this.grid = checkInstance('grid', options?.grid, NavigationGrid, 'a NavigationGrid');
    const { maxCost = Infinity, target } = options;
    this.#maxCost = maxCost >= 0 ? maxCost : refuse('maxCost', 'a number of 0 or more', maxCost);
    if (target) this.setTarget(target);
  }

  /** Copies a point of the world. Call it every tick for a target that moves. */
  setTarget(point: Point): void {
    this.#target.setFrom(checkPlace('target', point));
    this.#hasNewTarget = true;
  }

  /** Of length 1: towards the middle of the next cell, or in the last cell at the target. Zero if there is no way. */
  directionAt(point: Point, out = new Vector2()): Vector2 {
    const search = this.#current();
    const cell = search.graph.numberOf(this.grid.worldToCell(point, this.#point));
    if (!search.hasReached(cell)) return out.setZero();
    const ahead = this.#point;
    if (cell === this.#targetCell) ahead.setFrom(this.#target);
    else {
      search.graph.cellOf(search.previous[cell], ahead);
      this.grid.cellToWorld(ahead.x, ahead.y, ahead);
    }
    return out.setFrom(ahead.sub(point)).normalize();
  }

  /** The cost of the whole way from a point of the world. Infinity if there is none. */
  costAt(point: Point): number {
    const search = this.#current();
    const cell = search.graph.numberOf(this.grid.worldToCell(point, this.#point));
    return search.hasReached(cell) ? search.totals[cell] : Infinity;
  }

  #current(): CellSearch {
    const { grid } = this;
    const graph = grid._current();
    if (this.#search && !this.#hasNewTarget && this.#version === grid._version) return this.#search;
    const cell = graph.numberOf(grid.worldToCell(this.#target, this.#point));
    if (this.#search?.graph !== graph) this.#search = new CellSearch(graph);
    if (cell !== this.#targetCell || this.#version !== grid._version) this.#search.spread(cell, this.#maxCost);
    this.#targetCell = cell;
    this.#version = grid._version;
    this.#hasNewTarget = false;
    return this.#search;
  }
}
