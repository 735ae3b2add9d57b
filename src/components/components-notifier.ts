import { type ClassOf, refuse } from '../math/checks.js';
import type { Component } from './component.js';
import type { ComponentTree } from './tree/component-tree.js';
import { watchResult } from './tree/rejections.js';
import type { ErrorPhase, TreeNode } from './tree/tree-node.js';

/**
 * Tells listeners, such as an overlay, when a component of one class mounts, leaves or calls `notifyListeners()`.
 * Get it from `game.componentsNotifier(Type)`.
 */
export class ComponentsNotifier<C> {
  readonly #tree: ComponentTree;
  readonly #mounted = new Set<C>();
  #list: readonly C[] | undefined;
  #listeners: readonly (() => void)[] = [];

  /** @internal */
  constructor(root: Component, tree: ComponentTree, type: ClassOf<C>) {
    if (typeof type !== 'function') refuse('The argument of componentsNotifier', 'a class', type);
    this.#tree = tree;
    for (const component of root.descendants({ includeSelf: true })) {
      if (component.isMounted && component instanceof type) this.#mounted.add(component);
    }
    const on = (phase: ErrorPhase) => (node: TreeNode) => {
      if (node.owner instanceof type) this.#notify(node, phase);
    };
    tree.onMounted.listen(on('mount'));
    tree.onUnmounted.listen(on('remove'));
    tree.onNotify.listen(on('update'));
  }

  /** The mounted components of the class, oldest first. The array never changes. */
  get components(): readonly C[] {
    this.#list ??= [...this.#mounted];
    return this.#list;
  }

  /** For a class with one instance, such as the player: that one, or null. Of several, it is the newest. */
  get single(): C | null {
    return this.components.at(-1) ?? null;
  }

  /** Returns the function that removes the listener. Its exceptions go to the game's `onError`. */
  addListener(listener: () => void): () => void {
    if (typeof listener !== 'function') refuse('A listener', 'a function', listener);
    if (!this.#listeners.includes(listener)) this.#listeners = [...this.#listeners, listener];
    return () => this.removeListener(listener);
  }

  removeListener(listener: () => void): void {
    this.#listeners = this.#listeners.filter((other) => other !== listener);
  }

  #notify(node: TreeNode, phase: ErrorPhase): void {
    if (phase === 'mount') this.#mounted.add(node.owner as C);
    if (phase === 'remove') this.#mounted.delete(node.owner as C);
    if (phase !== 'update') this.#list = undefined;
    const listeners = this.#listeners;
    for (let i = 0; i < listeners.length; i++) {
      const listener = listeners[i];
      try {
        if (this.#listeners.includes(listener)) watchResult(node, listener(), phase, this.#tree);
      } catch (error) {
        this.#tree.report(error, node, phase);
      }
    }
  }
}
