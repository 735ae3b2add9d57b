import type { KeyEvent } from '../components/input/input-events.js';
import { MOUNTED, type TreeNode } from '../components/tree/tree-node.js';

/** For each node that has an `InputGate`: whether it stops input now, or that one key event. */
export const gates = /* @__PURE__ */ new WeakMap<TreeNode, (event?: KeyEvent) => boolean>();

/** Whether a gate on it or on an ancestor stops input, or that one key event. */
export function isBlocked(node: TreeNode, event?: KeyEvent): boolean {
  for (let at: TreeNode | null = node; at; at = at.parent) if (gates.get(at)?.(event)) return true;
  return false;
}

/** Whether it has been removed or blocked, so that it hears only the endings of its gestures. */
export function isCutOff(node: TreeNode): boolean {
  return !(node.flags & MOUNTED) || isBlocked(node);
}

/** Whether there is a gate on it or on an ancestor, open or closed. */
export function isGated(node: TreeNode | null): boolean {
  return node !== null && (gates.has(node) || isGated(node.parent));
}
