import type { TreeNode } from '../../components/tree/tree-node.js';
import type { Row, RowSource } from './row-source.js';

/** An open node that is in sight, with those among its children, in their order. */
interface Branch {
  readonly node: TreeNode;
  readonly branches: Branch[];
  /** The rows below its own. */
  rows: number;
}

/**
 * The tree as rows. A closed child is one row, found by its index in its parent, so the work follows the number of
 * open nodes and not the number of components.
 */
export class Outline implements RowSource {
  readonly #root: TreeNode;
  readonly #open = new Set<TreeNode>();
  #branches = new Map<TreeNode, Branch>();

  constructor(root: TreeNode) {
    this.#root = root;
  }

  setOpen(node: TreeNode, isOpen: boolean): void {
    if (isOpen) this.#open.add(node);
    else this.#open.delete(node);
  }

  /** Opens all that is above a node. */
  reveal(node: TreeNode): void {
    for (let at = node.parent; at; at = at.parent) this.#open.add(at);
  }

  measure(): number {
    const branches = new Map<TreeNode, Branch>();
    for (const node of this.#open) {
      if (node.findTree() === this.#root.tree) branches.set(node, { node, branches: [], rows: 0 });
      else this.#open.delete(node);
    }
    for (const branch of branches.values()) {
      const { parent, index } = branch.node;
      if (parent && index >= 0) branches.get(parent)?.branches.push(branch);
    }
    this.#branches = branches;
    const top = branches.get(this.#root);
    return 1 + (top ? countRows(top) : 0);
  }

  rowAt(index: number): Row | undefined {
    const top = this.#branches.get(this.#root);
    if (index === 0) return this.#rowOf(this.#root, 1);
    return top && index > 0 ? this.#rowBelow(top, index - 1, 2) : undefined;
  }

  indexOf(node: TreeNode): number {
    if (node === this.#root) return 0;
    const branch = node.parent && node.index >= 0 && this.#branches.get(node.parent);
    const above = branch ? this.indexOf(branch.node) : -1;
    if (!branch || above < 0) return -1;
    const earlier = branch.branches.filter((other) => other.node.index < node.index);
    return earlier.reduce((index, { rows }) => index + rows, above + 1 + node.index);
  }

  #rowBelow({ node, branches }: Branch, index: number, level: number): Row | undefined {
    for (const branch of branches) {
      const inside = index - branch.node.index - 1;
      if (inside < 0) break;
      if (inside < branch.rows) return this.#rowBelow(branch, inside, level + 1);
      index -= branch.rows;
    }
    const child = node.children?.[index];
    return child ? this.#rowOf(child, level) : undefined;
  }

  #rowOf(node: TreeNode, level: number): Row {
    const isOpen = node.children ? this.#open.has(node) : null;
    return { node, level, place: Math.max(0, node.index) + 1, siblings: node.parent?.children?.length ?? 1, isOpen };
  }
}

function countRows(branch: Branch): number {
  branch.branches.sort((a, b) => a.node.index - b.node.index);
  branch.rows = branch.branches.reduce((rows, inner) => rows + countRows(inner), branch.node.children?.length ?? 0);
  return branch.rows;
}
