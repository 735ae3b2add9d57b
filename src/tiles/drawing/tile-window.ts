import type { Canvas } from '../../draw/canvas.js';
import type { TilesCommand } from '../../draw/commands/tiles-command.js';
import type { Paint } from '../../draw/paint/paint.js';
import { imageFeatures, MIPMAP_BELOW, USES_MIPMAPS } from '../../draw/quads/quad-format.js';
import { TILES } from '../../gpu/drawers/tiles-drawer.js';
import { PAGE_MASK, PAGE_SHIFT } from '../cells/cell-pages.js';
import type { TileCells } from '../cells/tile-cells.js';
import { PageRing, wrap } from './page-ring.js';
import { TileLooks } from './tile-looks.js';
import type { TileView } from './tile-view.js';

/** The most pages in view. With its spare room, a ring then fits the 2,048 rows that WebGL2 guarantees. */
const MAX_PAGES = 4096;
/** The GPU visits empty cells too, so a large view with fewer pages than one in this many is not worth its time. */
const MAX_SPARSENESS = 8;
/** Cells in one draw call, which bounds the index buffer that all quads share. */
const MAX_CELLS = 1 << 17;

/** Draws one camera's view of a layer from cells that stay on the GPU, with no work for each tile. */
export class TileWindow {
  private ring: PageRing | undefined;
  private readonly looks: TileLooks;

  constructor(
    private readonly cells: TileCells,
    private readonly view: TileView,
  ) {
    this.looks = new TileLooks(cells);
  }

  /** False, with nothing drawn, if only ordinary quads can give the right picture. */
  draw(canvas: Canvas, paint: Paint): boolean {
    const { looks, view, cells } = this;
    const places = cells.palette.entries.length;
    const ring = paint.isStyled || places > 0x10000 ? undefined : this.fittingRing();
    if (!ring) return false;
    ring.show(view, places);
    looks.refresh(canvas, ring);
    // A shader sees the whole frame of a packed sprite; and a call for each texture would change what overlaps what.
    if ((looks.hasPacked && paint.shader !== null) || (looks.textureCount > 1 && cells.palette.mayOverlap))
      return false;
    const { firstColumn, lastColumn, firstLine, lastLine } = view.range;
    const columns = lastColumn - firstColumn + 1;
    const lines = lastLine - firstLine + 1;
    const band = Math.max(1, Math.floor(MAX_CELLS / columns));
    canvas.save();
    this.moveToFirstPage(canvas);
    for (let texture = 0; texture < looks.textureCount; texture++) {
      for (let done = 0; done < lines; done += band) {
        const command = this.addCommand(canvas, paint, ring, texture);
        command.walk[1] += command.walk[3] * done;
        command.count = columns * Math.min(band, lines - done);
      }
    }
    canvas.restore();
    return true;
  }

  /** Tells the renderer to free its copies. */
  dispose(): void {
    this.looks.buffer.isDisposed = true;
    if (this.ring) this.ring.buffer.isDisposed = true;
  }

  private fittingRing(): PageRing | undefined {
    const { ring } = this;
    const { range, count } = this.view;
    // The most that a view of this size can touch, wherever it pans.
    const width = ((range.lastColumn - range.firstColumn + PAGE_MASK) >> PAGE_SHIFT) + 1;
    const height = ((range.lastLine - range.firstLine + PAGE_MASK) >> PAGE_SHIFT) + 1;
    if (width * height > Math.min(MAX_PAGES, MAX_SPARSENESS * (count + 4))) return undefined;
    if (ring && ring.width >= width && ring.height >= height && ring.width * ring.height <= 64 + 4 * width * height) {
      return ring;
    }
    if (ring) ring.buffer.isDisposed = true;
    // One that was outgrown leaves room, so that a zoom does not make one in every frame.
    this.ring = ring ? new PageRing(width + (width >> 2), height + (height >> 2)) : new PageRing(width, height);
    return this.ring;
  }

  /** Makes a unit one column or line, from a corner near the view: the GPU's floats never see a far place. */
  private moveToFirstPage(canvas: Canvas): void {
    const { lattice } = this.cells.grid;
    const column = this.view.range.firstColumn & ~PAGE_MASK;
    const line = this.view.range.firstLine & ~PAGE_MASK;
    canvas.translate(lattice.leftOf(column, line), lattice.topOf(column, line));
    canvas.scale(lattice.columnStep, lattice.lineStep);
  }

  private addCommand(canvas: Canvas, paint: Paint, ring: PageRing, texture: number): TilesCommand {
    const { looks } = this;
    const { lattice, renderOrder } = this.cells.grid;
    const { firstColumn, lastColumn, firstLine, lastLine } = this.view.range;
    const { a, b, c, d } = canvas.view;
    const zoom = Math.min((a * a + b * b) / lattice.columnStep ** 2, (c * c + d * d) / lattice.lineStep ** 2);
    const isLeftward = renderOrder === 'left-down' || renderOrder === 'left-up';
    const isUpward = renderOrder === 'right-up' || renderOrder === 'left-up';
    const command = canvas.addRetained(TILES, paint);
    command.quads = looks.buffer;
    command.cells = ring.buffer;
    command.texture = looks.textures[texture];
    command.features |= imageFeatures(paint.flags | looks.meta);
    if (zoom * looks.leastTexel ** 2 < MIPMAP_BELOW) command.features |= USES_MIPMAPS;
    command.walk[0] = (isLeftward ? lastColumn : firstColumn) - (firstColumn & ~PAGE_MASK);
    command.walk[1] = (isUpward ? lastLine : firstLine) - (firstLine & ~PAGE_MASK);
    command.walk[2] = isLeftward ? -1 : 1;
    command.walk[3] = isUpward ? -1 : 1;
    command.ring[0] = wrap(firstColumn >> PAGE_SHIFT, ring.width);
    command.ring[1] = wrap(firstLine >> PAGE_SHIFT, ring.height);
    command.ring[2] = ring.width;
    command.ring[3] = ring.height;
    command.pass[0] = lastColumn - firstColumn + 1;
    command.pass[1] = texture;
    command.pass[2] = paint.flags;
    command.lattice[0] = lattice.skewX / lattice.columnStep;
    command.lattice[1] = lattice.skewY / lattice.lineStep;
    command.lattice[2] = lattice.oddShift / lattice.columnStep;
    command.lattice[3] = 1 / command.pass[0];
    return command;
  }
}
