import { redefines } from '../tree/overrides.js';
import { DEBUG, DEBUG_SET, type TreeNode } from '../tree/tree-node.js';
import { spreadDebugMode } from './debug-mode.js';

/** The components whose `debugMode` is a getter or a field of their own. No setter hears of those, so they are asked. */
export class DebugOverrides {
  /** Parents before their children. */
  readonly #nodes = new Set<TreeNode>();
  readonly #isOverriddenBy = new WeakMap<object, boolean>();

  /** Takes note of a node that is mounting. */
  notice(node: TreeNode): void {
    const type: object = Object.getPrototypeOf(node.owner);
    let isOverridden = this.#isOverriddenBy.get(type);
    if (isOverridden === undefined) {
      isOverridden = redefines(type, 'debugMode');
      this.#isOverriddenBy.set(type, isOverridden);
    }
    if (isOverridden || Object.hasOwn(node.owner, 'debugMode')) this.#nodes.add(node);
  }

  forget(node: TreeNode): void {
    if (this.#nodes.size > 0) this.#nodes.delete(node);
  }

  /** Brings their flags, and their descendants', up to date. */
  refresh(): void {
    if (this.#nodes.size > 0) this.#nodes.forEach(ask);
  }
}

function ask(node: TreeNode): void {
  const { owner, parent, flags } = node;
  const otherwise = (flags & DEBUG_SET) !== 0 || (parent !== null && (parent.flags & DEBUG) !== 0);
  // What `super.debugMode` gives a getter, which would otherwise be its own last answer.
  node.setFlag(DEBUG, otherwise);
  let on = otherwise;
  try {
    // A getter has the last word, but a field that starts as false is only the default.
    on = !!owner.debugMode || (otherwise && Object.hasOwn(owner, 'debugMode'));
  } catch (error) {
    node.tree?.report(error, node, 'render');
  }
  if (on === ((flags & DEBUG) !== 0)) node.setFlag(DEBUG, on);
  else spreadDebugMode(node, on);
}
