import { Rect } from '../../math/rect.js';
import { inflate } from '../inflate.js';
import type { AsepriteFile, Cel, StoredGrid, TileMasks, Tileset } from './aseprite-file.js';
import { Picture } from './picture.js';

/** The most that the cels and tilesets in use may inflate to, together. */
const MAX_INFLATED_BYTES = 256 * 2 ** 20;
/** Each stream costs a few trips through the event loop, so several run at once. */
const STREAMS = 16;

/** Turns the cels of one file into RGBA pictures. */
export class CelPainter {
  readonly #inflated = new Map<StoredGrid, Uint8Array>();

  constructor(private readonly file: AsepriteFile) {}

  /** The part of the canvas that a cel covers. It may be empty. */
  areaOf(cel: Cel): Rect {
    const { tileWidth = 1, tileHeight = 1 } = cel.masks ? this.#tilesetOf(cel) : {};
    const [left, top] = [Math.max(0, cel.x), Math.max(0, cel.y)];
    const right = Math.min(this.file.width, cel.x + cel.grid.width * tileWidth);
    const bottom = Math.min(this.file.height, cel.y + cel.grid.height * tileHeight);
    return Rect.fromLTRB(left, top, Math.max(left, right), Math.max(top, bottom));
  }

  /** Inflates what `paint` needs for these cels. */
  async prepare(cels: readonly Cel[], signal?: AbortSignal): Promise<void> {
    const grids = [...new Set(cels.flatMap((cel) => (cel.masks ? [cel.grid, this.#tilesetOf(cel).strip] : cel.grid)))];
    if (grids.reduce((sum, grid) => sum + lengthOf(grid), 0) > MAX_INFLATED_BYTES) {
      throw new RangeError('its cels inflate to over 256 MiB, the limit');
    }
    for (let i = 0; i < grids.length; i += STREAMS) {
      await Promise.all(grids.slice(i, i + STREAMS).map(async (grid) => this.#inflated.set(grid, await cellsOf(grid))));
      signal?.throwIfAborted();
    }
  }

  /** The pixels of a prepared cel, as far as they are on the canvas. */
  paint(cel: Cel, palette: Uint8Array): Picture {
    const picture = new Picture(this.areaOf(cel));
    const { left, top, right, bottom } = picture.area;
    const { bytesPerPixel } = this.file;
    const clearIndex = cel.layer.isBackground ? -1 : this.file.clearIndex;
    const pixels = this.#inflated.get(cel.masks ? this.#tilesetOf(cel).strip : cel.grid) as Uint8Array;
    const pixelAt = cel.masks ? this.#tilePixels(cel, cel.masks) : (x: number, y: number) => y * cel.grid.width + x;
    const { data } = picture;
    for (let y = top, at = 0; y < bottom; y++) {
      for (let x = left; x < right; x++, at += 4) {
        const read = bytesPerPixel * pixelAt(x - cel.x, y - cel.y);
        if (read < 0) continue;
        if (bytesPerPixel === 4) {
          for (let i = 0; i < 4; i++) data[at + i] = pixels[read + i];
        } else if (bytesPerPixel === 2) {
          data[at] = data[at + 1] = data[at + 2] = pixels[read];
          data[at + 3] = pixels[read + 1];
        } else if (pixels[read] !== clearIndex) {
          for (let i = 0; i < 4; i++) data[at + i] = palette[4 * pixels[read] + i];
        }
      }
    }
    return picture;
  }

  /** For a point of a tilemap's cel, the number of its pixel in the tileset's strip, or −1. */
  #tilePixels(cel: Cel, masks: TileMasks): (x: number, y: number) => number {
    const { tileWidth, tileHeight, strip } = this.#tilesetOf(cel);
    const { width, bytesPerCell } = cel.grid;
    const cells = this.#inflated.get(cel.grid) as Uint8Array;
    return (x, y) => {
      const start = bytesPerCell * (Math.floor(y / tileHeight) * width + Math.floor(x / tileWidth));
      let cell = 0;
      for (let i = 0; i < bytesPerCell; i++) cell |= cells[start + i] << (8 * i);
      const across = cell & masks.flipX ? tileWidth - 1 - (x % tileWidth) : x % tileWidth;
      const down = cell & masks.flipY ? tileHeight - 1 - (y % tileHeight) : y % tileHeight;
      const column = cell & masks.swap ? down : across;
      const row = cell & masks.swap ? across : down;
      const stripRow = ((cell & masks.id) >>> 0) * tileHeight + row;
      return column < tileWidth && row < tileHeight && stripRow < strip.height ? stripRow * tileWidth + column : -1;
    };
  }

  #tilesetOf({ layer }: Cel): Tileset & { strip: StoredGrid } {
    const tileset = this.file.tilesets.get(layer.tilesetId ?? -1);
    if (tileset?.strip) return tileset as Tileset & { strip: StoredGrid };
    const problem = tileset ? `"${tileset.name}" is kept in another file; embed it` : 'is missing';
    throw new RangeError(`the layer "${layer.name}": its tileset ${problem}`);
  }
}

function lengthOf({ width, height, bytesPerCell }: StoredGrid): number {
  return width * height * bytesPerCell;
}

async function cellsOf(grid: StoredGrid): Promise<Uint8Array> {
  try {
    const cells = grid.isCompressed ? await inflate(grid.bytes, 'zlib', lengthOf(grid)) : grid.bytes;
    if (cells.length >= lengthOf(grid)) return cells;
    throw new RangeError(`it has ${cells.length} bytes, and its size needs ${lengthOf(grid)}`);
  } catch (cause) {
    throw new RangeError(`${grid.place}: ${(cause as Error).message}`, { cause });
  }
}
