import { type Component, componentOf } from '../components/component.js';
import { CAMERA, CURSOR, DRAG, HANDLER_KINDS, HOVER } from '../components/input/handler-kinds.js';
import { type HandlerName, ignore } from '../components/input/input-handlers.js';
import type { ComponentTree } from '../components/tree/component-tree.js';
import { redefines } from '../components/tree/overrides.js';
import { IS_CAMERA, MOUNTED, type TreeNode } from '../components/tree/tree-node.js';
import { isBlocked } from './blocking.js';
import { gripMakerOf } from './grip.js';

/** Knows which of a game's components have input handlers, so that input never visits the others. */
export class Receivers {
  /** Every kind of input that the game has had a handler for. */
  used = 0;
  /** Called when `used` grows. */
  onUsed: (() => void) | undefined;
  readonly #kinds = new Map<TreeNode, number>();
  readonly #kindsOfClass = new WeakMap<object, number>();
  /** For a set of kinds: the children of each parent that lead to a receiver. */
  readonly #branches = new Map<number, Map<TreeNode, TreeNode[]>>();

  constructor(tree: ComponentTree) {
    tree.onMounted.listen((node) => this.#notice(node));
    tree.onOverride.listen((node) => this.#notice(node));
    tree.onUnmounted.listen((node) => this.#kinds.delete(node) && this.#branches.clear());
  }

  takes(node: TreeNode, kinds: number): boolean {
    return ((this.#kinds.get(node) ?? 0) & kinds) !== 0 && !isBlocked(node);
  }

  /** The children of `parent` that lead to a receiver of some kinds, in no order. */
  branchesOf(parent: TreeNode, kinds: number): TreeNode[] {
    let branches = this.#branches.get(kinds);
    if (!branches) {
      branches = new Map();
      const seen = new Set<TreeNode>();
      for (const [receiver, taken] of this.#kinds) {
        for (let at = receiver; taken & kinds && at.parent && !seen.has(at); at = at.parent) {
          seen.add(at);
          if (!branches.get(at.parent)?.push(at)) branches.set(at.parent, [at]);
        }
      }
      this.#branches.set(kinds, branches);
    }
    return branches.get(parent) ?? [];
  }

  /** It runs at every mount, so each class is examined only once, and an instance only for its own fields. */
  #notice(node: TreeNode): void {
    const owner = componentOf(node);
    const type: Component = Object.getPrototypeOf(owner);
    let kinds = this.#kindsOfClass.get(type);
    if (kinds === undefined) {
      kinds =
        (node.flags & IS_CAMERA ? CAMERA : 0) | (redefines(type, 'cursor') ? CURSOR : 0) | (type._inputKinds ?? 0);
      for (const [name, kind] of Object.entries(HANDLER_KINDS)) if (type[name as HandlerName] !== ignore) kinds |= kind;
      this.#kindsOfClass.set(type, kinds);
    }
    for (const key in owner) {
      if (key === 'cursor') kinds |= CURSOR;
      else if (key[0] === 'o' && owner[key as HandlerName]) kinds |= HANDLER_KINDS[key as HandlerName];
    }
    const { extras } = node;
    if (extras)
      kinds |= (extras.cursor ? CURSOR : 0) | (extras.readsHover ? HOVER : 0) | (gripMakerOf(node) ? DRAG : 0);
    if (!(node.flags & MOUNTED) || kinds === (this.#kinds.get(node) ?? 0)) return;
    this.#kinds.set(node, kinds);
    this.#branches.clear();
    if (!(kinds & ~this.used)) return;
    this.used |= kinds;
    this.onUsed?.();
  }
}
