import type { Placement } from '../../draw/quads/quad-writer.js';
import { type Point, Vector2 } from '../../math/vector2.js';
import { HIDDEN, type HitQuery, IGNORES_EVENTS, PLACED, type TreeNode } from '../tree/tree-node.js';
import { drawOrderOf } from './render-walk.js';

/** A query that visits every component. */
export function fullQuery(trace: Vector2[]): HitQuery {
  return { trace, cameras: [], childrenOf: drawOrderOf };
}

/** Yields what is under `point`, which is in the node's own space: its descendants front to back, then itself. */
export function* hitSubtree(node: TreeNode, point: Vector2, query: HitQuery): Generator<TreeNode> {
  query.trace.push(point);
  const children = query.childrenOf(node) ?? [];
  for (let i = children.length - 1; i >= 0; i--) {
    const child = children[i];
    if (child) yield* hitChild(child, point, query);
  }
  if (node.owner.containsLocalPoint(point)) yield node;
  query.trace.pop();
}

/** The same, for a point in the space of the node's parent. Hidden components are not hit. */
export function hitChild(node: TreeNode, point: Vector2, query: HitQuery): Iterable<TreeNode> {
  if (node.flags & (IGNORES_EVENTS | HIDDEN)) return [];
  const local = node.flags & PLACED ? parentToLocal(node, point, new Vector2()) : point;
  return node.owner._hitTest(local, query);
}

/** Whether a point of the node's own is in one of the tap shapes that it was given. Undefined if it has none. */
export function inTapShapes(node: TreeNode, point: Point): boolean | undefined {
  return node.extras?.tapShapes?.some((contains) => contains(point));
}

/** A point of a placed node's parent, in the node's own space. With a scale of zero it is (0, 0). */
export function parentToLocal({ position, size, scale, anchor, angle }: TreeNode, point: Point, out: Vector2): Vector2 {
  if (scale.x === 0 || scale.y === 0) return out.setZero();
  out.setValues(point.x - position.x, point.y - position.y);
  if (angle !== 0) out.rotate(-angle);
  return out.setValues(out.x / scale.x + anchor.x * size.x, out.y / scale.y + anchor.y * size.y);
}

/** A point of a placed node or box, in its parent's space. */
export function localToParent(
  { position, size, scale, anchor, angle }: Placement,
  point: Point,
  out: Vector2,
): Vector2 {
  out.setValues((point.x - anchor.x * size.x) * scale.x, (point.y - anchor.y * size.y) * scale.y);
  if (angle !== 0) out.rotate(angle);
  return out.add(position);
}

/** A point of `node`, through all its placed ancestors: in world coordinates, not the screen's. */
export function localToAbsolute(node: TreeNode | null, point: Point, out: Vector2): Vector2 {
  out.setFrom(point);
  for (let at = node; at; at = at.parent) if (at.flags & PLACED) localToParent(at, out, out);
  return out;
}

/** The inverse of `localToAbsolute`. */
export function absoluteToLocal(node: TreeNode | null, point: Point, out: Vector2): Vector2 {
  if (!node) return out.setFrom(point);
  absoluteToLocal(node.parent, point, out);
  return node.flags & PLACED ? parentToLocal(node, out, out) : out;
}
