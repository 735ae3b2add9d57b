import type { TreeNode } from '../../components/tree/tree-node.js';
import type { Canvas } from '../../draw/canvas.js';
import type { Paint } from '../../draw/paint/paint.js';
import { TILES } from '../../gpu/drawers/tiles-drawer.js';
import type { TileCells } from '../cells/tile-cells.js';
import { LooseTiles } from './loose-tiles.js';
import { SortedChildren } from './sorted-children.js';
import { TileStream } from './tile-stream.js';
import { TileView } from './tile-view.js';
import { TileWindow } from './tile-window.js';

/** A `StaticLayer` keeps 48 bytes for each tile, so it is not given a layer of more pages than this. */
const MAX_RECORDED_PAGES = 128;

/** Draws a layer's tiles, in the quickest way that gives the right picture. */
export class LayerPainter {
  readonly loose: LooseTiles;
  readonly children: SortedChildren;
  private readonly view = new TileView();
  private readonly stream: TileStream;
  /** One for each time that it is drawn in a frame: usually one for each camera. */
  private readonly windows: TileWindow[] = [];
  private frame = -1;
  private uses = 0;

  constructor(private readonly cells: TileCells) {
    const { lattice, boxSize } = cells.grid;
    this.loose = new LooseTiles(cells);
    this.children = new SortedChildren(lattice, lattice.oddShift === 0 ? boxSize.y : boxSize.y / 2);
    this.stream = new TileStream(cells, this.view);
  }

  draw(canvas: Canvas, paint: Paint): void {
    const { view } = this;
    if (!view.read(canvas, this.cells)) return;
    if (view.count > 0 && !this.drawFromGpu(canvas, paint)) this.stream.draw(canvas, paint, null);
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
  release(): void {
    this.keepWindows(0);
  }

  private drawFromGpu(canvas: Canvas, paint: Paint): boolean {
    if (canvas.isRecording) {
      if (this.view.count <= MAX_RECORDED_PAGES) return false;
      // A retained command, even an empty one, tells the static layer to draw its children in every frame.
      canvas.addRetained(TILES, paint).count = 0;
      return true;
    }
    if (this.frame !== canvas.frameNumber) {
      this.keepWindows(this.uses);
      this.frame = canvas.frameNumber;
      this.uses = 0;
    }
    this.windows[this.uses] ??= new TileWindow(this.cells, this.view);
    return this.windows[this.uses++].draw(canvas, paint);
  }

  private keepWindows(count: number): void {
    while (this.windows.length > count) this.windows.pop()?.dispose();
  }
}
