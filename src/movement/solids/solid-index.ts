import { BoxGrid, type PairSink } from '../../collisions/box-grid.js';
import type { OutlineQuery, OutlineSource } from '../../collisions/rays/outline.js';
import type { ShapeSolid } from './shape-solid.js';

/** Is told of each solid that a search finds. */
export interface SolidVisitor {
  /** The left, top, right and bottom of the search. */
  readonly area: Float64Array;
  meet(solid: ShapeSolid): void;
}

/** Solids in a grid for each class of width and of height, so that long floors and tall walls are filed apart. */
export class SolidIndex implements PairSink {
  readonly solids: ShapeSolid[] = [];
  /** Whether the grids must be filled again. */
  isStale = false;
  /** Box 0 is the search, and box `i + 1` is solid `i`. */
  private bounds = new Float64Array(64);
  private readonly byClass = new Map<number, BoxGrid>();
  private readonly grids: BoxGrid[] = [];
  private visitor: SolidVisitor | null = null;

  add(solid: ShapeSolid): void {
    solid.index = this.solids.push(solid) - 1;
    this.isStale = true;
  }

  /** Does nothing if it does not hold the solid. */
  remove(solid: ShapeSolid): void {
    if (this.solids[solid.index] !== solid) return;
    const last = this.solids.pop() as ShapeSolid;
    if (last !== solid) this.solids[solid.index] = last;
    last.index = solid.index;
    this.isStale = true;
  }

  search(visitor: SolidVisitor): void {
    if (this.solids.length === 0) return;
    if (this.isStale) this.fill();
    for (let i = 0; i < this.grids.length; i++) this.searchGrid(this.grids[i], visitor);
  }

  pair(_search: number, found: number): void {
    this.visitor?.meet(this.solids[found - 1]);
  }

  /** Adds each of its grids, for rays. */
  giveOutlines(sources: OutlineSource[]): void {
    if (this.isStale) this.fill();
    for (const grid of this.grids) {
      if (grid.count === 0) continue;
      grid.build(this.bounds);
      const search = (query: OutlineQuery) =>
        this.searchGrid(grid, { area: query.area, meet: (solid) => solid.giveOutlines(query) });
      sources.push({
        extent: grid.extent,
        strideX: 2 * grid.widest,
        strideY: 2 * grid.tallest,
        count: grid.count,
        search,
      });
    }
  }

  private searchGrid(grid: BoxGrid, visitor: SolidVisitor): void {
    if (grid.count === 0) return;
    for (let i = 0; i < 4; i++) this.bounds[i] = visitor.area[i];
    this.visitor = visitor;
    grid.search(0, 0, this.bounds, this);
    this.visitor = null;
  }

  private fill(): void {
    const { solids, grids, byClass } = this;
    if (this.bounds.length < 4 * (solids.length + 1)) this.bounds = new Float64Array(8 * (solids.length + 1));
    for (let i = 0; i < grids.length; i++) grids[i].clear();
    for (let i = 0; i < solids.length; i++) {
      const { bounds } = solids[i];
      const width = bounds[2] - bounds[0];
      const height = bounds[3] - bounds[1];
      // One that is nowhere, through a NaN or an infinity, or that is a mere point, stops nothing.
      if (!(width + height > 0 && width + height < Infinity)) continue;
      for (let k = 0; k < 4; k++) this.bounds[4 * (i + 1) + k] = bounds[k];
      const key = 16 * classOf(width) + classOf(height);
      if (!byClass.has(key)) byClass.set(key, grids[grids.push(new BoxGrid()) - 1]);
      byClass.get(key)?.add(i + 1, this.bounds);
    }
    this.isStale = false;
  }
}

/** Each class is eight times the last. */
function classOf(length: number): number {
  return ((32 - Math.clz32(Math.min(length * 8, 0x7fffffff))) / 3) | 0;
}
