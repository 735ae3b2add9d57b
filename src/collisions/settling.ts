import { MOUNTED, OWNS_SIZE, PLACED, ROAMS, SETTLED, type TreeNode } from '../components/tree/tree-node.js';
import type { Collider } from './collider.js';

/** Asks the tree to report the first move of a collider or of an ancestor below `root`. False if one could go unnoticed. */
export function settle({ node }: Collider, root: TreeNode): boolean {
  if (!(node.flags & MOUNTED)) return false;
  for (let at: TreeNode | null = node; at !== root && at !== null; at = at.parent) {
    // A hitbox above it that follows its own parent's size does so without a report.
    if (at.flags & ROAMS || (at !== node && colliderOf(at)?.fit)) return false;
  }
  for (let at: TreeNode | null = node; at !== root && at !== null; at = at.parent) {
    if (at.flags & PLACED) at.flags |= SETTLED;
  }
  return true;
}

/** Sets `covered` if the collider is just its holder's box, and asks the tree to report when that may end. */
export function settleOnHolder(collider: Collider): void {
  const { node, holder, fit } = collider;
  const { flags, position, scale, anchor, angle } = node;
  if (!fit || holder === node || (flags & (MOUNTED | ROAMS | OWNS_SIZE)) !== MOUNTED) return;
  if (position.x !== 0 || position.y !== 0 || anchor.x !== 0 || anchor.y !== 0) return;
  if (scale.x !== 1 || scale.y !== 1 || angle !== 0) return;
  node.flags |= SETTLED;
  collider.covered = node.size;
}

/** Undefined unless the node is a hitbox's. */
export function colliderOf({ owner }: TreeNode): Collider | undefined {
  return (owner as { _collider?: Collider })._collider;
}
