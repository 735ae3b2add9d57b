import type { GameImage } from '../../draw/images/game-image.js';
import { refuse } from '../../math/checks.js';
import type { Rect } from '../../math/rect.js';
import type { Point } from '../../math/vector2.js';
import type { AsepriteTag } from '../aseprite-data.js';
import type { PackedSpriteOptions } from '../packed-sprite.js';

/** The most frames in one atlas, over all its pages. */
export const MAX_FRAMES = 200_000;
/** The most pages in one atlas, and the most files in a multipack. */
export const MAX_PAGES = 256;

/** One frame, in no particular format. Lengths are in image pixels. */
export interface FrameData {
  name: string;
  options: PackedSpriteOptions;
  /** Stored turned by 180°, as Spine's packer may. */
  isUpsideDown?: boolean;
  /** libGDX's name for all the frames of a sequence. */
  sequence?: string;
  /** In seconds. */
  duration?: number;
  /** The part of a nine-patch that stretches. */
  center?: Rect;
}

/** One image of an atlas, and the frames in it. */
export interface PageData {
  /** As the file spells it. */
  image: string | undefined;
  isPremultiplied?: boolean;
  frames: FrameData[];
}

/** An Aseprite slice from `frame` on. `center` and `pivot` count from the corner of `bounds`. */
export interface SliceKey {
  frame: number;
  bounds: Rect;
  center?: Rect;
  pivot?: Point;
}

/** What every format's parser gives. */
export interface AtlasData {
  pages: PageData[];
  /** The other files of a multipack. */
  related?: string[];
  /** Frame names by animation. */
  animations?: Map<string, string[]>;
  tags?: AsepriteTag[];
  slices?: Map<string, SliceKey[]>;
}

/** One file of an atlas, with an image for each of its pages. */
export interface AtlasFile {
  url: string;
  data: AtlasData;
  images: readonly GameImage[];
}

/** Returns `count` if an atlas may have that many frames. */
export function checkFrameCount(count: number): number {
  if (count > MAX_FRAMES) throw new RangeError(`it has over ${MAX_FRAMES} frames, the limit`);
  return count;
}

/** A number, or the text of one, of a size that a picture could have. */
export function readNumber(name: string, value: unknown): number {
  const number = typeof value === 'string' && value.trim() !== '' ? Number(value) : value;
  if (typeof number !== 'number' || !(Math.abs(number) <= 1e9)) return refuse(name, 'a number', value);
  // Dividing by anything smaller could overflow.
  return Math.abs(number) < 1e-9 ? 0 : number;
}

/** Runs `read`, and puts `subject` and its name in front of any error's message. */
export function naming<T>(subject: string, name: string, read: () => T): T {
  try {
    return read();
  } catch (cause) {
    throw new RangeError(`${subject} "${name.slice(0, 200)}": ${(cause as Error).message}`, { cause });
  }
}
