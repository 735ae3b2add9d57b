import { type Point, Vector2 } from '../../math/vector2.js';

/** Where cells are. A `TileGrid` is one. */
export interface CellLayout {
  centerOf(x: number, y: number, out?: Vector2): Vector2;
  cellAt(point: Point, out?: Vector2): Vector2;
  /** The four or six cells that share a side with one, clockwise. */
  neighborsOf(x: number, y: number): Vector2[];
}

/** Rectangular cells in rows. */
export class RowLayout implements CellLayout {
  constructor(
    private readonly origin: Point,
    private readonly cellSize: Point,
  ) {}

  centerOf(x: number, y: number, out = new Vector2()): Vector2 {
    out.x = this.origin.x + (x + 0.5) * this.cellSize.x;
    out.y = this.origin.y + (y + 0.5) * this.cellSize.y;
    return out;
  }

  cellAt(point: Point, out = new Vector2()): Vector2 {
    out.x = Math.floor((point.x - this.origin.x) / this.cellSize.x) + 0;
    out.y = Math.floor((point.y - this.origin.y) / this.cellSize.y) + 0;
    return out;
  }

  neighborsOf(x: number, y: number): Vector2[] {
    return [new Vector2(x, y - 1), new Vector2(x + 1, y), new Vector2(x, y + 1), new Vector2(x - 1, y)];
  }
}
