import { MOUNTED, type TreeNode } from '../../components/tree/tree-node.js';

/** Calls back for a node and all below it, parents first. Unlike `descendants`, it leaves no lists on them. */
export function visitMounted(node: TreeNode, visit: (node: TreeNode) => void): void {
  if (!(node.flags & MOUNTED)) return;
  visit(node);
  if (node.children) for (const child of node.children) if (child) visitMounted(child, visit);
}
