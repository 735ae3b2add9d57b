import type { Point, Vector2 } from 'flamelet';

export const CELL = 26;
/** Cells along each side. The grid wraps, so it covers a world of any size. */
const SIDE = 256;
const WRAP = SIDE * SIDE - 1;

/**
 * How many moths are in each cell of a grid. A moth looks at the cells beside it and not at other moths,
 * so keeping a horde apart costs the same for each, however large the horde is.
 */
export class Crowd {
  private counts = new Uint16Array(SIDE * SIDE);
  private nextCounts = new Uint16Array(SIDE * SIDE);

  /** Makes the last tick's counts the ones to read. */
  beginTick(): void {
    const stale = this.counts;
    this.counts = this.nextCounts;
    this.nextCounts = stale.fill(0);
  }

  /** Counts a moth in, and sets `away` to the way in which the crowd thins. Returns the count one cell ahead. */
  join(position: Point, heading: Point, away: Vector2): number {
    const { counts } = this;
    const cell = cellAt(position.x, position.y);
    this.nextCounts[cell]++;
    away.x = counts[(cell - 1) & WRAP] - counts[(cell + 1) & WRAP];
    away.y = counts[(cell - SIDE) & WRAP] - counts[(cell + SIDE) & WRAP];
    return counts[cellAt(position.x + heading.x * CELL, position.y + heading.y * CELL)];
  }

  /** How many moths are in the two by two cells that start at a point. */
  countNear({ x, y }: Point): number {
    const { counts } = this;
    const cell = cellAt(x, y);
    return counts[cell] + counts[(cell + 1) & WRAP] + counts[(cell + SIDE) & WRAP] + counts[(cell + SIDE + 1) & WRAP];
  }
}

function cellAt(x: number, y: number): number {
  return (Math.floor(y / CELL) * SIDE + Math.floor(x / CELL)) & WRAP;
}
