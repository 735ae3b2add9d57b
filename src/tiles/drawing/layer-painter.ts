import type { TreeNode } from '../../components/tree/tree-node.js';
import type { Canvas } from '../../draw/canvas.js';
import type { Paint } from '../../draw/paint/paint.js';
import type { TileCells } from '../cells/tile-cells.js';
import { LooseTiles } from './loose-tiles.js';
import { SortedChildren } from './sorted-children.js';
import { TileStream } from './tile-stream.js';
import { TileView } from './tile-view.js';

/** Draws a layer's tiles, in the quickest way that gives the right picture. */
export class LayerPainter {
  readonly loose: LooseTiles;
  readonly children: SortedChildren;
  private readonly view = new TileView();
  private readonly stream: TileStream;

  constructor(private readonly cells: TileCells) {
    const { lattice, boxSize } = cells.grid;
    this.loose = new LooseTiles(cells);
    this.children = new SortedChildren(lattice, lattice.oddShift === 0 ? boxSize.y : boxSize.y / 2);
    this.stream = new TileStream(cells, this.view);
  }

  draw(canvas: Canvas, paint: Paint): void {
    const { view } = this;
    if (!view.read(canvas, this.cells)) return;
    this.stream.draw(canvas, paint, null);
    this.loose.draw(canvas, paint, view.box);
  }

  /** Draws the children of `parent` among the tiles. */
  drawSorted(canvas: Canvas, paint: Paint, parent: TreeNode): void {
    const { view, children } = this;
    const isInView = view.read(canvas, this.cells);
    children.begin(parent);
    this.stream.draw(canvas, paint, children);
    children.drawUpTo(canvas, 0);
    if (isInView) this.loose.draw(canvas, paint, view.box);
    children.drawUpTo(canvas, Infinity);
  }

  /** Frees what it keeps on the GPU. */
  release(): void {}
}
