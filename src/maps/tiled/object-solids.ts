import { PositionComponent } from '../../components/position-component.js';
import type { Point } from '../../math/vector2.js';
import { SolidBody } from '../../movement/solid-body.js';
import type { TiledObject } from './tiled-object.js';

/** A component with solid bodies for each object that has an extent. A tile object is solid where its tile is. */
export function solidsOf(objects: readonly TiledObject[], oneWay: boolean): PositionComponent[] {
  return objects.flatMap((object) => {
    const children = outlinesOf(object).map((vertices) => new SolidBody({ vertices, oneWay }));
    return children.length > 0 ? [new PositionComponent({ ...object.placement, children })] : [];
  });
}

function outlinesOf({ shape, points, size, tile }: TiledObject): (readonly Point[])[] {
  if (shape === 'point' || shape === 'text' || size.x + size.y === 0) return [];
  if (!tile?.shapes.length) return polygonsOf(points, shape === 'polyline' || size.x * size.y === 0);
  const stretched = ({ x, y }: Point) => ({
    x: (x * size.x) / tile.sprite.size.x,
    y: (y * size.y) / tile.sprite.size.y,
  });
  return tile.shapes.flatMap((part) => polygonsOf(part.points.map(stretched), part.isOpen ?? false));
}

/** How thick a line is made, in pixels. Movement is swept, so nothing passes through it. */
const LINE_THICKNESS = 0.01;

/** The polygon itself; or for a line, a sliver along each of its parts. */
function polygonsOf(points: readonly Point[], isLine: boolean): (readonly Point[])[] {
  if (!isLine && points.length > 2) return [points];
  return points.slice(1).flatMap((to, i) => {
    const from = points[i];
    const length = Math.hypot(to.x - from.x, to.y - from.y);
    if (length === 0) return [];
    // Downwards, so that the line itself is the floor.
    const scale = (to.x < from.x ? -LINE_THICKNESS : LINE_THICKNESS) / length;
    const behind = ({ x, y }: Point) => ({ x: x - (to.y - from.y) * scale, y: y + (to.x - from.x) * scale });
    return [[from, to, behind(to), behind(from)]];
  });
}
