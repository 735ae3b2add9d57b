import type { TreeNode } from '../components/tree/tree-node.js';
import { Signal } from '../math/signal.js';
import type { KeyboardState } from './keyboard-state.js';
import type { PointerRouter } from './pointer-router.js';

/** The outermost game, as input sees it. */
export interface InputHost {
  readonly paused: boolean;
  readonly _keys: KeyboardState;
  readonly _pointers: PointerRouter;
  readonly _beforeUpdate: Signal<number>;
  readonly _onPausedChange: Signal<boolean>;
  _mainCamera(): TreeNode | undefined;
}

/** The game of a node that is mounting or mounted. */
export function hostOf(node: TreeNode): InputHost {
  let root = node;
  while (root.parent) root = root.parent;
  return root.owner as unknown as InputHost;
}

const gateChanges = /* @__PURE__ */ new WeakMap<InputHost, Signal>();

/** Fired when any gate of a game has opened or closed. */
export function onGateChange(host: InputHost): Signal {
  const signal = gateChanges.get(host) ?? new Signal();
  gateChanges.set(host, signal);
  return signal;
}
