import type { PaintedComponentOptions } from '../components/painted-component.js';
import type { TileData } from './cells/tile-block.js';
import type { TileFilter } from './cells/tile-filter.js';
import type { TileGrid, TileGridOptions } from './grids/tile-grid.js';
import type { Tileset } from './tilesets/tileset.js';
import type { TilesetEntry, TilesetList } from './tilesets/tileset-list.js';

/** The time that animated tiles show. */
export interface TileClock {
  /** Seconds. */
  readonly time: number;
}

/** The settings of a {@link TileLayerComponent}. Its `size` defaults to the box from (0, 0) that holds its cells. */
export interface TileLayerOptions extends PaintedComponentOptions {
  /** Where the cells are. `{ cellSize }` is an orthogonal grid. */
  grid: TileGrid | TileGridOptions;
  /** Their tiles are numbered in one sequence, from 1. Default: none, for a layer of values alone. */
  tilesets?: Tileset | readonly (Tileset | TilesetEntry)[] | TilesetList;
  /** A tile's id for each cell, with any `TileFlags`; 0 is empty. They are copied. */
  tiles?: TileData;
  /** A whole number of your own for each cell, such as LDtk's IntGrid holds; 0 is none. They are copied. */
  values?: TileData;
  /** The cells that stop bodies and rays. Default false. */
  solid?: TileFilter;
  /** The cells that stop only what lands on them from above, whether or not `solid` picks them. Default false. */
  oneWay?: TileFilter;
  /** Which of the `solid` cells stop light. One-way cells never do. Default true. */
  castsShadows?: TileFilter;
  /** Whether a solid tile that has collision shapes is solid only there, and not in its whole cell. Default true. */
  useShapes?: boolean;
  /**
   * With `sortChildrenByY`: how far below the top of its cell a tile counts as standing. Default: the bottom of a
   * rectangular cell, and the middle of any other.
   */
  sortOrigin?: number;
  /** Share one to keep several layers in step, and advance it yourself. Default: its own, which follows game time. */
  clock?: TileClock;
}
