import type { ImageRegion } from '../../draw/images/image-region.js';
import type { Matrix } from '../../math/matrix.js';
import { Extent } from '../grids/lattice.js';
import type { TileGrid } from '../grids/tile-grid.js';
import { TileFlags } from '../tilesets/tile-flags.js';
import type { Tile } from '../tilesets/tileset.js';

/** A tile as it stands in a cell of one grid, with one set of flags. */
export class TilePose {
  /** From the sprite's unit square to the layer's units, measured from the top left of the cell's box. */
  readonly matrix: Matrix;
  /** The box around that square. */
  readonly extent = new Extent();
  readonly region: ImageRegion;
  /** The longer side of one of its texels, in the layer's units. */
  readonly texelSize: number;

  /** `id` is what a cell holds: the tile's number in the layer, and its flags. */
  constructor(
    readonly id: number,
    readonly tile: Tile,
    grid: TileGrid,
  ) {
    const { offset, renderSize, fillMode } = tile.tileset;
    const { size, region } = tile.sprite;
    const room = renderSize === 'grid' ? grid.cellSize : size;
    const fit = fillMode === 'fit' ? Math.min(room.x / size.x, room.y / size.y) : 0;
    const width = fit ? size.x * fit : room.x;
    const height = fit ? size.y * fit : room.y;
    const isHexagonal = grid.orientation === 'hexagonal';
    const isSwapped = !isHexagonal && (id & TileFlags.swapAxes) !== 0;
    const sixths = isHexagonal ? (id & TileFlags.turn60 ? 1 : 0) + (id & TileFlags.turn120 ? 2 : 0) : 0;
    const cos = [1, 0.5, -0.5, -1][sixths];
    const sin = sixths % 3 ? Math.sqrt(0.75) : 0;
    const signX = id & TileFlags.flipX ? -1 : 1;
    const signY = id & TileFlags.flipY ? -1 : 1;
    const [ux, uy, vx, vy] = isSwapped
      ? [0, width * signY, height * signX, 0]
      : [width * signX * cos, width * signX * sin, -height * signY * sin, height * signY * cos];
    const centerX = (offset.x * width) / size.x + (isSwapped ? room.y : room.x) / 2;
    const centerY = (offset.y * height) / size.y + grid.boxSize.y - (isSwapped ? room.x : room.y) / 2;
    const x = centerX - (ux + vx) / 2;
    const y = centerY - (uy + vy) / 2;
    this.region = region;
    this.texelSize = Math.max(width / region.frameWidth, height / region.frameHeight);
    this.matrix = [ux, uy, vx, vy, x, y];
    for (const u of [0, 1]) for (const v of [0, 1]) this.extent.include(x + u * ux + v * vx, y + u * uy + v * vy);
  }
}
