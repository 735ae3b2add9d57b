import { checkInteger } from '../math/checks.js';
import type { PackedSpriteOptions } from './packed-sprite.js';

/** A rectangle as Aseprite and TexturePacker write it. */
export interface JsonRect {
  x: number;
  y: number;
  w: number;
  h: number;
}

/** One frame of an Aseprite or TexturePacker export. */
export interface JsonFrame {
  frame: JsonRect;
  rotated?: boolean;
  spriteSourceSize?: JsonRect;
  sourceSize?: { w: number; h: number };
  /** In milliseconds. */
  duration?: number;
}

/** A named run of frames in an Aseprite export. */
export interface AsepriteTag {
  name: string;
  from: number;
  /** Inclusive. */
  to: number;
  /** `forward`, `reverse`, `pingpong` or `pingpong_reverse`. */
  direction?: string;
  /** The number of passes; each way of a ping-pong is one. None, or 0, loops. */
  repeat?: number | string;
}

/** The parsed JSON of an Aseprite export, in hash or array form. */
export interface AsepriteData {
  frames: readonly JsonFrame[] | Readonly<Record<string, JsonFrame>>;
  meta?: { frameTags?: readonly AsepriteTag[] };
}

/** The most frames that a tag may play, its repeats included. */
const MAX_TAG_STEPS = 1e6;

/** Where a frame is stored. Its `frame` has the upright size, even if it is stored turned. */
export function jsonFrameOptions({
  frame: { x, y, w, h },
  rotated,
  spriteSourceSize: kept,
  sourceSize: full,
}: JsonFrame): PackedSpriteOptions {
  // Aseprite's inner padding is part of `frame`, but not of the kept rectangle.
  const pad = kept && w > kept.w && w - kept.w === h - kept.h ? w - kept.w : 0;
  return {
    srcPosition: { x: x + pad / 2, y: y + pad / 2 },
    srcSize: rotated ? { x: h - pad, y: w - pad } : { x: w - pad, y: h - pad },
    rotation: rotated ? 'clockwise' : undefined,
    trim: kept && full && { size: { x: full.w, y: full.h }, offset: kept },
  };
}

/**
 * The names and frames of a parsed export, in playing order. `JSON.parse` moves a key such as "10" ahead of "09",
 * so where there is one, the numbers decide, or else the places in the sheet.
 */
export function framesInOrder(frames: AsepriteData['frames']): [string, JsonFrame][] {
  const entries = Object.entries(frames);
  if (!/^\d+$/.test(entries[0]?.[0])) return entries;
  return entries.sort(([a, { frame: p }], [b, { frame: q }]) => +a - +b || p?.y - q?.y || p?.x - q?.x);
}

/** The number of frames that a tag plays, out of `count`. Throws if the tag is out of range. */
export function tagLength({ name, from, to, direction, repeat }: AsepriteTag, count: number): number {
  const label = `The frame range of the tag "${name}"`;
  const span = checkInteger(label, to, checkInteger(label, from, 0, count - 1), count - 1) - from;
  const passes = checkInteger(`The repeat of the tag "${name}"`, Number(repeat ?? 0), 0, MAX_TAG_STEPS / (span + 1));
  // A ping-pong shows the frame at each turn once.
  if (span > 0 && direction?.includes('pingpong')) return passes ? span * passes + 1 : 2 * span;
  return (span + 1) * (passes || 1);
}

/** The frames that a tag plays, in order. */
export function framesOfTag<T>(tag: AsepriteTag, frames: readonly T[]): T[] {
  const { from, to, direction } = tag;
  const span = to - from;
  return Array.from({ length: tagLength(tag, frames.length) }, (_, i) => {
    const step = direction?.includes('pingpong') ? span - Math.abs(span - (i % (2 * span || 1))) : i % (span + 1);
    return frames[direction?.includes('reverse') ? to - step : from + step];
  });
}
