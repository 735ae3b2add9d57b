import { PLACED, type TreeNode } from './tree-node.js';

/** Sorts siblings by priority, or by priority and then y. Ties keep the order they were added in. */
export function sortByKeys(nodes: TreeNode[], by: 'priority' | 'y'): void {
  const y = (node: TreeNode) => (by === 'y' && node.flags & PLACED ? node.position.y : 0);
  nodes.sort((a, b) => a.priority - b.priority || y(a) - y(b) || a.sequence - b.sequence);
}
