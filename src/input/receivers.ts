import type { Component } from '../components/component.js';
import type { ComponentTree } from '../components/component-tree.js';
import { hitSubtree, type Lens } from '../components/hit-test.js';
import { HANDLER_KINDS, type HandlerName, kindsOf } from '../components/input-handlers.js';
import { IGNORES_EVENTS, MOUNTED, REMOVING, SORTS_BY_Y, type TreeNode } from '../components/tree-node.js';
import { Signal } from '../math/signal.js';
import type { Vector2 } from '../math/vector2.js';
import { type Details, pointerEvent, type Sample, type Target } from './pointer-event.js';

/** Cameras count as a kind of input, since every search must go through them to reach a world. */
const CAMERA = 1 << 10;

/** Knows which of a game's components have input handlers, so that input never visits the others. */
export class Receivers {
  /** Every kind of input that the game has had a handler for. */
  used = 0;
  readonly onUsed = new Signal();
  readonly #root: TreeNode;
  readonly #tree: ComponentTree;
  readonly #kinds = new Map<TreeNode, number>();
  readonly #kindsOfClass = new WeakMap<object, number>();
  /** For a set of kinds: the children of each parent that lead to a receiver. */
  readonly #branches = new Map<number, Map<TreeNode, TreeNode[]>>();

  constructor(root: TreeNode, tree: ComponentTree) {
    this.#root = root;
    this.#tree = tree;
    tree.onMounted.listen((node) => this.notice(node));
    tree.onUnmounted.listen((node) => this.#kinds.delete(node) && this.#branches.clear());
  }

  /** It runs at every mount, so each class is examined only once, and an instance only for its own fields. */
  notice(node: TreeNode): void {
    const owner = node.owner as Component;
    const type = Object.getPrototypeOf(owner);
    let kinds = this.#kindsOfClass.get(type);
    if (kinds === undefined) {
      kinds = kindsOf(type) | (type._pointIn ? CAMERA : 0);
      this.#kindsOfClass.set(type, kinds);
    }
    for (const key in owner)
      if (key[0] === 'o' && owner[key as HandlerName]) kinds |= HANDLER_KINDS[key as HandlerName];
    if (!kinds) return;
    this.#kinds.set(node, kinds);
    this.#branches.clear();
    if (!(kinds & ~this.used)) return;
    this.used |= kinds;
    this.onUsed.emit();
  }

  takes(node: TreeNode, kinds: number): boolean {
    return ((this.#kinds.get(node) ?? 0) & kinds) !== 0;
  }

  /** The receivers of some kinds under a point of the canvas, front to back. */
  at(point: Vector2, kinds: number): Target[] {
    const root = this.#root;
    const found: Target[] = [];
    if (!(this.used & kinds) || root.flags & IGNORES_EVENTS) return found;
    const cameras: Lens[] = [];
    const childrenOf = (parent: TreeNode) => this.#childrenOf(parent, kinds | CAMERA);
    try {
      for (const node of hitSubtree(root, point.clone(), { trace: [], cameras, childrenOf })) {
        if (this.takes(node, kinds) && !(node.flags & REMOVING)) found.push({ node, cameras: [...cameras] });
      }
    } catch (error) {
      this.#tree.report(error, root, 'input');
    }
    return found;
  }

  /** All the receivers of some kinds, front to back. */
  all(kinds: number, node = this.#root): TreeNode[] {
    const found = [...this.#childrenOf(node, kinds)].reverse().flatMap((child) => this.all(kinds, child));
    return this.takes(node, kinds) ? [...found, node] : found;
  }

  /** Calls a pointer handler, and returns whether it let the event go on. A removed component hears only endings. */
  send(target: Target, name: HandlerName, at: Sample, details?: Details): boolean {
    if (!(target.node.flags & MOUNTED) && !/Cancel|End|Exit/.test(name)) return true;
    const event = pointerEvent(target, (this.#root.owner as { camera?: Lens }).camera, at, details);
    this.call(target.node, name, event);
    return event.continuePropagation;
  }

  /** Sends to each target until one keeps the event, and returns those that got it. */
  spread(targets: Target[], name: HandlerName, at: Sample, details?: Details): Target[] {
    const keeper = targets.findIndex((target) => !this.send(target, name, at, details));
    return keeper < 0 ? targets : targets.slice(0, keeper + 1);
  }

  /** Calls a handler and returns its result. An exception goes to the game's `onError`. */
  call(node: TreeNode, name: HandlerName, ...values: unknown[]): unknown {
    try {
      return (node.owner as unknown as Record<HandlerName, (...values: unknown[]) => unknown>)[name]?.(...values);
    } catch (error) {
      return this.#tree.report(error, node, 'input');
    }
  }

  #childrenOf(parent: TreeNode, kinds: number): TreeNode[] {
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
    // Priorities and heights change with no notice, and a list that is still in order sorts in linear time.
    const y = (node: TreeNode) => (parent.flags & SORTS_BY_Y && node.position?.y) || 0;
    return branches.get(parent)?.sort((a, b) => a.priority - b.priority || y(a) - y(b) || a.index - b.index) ?? [];
  }
}
