/**
 * Bits to add to a tile's id, as in `id | TileFlags.flipX`. They are Tiled's. The axes are swapped first, then the
 * image is mirrored, then it is turned.
 */
export const TileFlags = {
  flipX: 0x80000000,
  flipY: 0x40000000,
  /** Not on a hexagonal grid. With `flipX` it is a quarter turn clockwise. */
  swapAxes: 0x20000000,
  /** On a hexagonal grid only: 60° clockwise. */
  turn60: 0x20000000,
  /** On a hexagonal grid only: 120° clockwise. */
  turn120: 0x10000000,
  /** `id & TileFlags.idMask` is the id with no flags. */
  idMask: 0x0fffffff,
} as const;
