import { DEBUG, DEBUG_SET, type TreeNode } from './tree-node.js';

/** Turns debug mode on or off for a node, and for descendants that have not turned it on themselves. */
export function setDebugMode(node: TreeNode, on: boolean): void {
  node.setFlag(DEBUG_SET, on);
  spread(node, on);
}

function spread(node: TreeNode, on: boolean): void {
  node.setFlag(DEBUG, on);
  for (const child of node.childNodes()) if (!(child.flags & DEBUG_SET)) spread(child, on);
}
