import { type TextureAtlasRegion, TextureFilter } from '@esotericsoftware/spine-core';
import type { GameImage } from '../../draw/images/game-image.js';
import { ImageRegion } from '../../draw/images/image-region.js';
import { FLAG_PIXELATED, FLAG_SMOOTH } from '../../draw/quads/quad-format.js';

/**
 * What an atlas region is drawn from. Its samples stay within a texel of it, which is the padding that softens its
 * edges in the editor, so a skeleton that is drawn small picks up no neighbour.
 */
export class RegionArt {
  readonly region: ImageRegion;
  /** The filter that its page asks for. */
  readonly flags: number;
  /** From a uv over the page to one over `region`: a scale, then an offset. */
  readonly scaleU: number;
  readonly scaleV: number;
  readonly offsetU: number;
  readonly offsetV: number;

  /** The image may be a resized copy of the page. */
  constructor({ page, x, y, width, height, degrees }: TextureAtlasRegion, image: GameImage) {
    const [across, down] = degrees % 180 === 0 ? [width, height] : [height, width];
    const left = Math.max(0, Math.floor((x * image.width) / page.width) - 1);
    const top = Math.max(0, Math.floor((y * image.height) / page.height) - 1);
    const right = Math.min(image.width, Math.ceil(((x + across) * image.width) / page.width) + 1);
    const bottom = Math.min(image.height, Math.ceil(((y + down) * image.height) / page.height) + 1);
    this.region = new ImageRegion(image, left, top, right - left, bottom - top);
    this.flags = page.magFilter === TextureFilter.Nearest ? FLAG_PIXELATED : FLAG_SMOOTH;
    this.scaleU = image.width / (right - left);
    this.scaleV = image.height / (bottom - top);
    this.offsetU = -left / (right - left);
    this.offsetV = -top / (bottom - top);
  }
}
