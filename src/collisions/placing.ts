import { PLACED, type TreeNode } from '../components/tree/tree-node.js';
import type { Collider } from './collider.js';

/** The corners of a circle that is scaled more one way than the other. They stray by 0.5% of its radius. */
const OVAL_CORNERS = 32;

/** Works out where a collider is in the space of `root`: its part of `bounds`, and its corners if it has any. */
export function place(collider: Collider, root: TreeNode, bounds: Float64Array): void {
  collider.fit?.(collider);
  collider.isRound = collider.outline === null && placeCircle(collider, root, bounds);
  if (!collider.isRound) placeCorners(collider, root, bounds);
}

/** False if the circle is squashed on its way up. One at its parent's pivot needs no trigonometry. */
function placeCircle({ node, index }: Collider, root: TreeNode, bounds: Float64Array): boolean {
  let x = node.size.x / 2;
  let y = node.size.y / 2;
  let radius = Math.abs(Math.min(x, y));
  for (let at: TreeNode | null = node; at !== root && at !== null; at = at.parent) {
    if (!(at.flags & PLACED)) continue;
    const { position, size, scale, anchor, angle } = at;
    if (Math.abs(scale.x) !== Math.abs(scale.y)) return false;
    radius *= Math.abs(scale.x);
    const dx = (x - anchor.x * size.x) * scale.x;
    const dy = (y - anchor.y * size.y) * scale.y;
    const turns = angle !== 0 && (dx !== 0 || dy !== 0);
    const cos = turns ? Math.cos(angle) : 1;
    const sin = turns ? Math.sin(angle) : 0;
    x = position.x + dx * cos - dy * sin;
    y = position.y + dx * sin + dy * cos;
  }
  bounds[4 * index] = x - radius;
  bounds[4 * index + 1] = y - radius;
  bounds[4 * index + 2] = x + radius;
  bounds[4 * index + 3] = y + radius;
  return true;
}

function placeCorners(collider: Collider, root: TreeNode, bounds: Float64Array): void {
  const corners = localCorners(collider);
  for (let at: TreeNode | null = collider.node; at !== root && at !== null; at = at.parent) {
    if (!(at.flags & PLACED)) continue;
    const { position, size, scale, anchor, angle } = at;
    const cos = angle === 0 ? 1 : Math.cos(angle);
    const sin = angle === 0 ? 0 : Math.sin(angle);
    for (let i = 0; i < corners.length; i += 2) {
      const dx = (corners[i] - anchor.x * size.x) * scale.x;
      const dy = (corners[i + 1] - anchor.y * size.y) * scale.y;
      corners[i] = position.x + dx * cos - dy * sin;
      corners[i + 1] = position.y + dx * sin + dy * cos;
    }
  }
  const at = 4 * collider.index;
  bounds[at] = bounds[at + 2] = corners[0];
  bounds[at + 1] = bounds[at + 3] = corners[1];
  for (let i = 2; i < corners.length; i++) {
    const axis = at + (i & 1);
    bounds[axis] = Math.min(bounds[axis], corners[i]);
    bounds[axis + 2] = Math.max(bounds[axis + 2], corners[i]);
  }
}

function localCorners(collider: Collider): number[] {
  const { outline } = collider;
  const { x: width, y: height } = collider.node.size;
  const count = outline?.length ?? OVAL_CORNERS;
  if (collider.corners?.length !== 2 * count) collider.corners = new Array(2 * count).fill(0.5);
  const { corners } = collider;
  const radius = Math.min(width, height) / 2;
  for (let i = 0; i < count; i++) {
    const angle = (2 * Math.PI * i) / count;
    corners[2 * i] = outline ? outline[i].x * width : width / 2 + radius * Math.cos(angle);
    corners[2 * i + 1] = outline ? outline[i].y * height : height / 2 + radius * Math.sin(angle);
  }
  return corners;
}
