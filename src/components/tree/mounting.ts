import type { Signal } from '../../math/signal.js';
import { Vector2 } from '../../math/vector2.js';
import type { DebugOverrides } from '../debug/debug-overrides.js';
import { link, tidy, unlink } from './child-list.js';
import { keyId } from './component-key.js';
import { startLoading } from './loading.js';
import { watchResult } from './rejections.js';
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
  readonly debugOverrides: DebugOverrides;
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
  tree.debugOverrides.notice(node);
  try {
    if (parent) {
      const canvasSize = tree.canvasSize as Vector2;
      owner._layOut(canvasSize);
      watchResult(node, owner.onGameResize(canvasSize.clone()), 'mount');
      const parentSize = parent.owner._innerSize;
      if (parentSize) watchResult(node, owner.onParentResize(Vector2.from(parentSize)), 'mount');
    }
    owner._mount();
    watchResult(node, owner.onMount(), 'mount');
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
  const id = keyId(extras.key);
  if (!tree.keys.has(id)) tree.keys.set(id, node);
  else tree.report(new Error(`Another mounted component already has the key "${String(id)}".`), node, 'mount');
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
    watchResult(node, node.owner.onRemove(), 'remove', tree);
  } catch (error) {
    tree.report(error, node, 'remove');
  }
  const key = node.extras?.key;
  if (key !== undefined && tree.keys.get(keyId(key)) === node) tree.keys.delete(keyId(key));
  tree.debugOverrides.forget(node);
  const leaving = node.pending?.target === null;
  markRemoved(node);
  node.setFlag(REMOVING, leaving);
  if (!(node.flags & IS_GAME) || node.parent) node.tree = null;
  tree.onUnmounted.emit(node);
  if (node.parent) notifyParent(node.parent, node, 'removed', tree);
}

function notifyParent(parent: TreeNode, child: TreeNode, change: 'added' | 'removed', tree: MountTree): void {
  const phase = change === 'added' ? 'mount' : 'remove';
  try {
    watchResult(parent, parent.owner.onChildrenChanged(child.owner, change), phase, tree);
  } catch (error) {
    tree.report(error, parent, phase);
  }
}
