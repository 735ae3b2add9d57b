import type { AtlasSlot, Texture } from '../atlas/texture.js';
import { PAGE_SIZE } from '../atlas/texture-atlas.js';
import { RetainedBuffer } from '../buffers/retained-buffer.js';

/** Images sit in the atlas on a grid of this many texels. */
export const CELL_SIZE = 8;
/** Cells along the side of a page. */
export const TABLE_SIDE = PAGE_SIZE / CELL_SIZE;
/** Rows of cells in one row of the table's texture, so that 32 pages fit WebGL2's guaranteed 2,048. */
export const TABLE_FOLD = 8;

const tables = /* @__PURE__ */ new WeakMap<Texture, SurfaceTable>();

/**
 * Says, for each cell of a texture, where the surface map of the image there is. So quads need not name their maps, and
 * stay in one batch. A cell is a word: the way to the map in cells plus `TABLE_SIDE`, 10 bits each, then its page plus 1.
 */
export class SurfaceTable {
  readonly buffer = new RetainedBuffer(TABLE_SIDE * TABLE_FOLD);
  /** The texture that the maps are in. */
  maps: Texture | null = null;
  /** The last frames in which an image with normals, or with a glow, was drawn. */
  normalsFrame = -1;
  glowFrame = -1;
  private readonly written = new Map<AtlasSlot, AtlasSlot>();
  private sweptFrame = -1;

  static of(texture: Texture): SurfaceTable {
    if (!tables.has(texture)) tables.set(texture, new SurfaceTable());
    return tables.get(texture) as SurfaceTable;
  }

  /** Its table, if an image with a map was drawn from it in this frame. */
  static inUse(texture: Texture | null, frame: number): SurfaceTable | undefined {
    const table = texture ? tables.get(texture) : undefined;
    return table?.sweptFrame === frame ? table : undefined;
  }

  /** Pairs an image that was drawn in this frame with its map. */
  pair(image: AtlasSlot, map: AtlasSlot, frame: number): void {
    if (this.sweptFrame !== frame) this.written.forEach(this.eraseIfGone);
    this.sweptFrame = frame;
    if (this.written.size === 0) this.maps = map.texture;
    if (this.written.get(image) === map || map.texture !== this.maps) return;
    const x = (map.x - image.x) / CELL_SIZE + TABLE_SIDE;
    const y = (map.y - image.y) / CELL_SIZE + TABLE_SIDE;
    this.fill(image, x | (y << 10) | ((map.page + 1) << 20));
    this.written.set(image, map);
  }

  private readonly eraseIfGone = (map: AtlasSlot, image: AtlasSlot): void => {
    if (map.owner && image.owner) return;
    this.fill(image, 0);
    this.written.delete(image);
  };

  private fill({ texture, page, x, y, image }: AtlasSlot, entry: number): void {
    const { buffer } = this;
    const left = (x * TABLE_SIDE) / texture.width;
    const top = page * TABLE_SIDE + (y * TABLE_SIDE) / texture.height;
    const columns = Math.ceil((image.width * TABLE_SIDE) / texture.width);
    const rows = Math.ceil((image.height * TABLE_SIDE) / texture.height);
    buffer.extend((top + rows) * TABLE_SIDE);
    for (let row = top; row < top + rows; row++) {
      buffer.words.fill(entry, row * TABLE_SIDE + left, row * TABLE_SIDE + left + columns);
      buffer.touch(row * TABLE_SIDE);
    }
  }
}
