import { transformPoint } from '../../math/matrix.js';
import type { Point } from '../../math/vector2.js';
import type { TilePose } from '../cells/tile-pose.js';
import { Extent } from '../grids/lattice.js';
import { convexParts } from './convex-parts.js';

/** A convex polygon or a line, measured from the top left of a cell's box. */
export class CellShape {
  readonly points: Float64Array;
  readonly extent = new Extent();
  readonly isBox: boolean;

  constructor(
    corners: readonly Point[],
    readonly oneWay: boolean,
  ) {
    const { extent } = this;
    this.points = Float64Array.from(corners.flatMap(({ x, y }) => [x, y]));
    for (const { x, y } of corners) extent.include(x, y);
    this.isBox =
      corners.length === 4 &&
      corners.every(
        ({ x, y }) => (x === extent.left || x === extent.right) && (y === extent.top || y === extent.bottom),
      );
  }
}

/** A tile's collision shapes in convex pieces, flipped, scaled and moved as its picture is. */
export function shapesOf({ tile, matrix }: TilePose): CellShape[] {
  const { x: width, y: height } = tile.sprite.size;
  const [a, b, c, d, e, f] = matrix;
  return tile.shapes.flatMap(({ points, isOpen, oneWay = false }) => {
    const placed = points.map((point) => transformPoint([a / width, b / width, c / height, d / height, e, f], point));
    const lines = placed.slice(1).map((point, i) => [placed[i], point]);
    const parts = isOpen || placed.length === 2 ? lines.filter(([from, to]) => !from.equals(to)) : convexParts(placed);
    return parts.map((part) => new CellShape(part, oneWay));
  });
}
