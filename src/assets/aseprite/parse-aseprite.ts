import type { AsepriteFile, Cel, Frame, Layer } from './aseprite-file.js';
import { BLEND_MODE_COUNT } from './blend-modes.js';
import { ByteReader } from './byte-reader.js';
import { readOpaquePalette, readPalette, readSlice, readTags, readTileset } from './read-chunks.js';

const CHUNK = {
  opaquePalette: 0x0004,
  sixBitPalette: 0x0011,
  layer: 0x2004,
  cel: 0x2005,
  tags: 0x2018,
  palette: 0x2019,
  slice: 0x2022,
  tileset: 0x2023,
};
const HEADER_FLAG = { layersHaveOpacity: 1, groupsBlend: 2 };
const LAYER_FLAG = { visible: 1, background: 8, reference: 64 };
const LAYER_KIND = { group: 1, tilemap: 2 };
const CEL_KIND = { raw: 0, linked: 1, tilemap: 3 };
const FRAME_MARK = 0xf1fa;
const MAX_GROUP_DEPTH = 64;

/** Whether a file starts as `.aseprite` and `.ase` files do. */
export function isAseprite(bytes: Uint8Array): boolean {
  // The zero is the high byte of the colour depth. It tells them from text that has the same two bytes.
  return bytes[4] === 0xe0 && bytes[5] === 0xa5 && !bytes[13];
}

/** Reads an `.aseprite` file, but inflates nothing. Bad data throws a `RangeError` that names the place. */
export function parseAseprite(bytes: Uint8Array<ArrayBuffer>): AsepriteFile {
  return new AsepriteParser(bytes).file;
}

class AsepriteParser {
  readonly file: AsepriteFile;
  readonly #flags: number;
  readonly #layers: Layer[] = [];
  /** The groups around the next layer, outermost first. */
  readonly #openGroups: Layer[] = [];
  #hasFullPalette = false;

  constructor(bytes: Uint8Array<ArrayBuffer>) {
    const reader = new ByteReader(bytes, 'its header');
    const [count, width, height, depth] = [reader.skip(6).uint16(), reader.uint16(), reader.uint16(), reader.uint16()];
    this.#flags = reader.uint32();
    const defaultMilliseconds = reader.uint16() || 100;
    const clearIndex = reader.skip(8).uint8();
    reader.skip(99);
    if (![8, 16, 32].includes(depth)) throw new RangeError(`it has ${depth} bits a pixel, which is no colour mode`);
    if (!(count && width && height)) throw new RangeError(`it is empty: ${count} frames of ${width}×${height} px`);
    const frames: Frame[] = [];
    this.file = {
      width,
      height,
      bytesPerPixel: depth / 8,
      clearIndex,
      frames,
      tilesets: new Map(),
      tags: [],
      slices: [],
    };
    while (frames.length < count) this.#readFrame(reader.block(`frame ${frames.length}`), defaultMilliseconds);
  }

  #readFrame(reader: ByteReader, defaultMilliseconds: number): void {
    const { frames } = this.file;
    if (reader.uint16() !== FRAME_MARK) throw new RangeError(`it is damaged at the start of ${reader.place}`);
    const [shortCount, milliseconds, longCount] = [reader.uint16(), reader.uint16(), reader.skip(2).uint32()];
    const palette = frames.at(-1)?.palette ?? new Uint8Array(1024);
    const frame = { milliseconds: milliseconds || defaultMilliseconds, cels: new Map(), palette };
    frames.push(frame);
    for (let left = longCount || shortCount; left > 0; left--) this.#readChunk(reader.block(), frame);
  }

  #readChunk(chunk: ByteReader, frame: Frame): void {
    const { file } = this;
    const kind = chunk.uint16();
    if (kind === CHUNK.layer) this.#readLayer(chunk);
    else if (kind === CHUNK.cel) this.#readCel(chunk, frame);
    else if (kind === CHUNK.tags) for (const tag of readTags(chunk)) file.tags.push(tag);
    else if (kind === CHUNK.slice) file.slices.push(readSlice(chunk));
    else if (kind === CHUNK.tileset) file.tilesets.set(...readTileset(chunk, file.bytesPerPixel));
    else if (kind === CHUNK.palette) {
      frame.palette = frame.palette.slice();
      readPalette(chunk, frame.palette);
      this.#hasFullPalette = true;
    } else if ((kind === CHUNK.opaquePalette || kind === CHUNK.sixBitPalette) && !this.#hasFullPalette) {
      frame.palette = frame.palette.slice();
      readOpaquePalette(chunk, frame.palette, kind === CHUNK.opaquePalette ? 255 : 63);
    }
  }

  #readLayer(chunk: ByteReader): void {
    const [flags, kind, depth] = [chunk.uint16(), chunk.uint16(), chunk.uint16()];
    const [blendMode, opacity, name] = [chunk.skip(4).uint16(), chunk.uint8(), chunk.skip(3).text()];
    if (depth > MAX_GROUP_DEPTH) throw new RangeError(`the layer "${name}" is over ${MAX_GROUP_DEPTH} groups deep`);
    this.#openGroups.splice(depth);
    const parent = this.#openGroups.at(-1);
    const isBackground = (flags & LAYER_FLAG.background) !== 0;
    const layer = {
      name,
      index: this.#layers.length,
      group: this.#flags & HEADER_FLAG.groupsBlend ? parent : undefined,
      isShown:
        (flags & (LAYER_FLAG.visible | LAYER_FLAG.reference)) === LAYER_FLAG.visible && parent?.isShown !== false,
      isBackground,
      blendMode: isBackground ? 0 : blendMode,
      opacity: this.#flags & HEADER_FLAG.layersHaveOpacity && !isBackground ? opacity : 255,
      tilesetId: kind === LAYER_KIND.tilemap ? chunk.uint32() : undefined,
    };
    if (layer.isShown && layer.blendMode >= BLEND_MODE_COUNT) {
      throw new RangeError(`the layer "${name}" has the unknown blend mode ${blendMode}`);
    }
    this.#layers.push(layer);
    if (kind === LAYER_KIND.group) this.#openGroups.push(layer);
  }

  #readCel(chunk: ByteReader, { cels }: Frame): void {
    const index = chunk.uint16();
    const layer = this.#layers[index];
    if (!layer) throw new RangeError(`${chunk.place} has a cel of layer ${index}, which the file does not have`);
    const [x, y, opacity, kind, zIndex] = [chunk.int16(), chunk.int16(), chunk.uint8(), chunk.uint16(), chunk.int16()];
    const place = `the layer "${layer.name}" in ${chunk.place}`;
    cels.set(index, { layer, x, y, opacity, zIndex, ...this.#readContent(chunk.skip(5), kind, index, place) });
  }

  #readContent(chunk: ByteReader, kind: number, layerIndex: number, place: string): Pick<Cel, 'grid' | 'masks'> {
    if (kind === CEL_KIND.linked) {
      const frame = chunk.uint16();
      const original = this.file.frames[frame]?.cels.get(layerIndex);
      if (!original) throw new RangeError(`${place} links to frame ${frame}, where it has no cel`);
      return { grid: original.grid, masks: original.masks };
    }
    if (kind > CEL_KIND.tilemap) throw new RangeError(`${place} has a cel of the unknown kind ${kind}`);
    const [width, height] = [chunk.uint16(), chunk.uint16()];
    const isTilemap = kind === CEL_KIND.tilemap;
    const bytesPerCell = isTilemap ? chunk.uint16() / 8 : this.file.bytesPerPixel;
    if (![1, 2, 4].includes(bytesPerCell)) throw new RangeError(`${place} has ${8 * bytesPerCell} bits a tile`);
    const masks = isTilemap
      ? { id: chunk.uint32(), flipX: chunk.uint32(), flipY: chunk.uint32(), swap: chunk.uint32() }
      : undefined;
    const bytes = chunk.skip(isTilemap ? 10 : 0).bytes(chunk.remaining);
    return { grid: { place, width, height, bytesPerCell, bytes, isCompressed: kind !== CEL_KIND.raw }, masks };
  }
}
