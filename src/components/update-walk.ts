import { OWN_UPDATE_TREE, TICKS, type TreeNode } from './tree-node.js';

/** Updates a component, then its children. An exception is reported, and the walk goes on. */
export function updateNode(node: TreeNode, dt: number): void {
  try {
    if (node.flags & TICKS) node.owner._tick(dt);
    node.owner.update(dt);
  } catch (error) {
    reportOrThrow(error, node, 'update');
  }
  if (node.children !== null) updateChildren(node, dt);
}

export function updateChildren(parent: TreeNode, dt: number): void {
  const { children } = parent;
  if (children === null) return;
  for (let i = 0; i < children.length; i++) {
    const node = children[i];
    if (node === null) continue;
    if (!(node.flags & OWN_UPDATE_TREE)) updateNode(node, dt);
    else {
      try {
        node.owner.updateTree(dt);
      } catch (error) {
        reportOrThrow(error, node, 'update');
      }
    }
  }
}

/** Outside a game there is no `onError`, so the caller gets the exception. */
export function reportOrThrow(error: unknown, node: TreeNode, phase: 'update' | 'render'): void {
  if (!node.tree) throw error;
  node.tree.report(error, node, phase);
}
