import { Component } from '../components/component.js';
import { HIDDEN, type TreeNode } from '../components/tree/tree-node.js';

/** Whether a component draws something of its own, apart from its children. It need not be mounted. */
export function draws({ owner, flags }: TreeNode): boolean {
  return !(flags & HIDDEN) && owner.render !== Component.prototype.render;
}
