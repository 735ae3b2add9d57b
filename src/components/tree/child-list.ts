import { NodeSorter } from './node-sorter.js';
import { MOUNTED, type TreeNode, UNSORTED, UNTIDY } from './tree-node.js';

/** Puts `child` among its parent's children. */
export function link(parent: TreeNode, child: TreeNode): void {
  parent.forgetActive();
  parent.children ??= [];
  const last = parent.children.findLast(Boolean);
  parent.extras?.waiting?.delete(child);
  child.parent = parent;
  child.index = parent.children.push(child) - 1;
  if (last && compare(last, child) > 0) reorder(parent);
  parent.extras?.still?.noteChange(child);
  parent.noteActivity();
  forgetLists(parent);
}

/** Takes `child` out of its parent's children, in constant time. It keeps its `parent`. */
export function unlink(child: TreeNode): void {
  const { parent } = child;
  parent?.extras?.waiting?.delete(child);
  if (!parent?.children || child.index < 0) return;
  parent.children[child.index] = null;
  child.index = -1;
  parent.extras?.still?.noteChange(null);
  forgetLists(parent);
  markUntidy(parent);
}

/** Asks for the children to be sorted again: once, however many priorities changed. */
export function reorder(parent: TreeNode): void {
  parent.flags |= UNSORTED;
  markUntidy(parent);
}

/** Closes the gaps among the children, and sorts them if need be. */
export function tidy(parent: TreeNode): void {
  const { children, flags } = parent;
  parent.flags &= ~(UNTIDY | UNSORTED);
  if (!children) return;
  // What lies before the first gap is not read: it may be a whole world of scenery.
  let count = flags & UNSORTED ? 0 : Math.max(0, children.indexOf(null));
  let sorted = true;
  for (let i = count; i < children.length; i++) {
    const child = children[i];
    if (child === null) continue;
    if (flags & UNSORTED && count > 0 && sorted) sorted = compare(children[count - 1] as TreeNode, child) <= 0;
    children[count] = child;
    child.index = count++;
  }
  children.length = count;
  parent.forgetActive();
  if (count === 0) parent.children = null;
  if (sorted) return;
  const nodes = children as TreeNode[];
  sorterOf(parent, count).byPriority(nodes);
  for (let i = 0; i < count; i++) nodes[i].index = i;
  forgetLists(parent);
}

/** Sorts the drawing order of a parent that sorts by y. */
export function sortByY(parent: TreeNode): void {
  if (!parent.children) return;
  const extras = parent.ensureExtras();
  extras.drawOrder ??= [];
  sorterOf(parent, parent.children.length).byY(parent.children, extras.drawOrder);
}

export function sorterOf(parent: TreeNode, count: number): NodeSorter<TreeNode> {
  const extras = parent.ensureExtras();
  if (!extras.sorter || extras.sorter.capacity < count) extras.sorter = new NodeSorter(2 * count);
  return extras.sorter;
}

function markUntidy(parent: TreeNode): void {
  if (parent.flags & UNTIDY) return;
  parent.flags |= UNTIDY;
  // An unmounted parent is tidied when its children are next read.
  if (parent.flags & MOUNTED) parent.tree?.markUntidy(parent);
}

function forgetLists(parent: TreeNode): void {
  const { extras } = parent;
  parent.forgetActive();
  if (extras) extras.childList = extras.drawOrder = undefined;
}

function compare(a: TreeNode, b: TreeNode): number {
  return a.priority - b.priority || a.sequence - b.sequence;
}
