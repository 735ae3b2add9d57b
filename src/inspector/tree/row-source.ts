import type { TreeNode } from '../../components/tree/tree-node.js';

/** A line of the tree view. */
export interface Row {
  readonly node: TreeNode;
  /** 1 at the top. */
  readonly level: number;
  /** Its place among its siblings, from 1, and how many those are. */
  readonly place: number;
  readonly siblings: number;
  /** Null if there is nothing to open. */
  readonly isOpen: boolean | null;
}

/** The lines that the tree view scrolls over. None is made until it is asked for. */
export interface RowSource {
  /** Catches up with the game, and returns the number of rows. The other two hold until the game next runs. */
  measure(): number;
  rowAt(index: number): Row | undefined;
  /** −1 for a node that has no row. */
  indexOf(node: TreeNode): number;
}
