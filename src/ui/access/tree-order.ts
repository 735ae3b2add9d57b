import type { TreeNode } from '../../components/tree/tree-node.js';

/** @internal Negative if `a` comes before `b` in its tree, where parents come before their children. */
export function compareInTree(a: TreeNode, b: TreeNode): number {
  const lead = depthOf(a) - depthOf(b);
  for (let i = 0; i < lead; i++) a = a.parent as TreeNode;
  for (let i = 0; i > lead; i--) b = b.parent as TreeNode;
  if (a === b) return lead;
  while (a.parent !== b.parent) {
    a = a.parent as TreeNode;
    b = b.parent as TreeNode;
  }
  return a.index - b.index;
}

/** @internal Whether `node` is `ancestor`, or lies below it. */
export function isWithin(node: TreeNode, ancestor: TreeNode): boolean {
  for (let at: TreeNode | null = node; at; at = at.parent) if (at === ancestor) return true;
  return false;
}

function depthOf(node: TreeNode): number {
  let depth = 0;
  for (let at = node.parent; at; at = at.parent) depth++;
  return depth;
}
