import type { ErrorPhase, NodeTree, TreeNode } from './tree-node.js';

/**
 * If a callback of `node` returned a promise, hands its rejection to the game's `onError`. Pass `tree` where the
 * node may have left it already.
 */
export function watchResult(node: TreeNode, result: unknown, phase: ErrorPhase, tree?: NodeTree): void {
  if (isPromise(result)) watchPromise(node, result, phase, tree ?? node.findTree());
}

export function isPromise(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';
}

/** Apart, since its closure would make `watchResult` allocate at every call. */
function watchPromise(node: TreeNode, promise: PromiseLike<unknown>, phase: ErrorPhase, tree: NodeTree | null): void {
  // Outside a game there is no `onError`, so it stays an unhandled rejection.
  if (!tree) return;
  // Taken now, since the component may have been removed by the time that the promise settles.
  const { path } = node;
  promise.then(undefined, (error) => tree.report(error, node, phase, { path, isAsync: true }));
}
