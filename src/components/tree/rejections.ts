import type { ErrorPhase, TreeNode } from './tree-node.js';

/** If a callback of `node` returned a promise, hands its rejection to the game's `onError`. */
export function watchResult(node: TreeNode, result: unknown, phase: ErrorPhase): void {
  if (typeof (result as PromiseLike<unknown> | undefined)?.then !== 'function') return;
  const tree = node.findTree();
  // Outside a game there is no `onError`, so it stays an unhandled rejection.
  if (!tree) return;
  // Taken now, since the component may have been removed by the time that the promise settles.
  const path = node.path;
  (result as PromiseLike<unknown>).then(undefined, (error) => tree.report(error, node, phase, { path, isAsync: true }));
}
