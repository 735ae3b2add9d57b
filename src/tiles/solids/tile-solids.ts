import type { TileArea } from '../grids/lattice.js';
import type { Tile } from '../tilesets/tileset.js';

/** A convex piece of a solid cell, in its layer's own coordinates. */
export class TileSolid implements TileArea {
  /** The corners as x, y pairs, clockwise on the screen. Only the first `pointCount` count. */
  points = new Float64Array(16);
  /** 2 for a piece of an open line. */
  pointCount = 0;
  /** The box around it. */
  left = 0.5;
  top = 0.5;
  right = 0.5;
  bottom = 0.5;
  /** It is exactly that box. */
  isBox = false;
  /** It stops only what lands on it from above. */
  oneWay = false;
  cellX = 0;
  cellY = 0;
  /** Null for a cell that has only a value. */
  tile: Tile | null = null;
}

/** What `layer.findSolids` found. Keep one and pass it again: its pieces are overwritten, and nothing is allocated. */
export class TileSolids {
  /** How many were found. */
  count = 0;
  readonly #pool: TileSolid[] = [];

  /** A piece, from 0 to `count − 1`. */
  at(index: number): TileSolid {
    return this.#pool[index];
  }

  /** @internal One more, to fill in. */
  _next(): TileSolid {
    this.#pool[this.count] ??= new TileSolid();
    return this.#pool[this.count++];
  }
}
