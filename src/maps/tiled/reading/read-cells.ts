import { inflate } from '../../../assets/inflate.js';
import { checkChoice, refuse, show } from '../../../math/checks.js';
import type { TileBlock } from '../../../tiles/cells/tile-block.js';
import { TileFlags } from '../../../tiles/tilesets/tile-flags.js';
import type { TilesetList } from '../../../tiles/tilesets/tileset-list.js';
import { unzstd } from './unzstd.js';
import { at, MAX_SIDE, type Values } from './values.js';

/** In all of a map's layers. */
const MAX_CELLS = 2 ** 25;
const MAX_CHUNKS = 2 ** 17;
/** Ids below this are looked up in a table when cells are checked. */
const TABLE_IDS = 2 ** 16;
const [SPACE, COMMA, ZERO] = [32, 44, 48];

/** Reads the tile layers of one map, and holds them all to its limits. */
export class CellReader {
  private cells = 0;
  private chunks = 0;
  private readonly isKnown = new Uint8Array(TABLE_IDS).fill(1, 0, 1);

  constructor(
    private readonly tilesets: TilesetList,
    private readonly isInfinite: boolean,
  ) {}

  /** The layer's ids, every one of which has a tile. */
  async read(layer: Values): Promise<Required<TileBlock>[]> {
    // An infinite map's empty layer has neither chunks nor cells.
    const isChunked = layer.has('chunks') || (this.isInfinite && !/\S/.test(String(layer.json.data ?? '')));
    const parts = isChunked ? layer.list('chunks') : [layer];
    const sizes = parts.map((part) => ({
      x: isChunked ? part.whole('x', -MAX_SIDE, MAX_SIDE) : 0,
      y: isChunked ? part.whole('y', -MAX_SIDE, MAX_SIDE) : 0,
      width: part.whole('width', 1, MAX_SIDE),
      height: part.whole('height', 1, MAX_SIDE),
    }));
    for (const { width, height } of sizes) this.cells += width * height;
    this.chunks += parts.length;
    if (this.cells > MAX_CELLS)
      throw new RangeError(`with it the map has ${this.cells} cells, and the limit is ${MAX_CELLS}`);
    if (this.chunks > MAX_CHUNKS) throw new RangeError(`with it the map has over ${MAX_CHUNKS} chunks, the limit`);
    const blocks: Required<TileBlock>[] = [];
    for (const [i, { x, y, width, height }] of sizes.entries()) {
      const read = () => decode(parts[i].json.data, layer, width * height);
      const block = { x, y, width, data: await (isChunked ? at(`the chunk at (${x}, ${y})`, read) : read()) };
      this.check(block);
      blocks.push(block);
    }
    return blocks;
  }

  private check({ x, y, width, data }: Required<TileBlock>): void {
    const { isKnown, tilesets } = this;
    for (let i = 0; i < data.length; i++) {
      const id = data[i] & TileFlags.idMask;
      if (id < TABLE_IDS && isKnown[id]) continue;
      if (!tilesets.getTile(id))
        throw new RangeError(
          `cell (${x + (i % width)}, ${y + Math.floor(i / width)}) has ${unknownTile(id, tilesets)}`,
        );
      if (id < TABLE_IDS) isKnown[id] = 1;
    }
  }
}

/** Says that no tileset has an id, and which they have. */
export function unknownTile(id: number, { entries }: TilesetList): string {
  const ranges = entries
    .slice(0, 20)
    .map(({ firstId, tileset }) => `"${tileset.name}" has ${firstId} to ${firstId + tileset.idCount - 1}`);
  return `the tile id ${id}, which is in no tileset (${ranges.join(', ') || 'the map has none'})`;
}

async function decode(data: unknown, layer: Values, count: number): Promise<Uint32Array> {
  const ids = Array.isArray(data)
    ? fromList(data, count)
    : typeof data === 'string'
      ? await fromText(data, layer, count)
      : refuse('its data', 'a list or text', data);
  return ids.length === count ? ids : wrongCount(ids.length, count);
}

function wrongCount(found: number | string, count: number): never {
  throw new RangeError(`its data has ${found} cells, but its size calls for ${count}`);
}

function fromList(list: readonly unknown[], count: number): Uint32Array {
  if (list.length !== count) wrongCount(list.length, count);
  const ids = new Uint32Array(count);
  for (let i = 0; i < count; i++) {
    const id = list[i] as number;
    ids[i] = id;
    // Some tools write an id with its top flag as a negative number.
    if (ids[i] !== id && ids[i] - 2 ** 32 !== id) refuse(`entry ${i} of its data`, 'a tile id', id);
  }
  return ids;
}

async function fromText(text: string, layer: Values, count: number): Promise<Uint32Array> {
  if (checkChoice('encoding', layer.text('encoding', 'csv'), ['csv', 'base64']) === 'csv') return fromCsv(text, count);
  const compression = checkChoice('compression', layer.text('compression') || 'none', ['none', 'zlib', 'gzip', 'zstd']);
  let bytes = fromBase64(text);
  if (compression === 'zstd') bytes = await unzstd(bytes, 4 * count);
  else if (compression === 'zlib' || compression === 'gzip') bytes = await inflate(bytes, compression, 4 * count);
  if (bytes.length % 4) wrongCount(bytes.length / 4, count);
  // Every platform with WebGL is little-endian, as the data is.
  return new Uint32Array(bytes.buffer, bytes.byteOffset, bytes.length / 4);
}

function fromBase64(text: string): Uint8Array<ArrayBuffer> {
  let binary: string;
  try {
    binary = atob(text);
  } catch (cause) {
    throw new RangeError('its base64 data is damaged or cut off', { cause });
  }
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = binary.charCodeAt(i);
  return bytes;
}

/** By character, since splitting would make a string for each of millions of cells. */
function fromCsv(text: string, count: number): Uint32Array {
  const ids = new Uint32Array(Math.min(count, text.length));
  let found = 0;
  let id = -1;
  for (let i = 0; i <= text.length; i++) {
    const code = i < text.length ? text.charCodeAt(i) : COMMA;
    if (code >= ZERO && code < ZERO + 10) id = Math.max(id, 0) * 10 + (code - ZERO);
    else if (code !== COMMA && code > SPACE)
      throw new RangeError(`entry ${found} of its data has ${show(text[i])} in it`);
    else if (id >= 2 ** 32) refuse(`entry ${found} of its data`, 'a tile id', id);
    else if (id >= 0) {
      ids[found++] = id;
      id = -1;
    }
  }
  return found === count ? ids : wrongCount(found, count);
}
