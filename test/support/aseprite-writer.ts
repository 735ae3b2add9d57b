// Writes .aseprite files for tests, from the format's specification.
import { deflateSync } from 'node:zlib';

const u8 = (...values) => Buffer.from(values);
const u16 = (...values) => Buffer.from(Uint16Array.from(values).buffer);
const u32 = (...values) => Buffer.from(Uint32Array.from(values).buffer);
const zeros = (count) => Buffer.alloc(count);
const text = (value) => Buffer.concat([u16(Buffer.byteLength(value)), Buffer.from(value)]);
const sized = (...parts) => Buffer.concat([u32(4 + Buffer.concat(parts).length), ...parts]);
const packed = (pixels) => deflateSync(Buffer.from(Array.isArray(pixels) ? pixels.flat() : pixels));

/** A chunk of any kind. */
export const chunk = (kind, ...parts) => sized(u16(kind), ...parts);

/** `kind` is 1 for a group and 2 for a tilemap. `flags` is 1 for visible, 8 for the background, 64 for a reference. */
export const layer = (name, { flags = 1, kind = 0, depth = 0, mode = 0, opacity = 255, tileset = 0 } = {}) =>
  chunk(
    0x2004,
    u16(flags, kind, depth, 0, 0, mode),
    u8(opacity, 0, 0, 0),
    text(name),
    kind === 2 ? u32(tileset) : u8(),
  );

const anyCel = (index, kind, { x = 0, y = 0, opacity = 255, z = 0 }, ...parts) =>
  chunk(0x2005, u16(index, x, y), u8(opacity), u16(kind, z), zeros(5), ...parts);

/** `pixels` has one array of channels, or one index, for each pixel. They are one row unless `width` is given. */
export function cel(index, pixels, options = {}) {
  const { width = pixels.length, height = pixels.length / width, raw = false } = options;
  return anyCel(index, raw ? 0 : 2, options, u16(width, height), raw ? Buffer.from(pixels.flat()) : packed(pixels));
}

export const linkedCel = (index, frame, options = {}) => anyCel(index, 1, options, u16(frame));

export const [FLIP_X, FLIP_Y, SWAP] = [0x80000000, 0x40000000, 0x20000000];

/** One row of tiles. */
export const tilemapCel = (index, tiles, options = {}) =>
  anyCel(
    index,
    3,
    options,
    u16(tiles.length, 1, 32),
    u32(SWAP - 1, FLIP_X, FLIP_Y, SWAP),
    zeros(10),
    packed(u32(...tiles)),
  );

/** Square tiles, each a list of pixels. With none, the tileset is in another file. */
export function tileset(id, side, tiles) {
  const data = tiles ? [u32(packed(tiles.flat()).length), packed(tiles.flat())] : [u32(1, 0)];
  return chunk(0x2023, u32(id, tiles ? 6 : 5, tiles?.length ?? 1), u16(side, side, 1), zeros(14), text('set'), ...data);
}

export const palette = (colors, first = 0) =>
  chunk(
    0x2019,
    u32(first + colors.length, first, first + colors.length - 1, 0, 0),
    ...colors.flatMap((color) => [u16(1), u8(...color), text('a colour')]),
  );

export const oldPalette = (colors, kind = 4) => chunk(kind, u16(1), u8(0, colors.length, ...colors.flat()));

export const tags = (...list) =>
  chunk(
    0x2018,
    u16(list.length, 0, 0, 0, 0),
    ...list.flatMap(({ name, from, to, direction = 0, repeat = 0 }) => [
      u16(from, to),
      u8(direction),
      u16(repeat),
      zeros(10),
      text(name),
    ]),
  );

/** Each key is `[frame, x, y, w, h]`, then the centre if `flags` has 1, then the pivot if it has 2. */
export const slice = (name, flags, ...keys) =>
  chunk(0x2022, u32(keys.length, flags, 0), text(name), ...keys.map((key) => u32(...key)));

/** A whole file. Each frame is a list of chunks. `flags` is 1 if layers have opacity, and 3 if groups do too. */
export function aseprite(frames, { width = 1, height = 1, depth = 32, flags = 1, clearIndex = 0, times = [] } = {}) {
  const header = [u16(0xa5e0, frames.length, width, height, depth), u32(flags), u16(70), zeros(8), u8(clearIndex)];
  const body = frames.map((chunks, i) =>
    sized(u16(0xf1fa, chunks.length, times[i] ?? 0, 0), u32(chunks.length), ...chunks),
  );
  return sized(...header, zeros(99), ...body);
}
