import type { TreeNode } from '../components/tree/tree-node.js';

/** Goes round a changing tree a node at a time, with no allocation. A node that moves may miss a lap. */
export class TreeTour {
  readonly #root: TreeNode;
  #parent: TreeNode;
  #index = 0;

  constructor(root: TreeNode) {
    this.#root = this.#parent = root;
  }

  /** Parents come before their children, but for the root, which ends each lap. */
  next(): TreeNode {
    for (;;) {
      const parent = this.#parent;
      if (parent.children && this.#index < parent.children.length) {
        const child = parent.children[this.#index++];
        if (!child) continue;
        if (child.children) {
          this.#parent = child;
          this.#index = 0;
        }
        return child;
      }
      if (!parent.parent) {
        this.#parent = this.#root;
        this.#index = 0;
        return this.#root;
      }
      this.#index = parent.index + 1;
      this.#parent = parent.parent;
    }
  }

  /** Steps out of a node that has been unmounted. */
  leave(node: TreeNode): void {
    if (node !== this.#parent) return;
    this.#parent = node.parent ?? this.#root;
    this.#index = node.index + 1;
  }
}
