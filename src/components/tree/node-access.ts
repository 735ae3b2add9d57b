// All that the engine's other folders may do with a component's node. `npm run lint` refuses `_node` there.
import type { Paint } from '../../draw/paint/paint.js';
import type { Point } from '../../math/vector2.js';
import type { ComponentTree } from './component-tree.js';
import { watchResult } from './rejections.js';
import type { ErrorPhase, TreeNode } from './tree-node.js';

/** A component, as this file sees it. */
export interface HasNode {
  readonly _node: TreeNode;
}

/** For code that walks the tree itself: the runner, cameras, input and collisions. */
export function nodeOf({ _node }: HasNode): TreeNode {
  return _node;
}

/** Gives it roles from tree-node.ts, such as `TICKS` or `DRAWS_CHILDREN`, or with `false` takes them away. */
export function setRole({ _node }: HasNode, roles: number, on = true): void {
  _node.setFlag(roles, on);
}

/** Whether it has any of the roles. */
export function hasRole({ _node }: HasNode, roles: number): boolean {
  return (_node.flags & roles) !== 0;
}

/** Its paint if it has one. Reading `paint` would make one. */
export function paintOf({ _node }: HasNode): Paint | undefined {
  return _node.paint ?? undefined;
}

/** Its size, for reading only. Reading `size` would give it a vector of its own. */
export function sizeOf({ _node }: HasNode): Point {
  return _node.size;
}

/** The tree of a component that is mounting or mounted. */
export function treeOf({ _node }: HasNode): ComponentTree {
  return _node.tree as ComponentTree;
}

/** Hands an exception to the game's `onError`. Outside a game there is none, so it is thrown again. */
export function reportError({ _node }: HasNode, error: unknown, phase: ErrorPhase): void {
  const tree = _node.findTree();
  if (!tree) throw error;
  tree.report(error, _node, phase);
}

/**
 * Takes what a callback of the component returned. If that is a promise, its rejection goes to the game's `onError`,
 * which by default logs it without pausing. Anything else is ignored, and allocates nothing.
 */
export function reportRejection({ _node }: HasNode, result: unknown, phase: ErrorPhase): void {
  watchResult(_node, result, phase);
}

/**
 * Gives a position component a shape for `containsLocalPoint`, and so for taps, in place of its own. `contains` gets
 * a point in that component's coordinates. Several shapes add up. Returns the function that takes this one away.
 */
export function addTapShape({ _node }: HasNode, contains: (point: Point) => boolean): () => void {
  const extras = _node.ensureExtras();
  extras.tapShapes = [...(extras.tapShapes ?? []), contains];
  return () => {
    const others = extras.tapShapes?.filter((shape) => shape !== contains);
    extras.tapShapes = others?.length ? others : undefined;
  };
}

/** Calls back when a descendant mounts or leaves, as long as `isWanted`. Returns the function that stops it. */
export function watchDescendants(component: HasNode, isWanted: () => boolean, onChange: () => void): () => void {
  const { onMounted, onUnmounted } = treeOf(component);
  const notice = ({ parent }: TreeNode) => {
    if (!isWanted()) return;
    while (parent && parent !== component._node) parent = parent.parent;
    if (parent) onChange();
  };
  const stops = [onMounted.listen(notice), onUnmounted.listen(notice)];
  return () => {
    for (const stop of stops) stop();
  };
}
