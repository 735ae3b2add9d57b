import { Deferred } from '../../math/deferred.js';
import { unlink } from './child-list.js';
import { LOADED, LOADING, type NodeTree, type TreeNode } from './tree-node.js';

/** Runs `onLoad` unless it has run. One that returns no promise is finished when this returns. */
export function startLoading(node: TreeNode, tree: NodeTree): void {
  if (node.flags & (LOADING | LOADED) || !tree.canvasSize) return;
  node.flags |= LOADING;
  if (node.extras?.loadFailed) {
    node.extras.loadFailed = false;
    node.extras.loaded = undefined;
  }
  try {
    node.owner._layOut(tree.canvasSize);
    const result = tree.load(node);
    if (typeof result?.then !== 'function') finish(node);
    else {
      const extras = node.ensureExtras();
      extras.loaded ??= new Deferred();
      result.then(
        () => {
          extras.loadedAt = tree.ticks;
          finish(node);
        },
        (error) => fail(node, tree, error),
      );
    }
  } catch (error) {
    fail(node, tree, error);
  }
}

function finish(node: TreeNode): void {
  node.flags = (node.flags & ~LOADING) | LOADED;
  node.extras?.loaded?.resolve();
}

/** Drops the component. Adding it again tries `onLoad` again. */
function fail(node: TreeNode, tree: NodeTree, error: unknown): void {
  node.flags &= ~LOADING;
  const extras = node.ensureExtras();
  extras.loaded ??= new Deferred();
  extras.loaded.reject(error);
  extras.loadFailed = true;
  const { parent } = node;
  unlink(node);
  node.pending = null;
  tree.report(error, node, 'load');
  if (node.parent === parent && node.index < 0 && !node.pending) node.parent = null;
}
