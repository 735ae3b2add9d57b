import { Rect } from '../../math/rect.js';
import type { Slice, Tag, Tileset } from './aseprite-file.js';
import type { ByteReader } from './byte-reader.js';

const DIRECTIONS = ['forward', 'reverse', 'pingpong', 'pingpong_reverse'];

/** Writes a palette chunk's colours into `palette`. Pixels cannot reach those past 255, which are left out. */
export function readPalette(chunk: ByteReader, palette: Uint8Array): void {
  const [size, first, last] = [chunk.uint32(), chunk.uint32(), chunk.uint32()];
  chunk.skip(8);
  palette.fill(0, 4 * size);
  for (let index = first; index <= Math.min(last, 255); index++) {
    const hasName = chunk.uint16() & 1;
    palette.set(chunk.bytes(4), 4 * index);
    if (hasName) chunk.text();
  }
}

/** The same for the older chunk, whose colours are opaque, with channels from 0 to `brightest`. */
export function readOpaquePalette(chunk: ByteReader, palette: Uint8Array, brightest: number): void {
  let index = 0;
  for (let runs = chunk.uint16(); runs > 0; runs--) {
    index += chunk.uint8();
    for (let count = chunk.uint8() || 256; count > 0; count--, index++) {
      const color = Array.from(chunk.bytes(3), (channel) => Math.round((channel * 255) / brightest));
      if (index < 256) palette.set([...color, 255], 4 * index);
    }
  }
}

/** The tags of a tags chunk. */
export function readTags(chunk: ByteReader): Tag[] {
  const length = chunk.uint16();
  chunk.skip(8);
  return Array.from({ length }, () => ({
    from: chunk.uint16(),
    to: chunk.uint16(),
    direction: DIRECTIONS[chunk.uint8()] ?? 'forward',
    repeat: chunk.uint16(),
    name: chunk.skip(10).text(),
  }));
}

/** The slice of a slice chunk, with its keys in order. */
export function readSlice(chunk: ByteReader): Slice {
  const [count, flags] = [chunk.uint32(), chunk.uint32()];
  const slice: Slice = { name: chunk.skip(4).text(), keys: [] };
  const rect = () => Rect.fromLTWH(chunk.int32(), chunk.int32(), chunk.uint32(), chunk.uint32());
  while (slice.keys.length < count) {
    slice.keys.push({
      frame: chunk.uint32(),
      bounds: rect(),
      center: flags & 1 ? rect() : undefined,
      pivot: flags & 2 ? { x: chunk.int32(), y: chunk.int32() } : undefined,
    });
  }
  slice.keys.sort((a, b) => a.frame - b.frame);
  return slice;
}

/** The id and the tileset of a tileset chunk. */
export function readTileset(chunk: ByteReader, bytesPerPixel: number): [number, Tileset] {
  const [id, flags, count] = [chunk.uint32(), chunk.uint32(), chunk.uint32()];
  const [tileWidth, tileHeight] = [chunk.uint16(), chunk.uint16()];
  const name = chunk.skip(16).text();
  const [isLinked, isEmbedded] = [flags & 1, flags & 2];
  if (isLinked) chunk.skip(8);
  const tileset: Tileset = { name, tileWidth, tileHeight, strip: undefined };
  if (isEmbedded) {
    tileset.strip = {
      place: `the tileset "${name}"`,
      width: tileWidth,
      height: tileHeight * count,
      bytesPerCell: bytesPerPixel,
      bytes: chunk.bytes(chunk.uint32()),
      isCompressed: true,
    };
  }
  return [id, tileset];
}
