import type { Point, Vector2 } from '../../math/vector2.js';
import type { ShapeHitbox } from '../shape-hitbox.js';

/** Points this close, in world units, are the same point to a ray. */
export const NEAR = 1e-7;

/** A shape in world coordinates, as a ray sees it. */
export interface Outline {
  /** As x, y, x, y…, or null for a circle. */
  readonly corners: readonly number[] | null;
  /** Of a circle. */
  readonly x: number;
  readonly y: number;
  readonly radius: number;
  /** What a hit on it reports. */
  readonly hitbox: ShapeHitbox;
  /** The cell, if it is a tile's. */
  readonly cell: Vector2 | null;
}

/** One search of an {@link OutlineSource}. */
export interface OutlineQuery {
  /** Its left, top, right and bottom. */
  readonly area: Float64Array;
  /** The ray's. */
  readonly direction: Point;
  accepts(hitbox: ShapeHitbox): boolean;
  visit(outline: Outline): void;
}

/** A set of shapes that rays can meet. */
export interface OutlineSource {
  /** The left, top, right and bottom of them all. */
  readonly extent: ArrayLike<number>;
  /** The size of an area that is quick to search. */
  readonly strideX: number;
  readonly strideY: number;
  /** About how many there are. */
  readonly count: number;
  /** Visits at least those that touch the query's area, and that it accepts. */
  search(query: OutlineQuery): void;
}
