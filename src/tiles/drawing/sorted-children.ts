import { sortByY } from '../../components/tree/child-list.js';
import type { TreeNode } from '../../components/tree/tree-node.js';
import { drawOrderOf, renderChild } from '../../components/walks/render-walk.js';
import type { Canvas } from '../../draw/canvas.js';
import type { Lattice } from '../grids/lattice.js';
import type { BetweenLines } from './tile-stream.js';

/** Draws a layer's children between its lines of tiles, which count as having priority 0. */
export class SortedChildren implements BetweenLines {
  private nodes: readonly (TreeNode | null)[] | null = null;
  private next = 0;

  /** `origin` is how far below the top of its cell's box a tile counts as standing. */
  constructor(
    private readonly lattice: Lattice,
    public origin: number,
  ) {}

  begin(parent: TreeNode): void {
    sortByY(parent);
    this.nodes = drawOrderOf(parent);
    this.next = 0;
  }

  beforeLine(canvas: Canvas, line: number): void {
    const { nodes, lattice } = this;
    for (; nodes !== null && this.next < nodes.length; this.next++) {
      const node = nodes[this.next];
      if (node === null) continue;
      const y = node.position === null ? 0 : node.position.y;
      if (node.priority > 0 || (node.priority === 0 && y >= line * lattice.lineStep + this.origin)) return;
      renderChild(node, canvas);
    }
  }

  /** Draws those that are left, up to a priority. */
  drawUpTo(canvas: Canvas, priority: number): void {
    const { nodes } = this;
    for (; nodes !== null && this.next < nodes.length; this.next++) {
      const node = nodes[this.next];
      if (node !== null && node.priority > priority) return;
      if (node !== null) renderChild(node, canvas);
    }
    this.nodes = null;
  }
}
