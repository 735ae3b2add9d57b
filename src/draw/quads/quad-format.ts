/**
 * The layout of the quad stream, whose constants gpu/programs/shader-source.ts hands to the shaders. A quad is 12 words:
 *
 *   0–7  four corners in device pixels, as floats: top left, top right, bottom left, bottom right.
 *        All four are stored so that neighbouring tiles round alike and leave no crack.
 *   8–9  image, glyph: the source rectangle's corners, two 16-bit fixed-point numbers a word
 *        shape: corner radii, then stroke thickness (see `packFractions`)
 *        fill: the coverage of the first two corners, then of the last two, as floats. A second above 1 is the third
 *        corner's alone, and the fourth takes the first. A pixel's coverage stops at 1.
 *   10   premultiplied RGBA
 *   11   kind, flags, atlas page and style index
 */
export const QUAD_WORDS = 12;
/** Quads in a row of the data texture: 1,536 texels, inside WebGL2's guaranteed 2,048. */
export const QUADS_PER_ROW = 512;
/** The most quads in one upload; a style index has 18 bits. */
export const MAX_QUADS = 1 << 18;

export const KIND_IMAGE = 0;
export const KIND_GLYPH = 1;
export const KIND_SHAPE = 2;
/** A piece of a path, or of a mesh with no sprite. */
export const KIND_FILL = 3;
export const FLAG_PIXELATED = 4;
export const FLAG_ADDITIVE = 8;
export const FLAG_STYLED = 16;
/** It is filtered smoothly even in a game of pixel art. */
export const FLAG_SMOOTH = 32;
/** The quad covers a packed sprite's whole frame. The slot before its style index says where the kept pixels are. */
export const FLAG_FRAMED = 64;
/** The lowest bit of each source coordinate says whether a packer cut clear pixels off that side. */
export const FLAG_TRIMMED = 128;
/** A camera's lighting leaves it as it is. */
export const FLAG_UNLIT = 256;
/** The whole last word of a slot that holds a record, and draws nothing. No shape is framed. */
export const RECORD = KIND_SHAPE | FLAG_FRAMED;
/** The low bits of a quad that is cut to a box: see state/cut-quads.ts. No fill is framed. */
export const CUT = KIND_FILL | FLAG_FRAMED;
/** The most colours in a gradient. Each takes a slot, after that of its style record. */
export const MAX_STOPS = 64;
export const PAGE_SHIFT = 9;
/** Pages in one texture. With mipmaps they take 716 MB, and some drivers lose the context on 1 GB. */
export const PAGES_PER_TEXTURE = 32;
export const STYLE_SHIFT = 14;

/** What a batch needs of the shader. It is compiled for each sum of these, so a batch pays only for what it holds. */
export const USES_IMAGES = 1;
export const USES_GLYPHS = 2;
export const USES_SHAPES = 4;
export const USES_MIPMAPS = 8;
export const USES_STYLES = 16;
export const USES_MASK = 32;
export const USES_PIXELATED = 64;
export const USES_RETAINED = 128;
export const USES_FRAMES = 256;
export const USES_EFFECT = 512;
export const USES_VERTEX_COLORS = 1024;
export const USES_PIXEL_ART = 2048;
export const USES_TRIMS = 4096;
export const USES_MATRICES = 8192;
export const USES_ROUND_CUTS = 1 << 20;

/** The squared scale below which the shader reads a smaller mipmap: 2^(−0.6), squared. */
export const MIPMAP_BELOW = 0.436;

/** What images need of the shader, but for mipmaps. `meta` is their last words, or-ed together. */
export function imageFeatures(meta: number): number {
  return USES_IMAGES | (meta & FLAG_PIXELATED ? USES_PIXELATED : 0) | (meta & FLAG_TRIMMED ? USES_TRIMS : 0);
}

/** The indices of a quad's two triangles, among its four corners. */
export const QUAD_INDICES = [0, 1, 2, 2, 1, 3] as const;

/** Writes a quad's first eight words from a corner and its two edges. It is small, so that every loop inlines it. */
export function storeCorners(
  floats: Float32Array,
  at: number,
  x: number,
  y: number,
  ux: number,
  uy: number,
  vx: number,
  vy: number,
): void {
  floats[at] = x;
  floats[at + 1] = y;
  floats[at + 2] = x + ux;
  floats[at + 3] = y + uy;
  floats[at + 4] = x + vx;
  floats[at + 5] = y + vy;
  floats[at + 6] = x + ux + vx;
  floats[at + 7] = y + uy + vy;
}

/** Premultiplies and packs a colour: channels from 0 to 255, alpha from 0 to 1. */
export function packColor(r: number, g: number, b: number, a: number): number {
  return (r * a + 0.5) | ((g * a + 0.5) << 8) | ((b * a + 0.5) << 16) | ((a * 255 + 0.5) << 24);
}

/** Scales a packed colour by `level`, from 0 to 256. */
export function fadeColor(color: number, level: number): number {
  const even = (Math.imul(color & 0xff00ff, level) + 0x800080) >>> 8;
  const odd = Math.imul((color >>> 8) & 0xff00ff, level) + 0x800080;
  return (even & 0xff00ff) | (odd & 0xff00ff00);
}

/** Packs two fractions as square roots, which keeps a thin stroke on a huge shape exact. */
export function packFractions(x: number, y: number): number {
  return (Math.sqrt(Math.min(1, x)) * 65535 + 0.5) | ((Math.sqrt(Math.min(1, y)) * 65535 + 0.5) << 16);
}

/** Multiplies two packed colours, channel by channel. */
export function multiplyColors(first: number, second: number): number {
  const r = ((first & 255) * ((second & 255) + 1)) >> 8;
  const g = (((first >> 8) & 255) * (((second >> 8) & 255) + 1)) >> 8;
  const b = (((first >> 16) & 255) * (((second >> 16) & 255) + 1)) >> 8;
  const a = ((first >>> 24) * ((second >>> 24) + 1)) >> 8;
  return r | (g << 8) | (b << 16) | (a << 24);
}
