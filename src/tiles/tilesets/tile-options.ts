import { checkFinite, checkInteger } from '../../math/checks.js';
import { Rect } from '../../math/rect.js';
import { checkPoint, type Point } from '../../math/vector2.js';
import type { Sprite } from '../../sprites/sprite.js';

/** One step of a tile's animation. */
export interface TileFrame {
  /** The tile to show, counted within the same tileset. */
  readonly id: number;
  /** Seconds. */
  readonly duration: number;
}

/** A collision shape, measured from the top-left corner of the tile's sprite. */
export interface TileShape {
  /** A polygon, in either direction. It may be concave. */
  readonly points: readonly Point[];
  /** It is a line through the points, with no inside. Default false. */
  readonly isOpen?: boolean;
  /** It stops only what lands on it from above. Default false. */
  readonly oneWay?: boolean;
}

/** What a tileset may say of one tile. */
export interface TileOptions {
  /** Its picture, of any size. Default: its cell of the tileset's image. */
  sprite?: Sprite;
  /** What kind of thing it is, such as `'water'`. Default `''`. */
  class?: string;
  properties?: Readonly<Record<string, unknown>>;
  /** It loops, and need not begin with the tile itself. */
  animation?: readonly TileFrame[];
  shapes?: readonly (TileShape | Rect)[];
}

/** Returns the shape if it is a sound one, and a rectangle as a polygon. */
export function checkShape(shape: TileShape | Rect): TileShape {
  if (shape instanceof Rect) return checkShape({ points: shape.corners });
  checkInteger('The number of points in a tile’s shape', shape?.points?.length, 2);
  for (const point of shape.points) checkFinite('A point of a tile’s shape', checkPoint('A point', point).x + point.y);
  return shape;
}
