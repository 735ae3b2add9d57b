import type { Signal } from '../../math/signal.js';
import { Vector2 } from '../../math/vector2.js';
import { link, tidy, unlink } from './child-list.js';
import { startLoading } from './loading.js';
import { markRemoved, queueMount } from './tree-edits.js';
import {
  DEBUG,
  DEBUG_SET,
  IS_GAME,
  MOUNTED,
  MOUNTING,
  type NodeTree,
  REMOVED,
  REMOVING,
  type TreeNode,
} from './tree-node.js';

interface MountTree extends NodeTree {
  readonly keys: Map<string | symbol, TreeNode>;
  readonly onMounted: Signal<TreeNode>;
  readonly onUnmounted: Signal<TreeNode>;
}

/** Mounts a loaded node under a mounted parent, or as the root. Its own children follow through the queue. */
export function mount(node: TreeNode, parent: TreeNode | null, tree: MountTree): void {
  const { owner } = node;
  node.tree = tree;
  node.flags = (node.flags & ~REMOVED) | MOUNTING;
  owner._noteOverrides();
  if (parent && !(node.flags & DEBUG_SET)) node.setFlag(DEBUG, (parent.flags & DEBUG) !== 0);
  try {
    if (parent) {
      const canvasSize = tree.canvasSize as Vector2;
      owner._layOut(canvasSize);
      owner.onGameResize(canvasSize.clone());
      const parentSize = parent.owner._innerSize;
      if (parentSize) owner.onParentResize(Vector2.from(parentSize));
    }
    owner._mount();
    owner.onMount();
  } catch (error) {
    tree.report(error, node, 'mount');
  }
  tidy(node);
  node.flags = (node.flags & ~MOUNTING) | MOUNTED;
  if (parent) link(parent, node);
  if (node.children) requeueChildren(node, tree);
  if (parent) notifyParent(parent, node, 'added', tree);
  if (node.extras) settle(node, tree);
  tree.onMounted.emit(node);
}

/** Takes a node from its parent and unmounts its subtree. Descendants stay attached, to mount again with it. */
export function unmount(node: TreeNode, tree: MountTree): void {
  const { parent } = node;
  unlink(node);
  if (node.flags & MOUNTED) unmountSubtree(node, tree);
  else markRemoved(node);
  // Unless a callback has already added it somewhere.
  if (node.parent === parent && node.index < 0 && !parent?.extras?.waiting?.has(node)) node.parent = null;
}

function requeueChildren(node: TreeNode, tree: MountTree): void {
  const children = node.childNodes();
  for (const child of children) {
    unlink(child);
    queueMount(node, child);
  }
  for (const child of children) if (child.parent === node) startLoading(child, tree);
}

function settle(node: TreeNode, tree: MountTree): void {
  const extras = node.ensureExtras();
  extras.mounted?.resolve();
  extras.mounted = undefined;
  if (extras.key === undefined) return;
  if (!tree.keys.has(extras.key)) tree.keys.set(extras.key, node);
  else tree.report(new Error(`Another mounted component already has the key "${String(extras.key)}".`), node, 'mount');
}

function unmountSubtree(node: TreeNode, tree: MountTree): void {
  if (node.children) {
    for (const child of node.childNodes().reverse()) {
      if (child.flags & MOUNTED) unmountSubtree(child, tree);
      // One that was on its way out, or elsewhere, does not travel with its parent.
      if (child.pending && child.parent === node && child.index >= 0) {
        unlink(child);
        child.parent = null;
      }
    }
  }
  try {
    node.owner._unmount();
    node.owner.onRemove();
  } catch (error) {
    tree.report(error, node, 'remove');
  }
  const key = node.extras?.key;
  if (key !== undefined && tree.keys.get(key) === node) tree.keys.delete(key);
  const leaving = node.pending?.target === null;
  markRemoved(node);
  node.setFlag(REMOVING, leaving);
  if (!(node.flags & IS_GAME) || node.parent) node.tree = null;
  tree.onUnmounted.emit(node);
  if (node.parent) notifyParent(node.parent, node, 'removed', tree);
}

function notifyParent(parent: TreeNode, child: TreeNode, change: 'added' | 'removed', tree: MountTree): void {
  try {
    parent.owner.onChildrenChanged(child.owner, change);
  } catch (error) {
    tree.report(error, parent, change === 'added' ? 'mount' : 'remove');
  }
}
