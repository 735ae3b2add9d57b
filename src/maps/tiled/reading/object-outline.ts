import { Rect } from '../../../math/rect.js';
import { Vector2 } from '../../../math/vector2.js';
import type { TiledShape } from '../tiled-object.js';
import type { Values } from './values.js';

/** Corners to a quarter of a curve. */
const ARC_CORNERS = 6;
const MAX_POINTS = 10_000;
const MARKED_SHAPES = ['ellipse', 'capsule', 'point', 'polygon', 'polyline', 'text'] as const;

/** Takes a point from the coordinates that objects are stored in to pixels. */
export type Projection = (point: Vector2) => Vector2;

/** Isometric objects are stored with the cell's height as the unit along both axes. `rows` is the map's height in cells. */
export function isometric(cell: Readonly<Vector2>, rows: number): Projection {
  return ({ x, y }) => {
    const [column, row] = [x / cell.y, y / cell.y];
    return new Vector2(((column - row + rows) * cell.x) / 2, ((column + row) * cell.y) / 2);
  };
}

export function shapeOf(object: Values): TiledShape {
  return object.has('gid') ? 'tile' : (MARKED_SHAPES.find((shape) => object.json[shape]) ?? 'rectangle');
}

/** The object's outline in pixels, measured from its projected position, before it is turned. */
export function outlineOf(object: Values, project: Projection): Vector2[] {
  const origin = object.pair('x', 'y');
  const start = project(origin);
  return storedOutline(object).map((point) => project(point.add(origin)).sub(start));
}

function storedOutline(object: Values): Vector2[] {
  const shape = shapeOf(object);
  if (shape === 'point') return [new Vector2()];
  if (shape === 'polygon' || shape === 'polyline')
    return object.list(shape, MAX_POINTS).map((point) => point.pair('x', 'y'));
  const { x: width, y: height } = object.pair('width', 'height');
  const box = Rect.enclosing([new Vector2(), new Vector2(width, height)]);
  if (shape !== 'ellipse' && shape !== 'capsule') return box.corners.map((corner) => Vector2.from(corner));
  const radiusX = (shape === 'ellipse' ? box.width : Math.min(box.width, box.height)) / 2;
  const radiusY = shape === 'ellipse' ? box.height / 2 : radiusX;
  const centres = Rect.fromLTRB(
    box.left + radiusX,
    box.top + radiusY,
    box.right - radiusX,
    box.bottom - radiusY,
  ).corners;
  const points = centres.flatMap(({ x, y }, quarter) =>
    Array.from({ length: ARC_CORNERS + 1 }, (_, i) => {
      const angle = Math.PI + ((quarter + i / ARC_CORNERS) * Math.PI) / 2;
      return new Vector2(x + radiusX * Math.cos(angle), y + radiusY * Math.sin(angle));
    }),
  );
  return points.filter(
    (point, i) => i === 0 || (point.distanceTo(points[i - 1]) > 1e-9 && point.distanceTo(points[0]) > 1e-9),
  );
}
