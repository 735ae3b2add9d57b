import { link, unlink } from './child-list.js';
import { startLoading } from './loading.js';
import { IS_GAME, MOUNTED, MOUNTING, REMOVED, REMOVING, type TreeNode } from './tree-node.js';

/** The most levels in a component tree. Update and render recurse, and this many fit in the stack. */
export const MAX_DEPTH = 1000;

const LIVE = MOUNTED | MOUNTING;

/** Adds or moves `child`: at once if neither side is in a running game, and through its queue otherwise. */
export function requestAdd(parent: TreeNode, child: TreeNode): void {
  checkNesting(parent, child);
  child.flags &= ~(REMOVING | REMOVED);
  const sequence = parent.ensureExtras().added++;
  if (child.flags & LIVE) {
    child.pending = { node: child, target: parent, sequence };
    child.tree?.enqueue(child.pending);
    return;
  }
  unlink(child);
  child.pending = null;
  child.parent = parent;
  child.sequence = sequence;
  if (parent.flags & MOUNTED) queueMount(parent, child);
  else {
    // So that `updateTree` also works on a tree that is in no game.
    child.owner._noteOverrides();
    link(parent, child);
  }
  const tree = parent.findTree();
  if (tree) startLoading(child, tree);
}

/** Removes `child`: through the queue if it is mounted, and at once otherwise. */
export function requestRemove(child: TreeNode): void {
  if (!(child.parent || child.pending) || child.flags & REMOVING) return;
  if (child.flags & LIVE) {
    child.flags |= REMOVING;
    child.pending = { node: child, target: null, sequence: 0 };
    child.tree?.enqueue(child.pending);
    return;
  }
  unlink(child);
  child.parent = child.pending = null;
  markRemoved(child);
  child.extras?.onDetached?.();
}

/** Queues an unmounted child to join its mounted parent. */
export function queueMount(parent: TreeNode, child: TreeNode): void {
  const extras = parent.ensureExtras();
  extras.waiting ??= new Set();
  extras.waiting.add(child);
  child.pending = { node: child, target: parent, sequence: child.sequence };
  parent.tree?.enqueue(child.pending);
}

export function markRemoved(node: TreeNode): void {
  node.flags = (node.flags & ~(MOUNTED | REMOVING)) | REMOVED;
  if (!node.extras) return;
  node.extras.removed?.resolve();
  node.extras.removed = undefined;
}

/** A component's place in its tree, as in "MyGame > World > Crate". */
export function pathOf(node: TreeNode): string {
  return node.path;
}

function checkNesting(parent: TreeNode, child: TreeNode): void {
  if (child.flags & IS_GAME && child.flags & LIVE && !child.parent) {
    throw new Error(`The game ${pathOf(child)} is running in a widget, so it cannot become a child.`);
  }
  let depth = 0;
  // Queued moves count as done, so that two of them cannot close a loop.
  for (let at: TreeNode | null = parent; at && depth <= MAX_DEPTH; at = at.pending ? at.pending.target : at.parent) {
    if (at === child) throw new Error(`A component cannot be added to itself or to its descendant: ${pathOf(parent)}.`);
    depth++;
  }
  if (depth + heightOf(child) > MAX_DEPTH) {
    throw new RangeError(`A component tree can be at most ${MAX_DEPTH} levels deep.`);
  }
}

function heightOf(node: TreeNode): number {
  if (!node.children && !node.extras) return 1;
  return 1 + node.allChildren().reduce((tallest, child) => Math.max(tallest, heightOf(child)), 0);
}
