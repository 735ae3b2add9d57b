import { PLACED, type TreeNode } from '../components/tree/tree-node.js';
import { BOX_OUTLINE, type Collider, NO_BOX } from './collider.js';

/** The corners of a circle that is scaled more one way than the other. They stray by 0.5% of its radius. */
const OVAL_CORNERS = 32;

/** Works out where a collider is in the space of `root`: its part of `bounds`, and what `cornersOf` needs. */
export function place(collider: Collider, root: TreeNode, bounds: Float64Array): void {
  const { covered, holder } = collider;
  if (covered !== holder.size) {
    collider.fit?.(collider);
    if (covered !== null) collider.covered = holder.size;
  }
  // Placing mostly waits for memory, so a node that adds nothing to its holder's box is not read.
  const node = covered === null ? collider.node : holder;
  collider.boxFlips = NO_BOX;
  collider.isRound = collider.outline === null && placeCircle(collider, node, root, bounds);
  if (collider.isRound || (collider.outline === BOX_OUTLINE && placeBox(collider, node, root, bounds))) return;
  placeCorners(collider, root, bounds);
}

/** The corners of a collider that is not round, where it was last placed, as x, y, x, y… */
export function cornersOf(collider: Collider, bounds: Float64Array): number[] {
  const { boxFlips, index } = collider;
  if (boxFlips === NO_BOX) return collider.corners as number[];
  const corners = sizedCorners(collider, 4);
  const flipX = 2 * (boxFlips & 1);
  const flipY = boxFlips & 2;
  corners[0] = corners[6] = bounds[4 * index + flipX];
  corners[1] = corners[3] = bounds[4 * index + 1 + flipY];
  corners[2] = corners[4] = bounds[4 * index + 2 - flipX];
  corners[5] = corners[7] = bounds[4 * index + 3 - flipY];
  return corners;
}

/** False if the box is turned on its way up. */
function placeBox(collider: Collider, node: TreeNode, root: TreeNode, bounds: Float64Array): boolean {
  const { index } = collider;
  let left = 0;
  let top = 0;
  let right = node.size.x;
  let bottom = node.size.y;
  for (let at: TreeNode | null = node; at !== root && at !== null; at = at.parent) {
    if (!(at.flags & PLACED)) continue;
    if (at.angle !== 0) return false;
    const { position, size, scale, anchor } = at;
    const pivotX = anchor.x * size.x;
    const pivotY = anchor.y * size.y;
    left = position.x + (left - pivotX) * scale.x;
    right = position.x + (right - pivotX) * scale.x;
    top = position.y + (top - pivotY) * scale.y;
    bottom = position.y + (bottom - pivotY) * scale.y;
  }
  const flipX = left > right ? 2 : 0;
  const flipY = top > bottom ? 2 : 0;
  bounds[4 * index + flipX] = left;
  bounds[4 * index + 1 + flipY] = top;
  bounds[4 * index + 2 - flipX] = right;
  bounds[4 * index + 3 - flipY] = bottom;
  collider.boxFlips = (flipX >> 1) | flipY;
  return true;
}

/** False if the circle is squashed on its way up. One at its parent's pivot needs no trigonometry. */
function placeCircle({ index }: Collider, node: TreeNode, root: TreeNode, bounds: Float64Array): boolean {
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
  const corners = sizedCorners(collider, count);
  const radius = Math.min(width, height) / 2;
  for (let i = 0; i < count; i++) {
    const angle = (2 * Math.PI * i) / count;
    corners[2 * i] = outline ? outline[i].x * width : width / 2 + radius * Math.cos(angle);
    corners[2 * i + 1] = outline ? outline[i].y * height : height / 2 + radius * Math.sin(angle);
  }
  return corners;
}

function sizedCorners(collider: Collider, count: number): number[] {
  if (collider.corners?.length !== 2 * count) collider.corners = new Array(2 * count).fill(0.5);
  return collider.corners;
}
