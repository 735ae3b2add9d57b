import { refuse } from '../../math/checks.js';
import type { Rect } from '../../math/rect.js';
import { type Point, Vector2 } from '../../math/vector2.js';
import type { CellLayout } from './cell-layout.js';

/** A search keeps 16 bytes for each, beside the 8 of its cost. */
const MAX_CELLS = 2 ** 24;
/** The cost of the cells around the edge, which spare a search from checking its bounds. Staggering needs two. */
export const OUTSIDE = -1;
const RIM = 2;

/** A rectangle of cells, numbered row by row, with their costs and the steps between them. */
export class CellGraph {
  readonly costs: Float64Array;
  /** No cell costs less. */
  leastCost = Infinity;
  /** Four or six: the steps across a side. Any steps after those are diagonals, each between two of them. */
  readonly sides: number;
  readonly stepCount: number;
  /** What each step adds to a cell's number, for each of the four kinds of cell that `kindOf` tells apart. */
  readonly steps: Int32Array;
  readonly stride: number;
  private readonly left: number;
  private readonly top: number;
  /** Two neighbouring steps, in the layout's units. */
  private readonly basis: Vector2[];
  private readonly point = new Vector2();

  constructor(
    readonly layout: CellLayout,
    readonly bounds: Rect,
    hasDiagonals: boolean,
  ) {
    const { width, height } = bounds;
    if (!(width * height <= MAX_CELLS)) refuse('The number of cells to search', `at most ${MAX_CELLS}`, width * height);
    this.left = bounds.left - RIM;
    this.top = bounds.top - RIM;
    this.stride = width + 2 * RIM;
    this.costs = new Float64Array(this.stride * (height + 2 * RIM)).fill(OUTSIDE);
    this.basis = layout.neighborsOf(0, 0).map(({ x, y }) => layout.centerOf(x, y).sub(layout.centerOf(0, 0)));
    this.sides = this.basis.length;
    this.stepCount = hasDiagonals && this.sides === 4 ? 8 : this.sides;
    this.steps = Int32Array.from(
      [0, 1, 2, 3].flatMap((kind) => this.stepsFrom(this.left + (kind & 1), this.top + (kind >> 1))),
    );
  }

  /** On staggered grids, a cell's neighbours depend on whether its column and row are odd. */
  kindOf(cell: number): number {
    const row = (cell / this.stride) | 0;
    return ((cell - row * this.stride) & 1) | ((row & 1) << 1);
  }

  /** The number of a cell, or −1 if it is outside. */
  numberOf({ x, y }: Point): number {
    const { left, top, right, bottom } = this.bounds;
    return x >= left && y >= top && x < right && y < bottom ? ((y - this.top) * this.stride + x - this.left) | 0 : -1;
  }

  cellOf(cell: number, out: Vector2): Vector2 {
    const row = (cell / this.stride) | 0;
    return out.setValues(this.left + cell - row * this.stride, this.top + row);
  }

  /** In the layout's units. */
  centerOf(cell: number, out: Vector2): Vector2 {
    this.cellOf(cell, out);
    return this.layout.centerOf(out.x, out.y, out);
  }

  setCost(cell: Point, cost: number): void {
    if (!(typeof cost === 'number' && cost > 0)) {
      refuse(`The cost of cell (${cell.x}, ${cell.y})`, 'a number above 0, or Infinity for a wall', cost);
    }
    this.costs[this.numberOf(cell)] = cost;
    if (cost < this.leastCost) this.leastCost = cost;
  }

  /** The length, in cells, of the shortest way from a cell to the one whose centre is given, were there no walls. */
  stepsBetween(cell: number, center: Point): number {
    const first = this.basis[0];
    const second = this.basis[1];
    const offset = this.centerOf(cell, this.point).sub(center);
    const u = offset.cross(second) / first.cross(second);
    const v = first.cross(offset) / first.cross(second);
    const straight = Math.abs(u) + Math.abs(v);
    if (this.sides === 6) return (straight + Math.abs(u + v)) / 2;
    return this.stepCount === 4 ? straight : straight + (Math.SQRT2 - 2) * Math.min(Math.abs(u), Math.abs(v));
  }

  private stepsFrom(x: number, y: number): number[] {
    const { layout, basis } = this;
    const cells = layout.neighborsOf(x, y);
    for (let i = 0; cells.length < this.stepCount; i++) {
      cells.push(
        layout.cellAt(
          layout
            .centerOf(x, y)
            .add(basis[i])
            .add(basis[(i + 1) % 4]),
        ),
      );
    }
    return cells.map((cell) => (cell.y - y) * this.stride + cell.x - x);
  }
}
