import type { Matrix } from '../math/matrix.js';
import type { GameImage } from './game-image.js';
import { KIND_GLYPH, KIND_IMAGE, MIPMAP_BELOW, PAGE_SHIFT, USES_GLYPHS, USES_IMAGES } from './quad-format.js';
import type { AtlasSlot } from './texture.js';
import type { TextureAtlas } from './texture-atlas.js';

/** A rectangle of an image, with the words that a quad needs for it kept ready. */
export class ImageRegion {
  slot: AtlasSlot | null = null;
  /** The quad's two source words. */
  sourceFrom = 0;
  sourceTo = 0;
  /** Drawn with both edges shorter than this, squared, in device pixels, it needs mipmaps. */
  mipmapU = 0;
  mipmapV = 0;
  /** The kind and page bits of the quad's last word. */
  meta = 0;
  kind = KIND_IMAGE;
  feature = USES_IMAGES;
  /** For trimmed or turned sprites: maps the region's unit square into the destination's. */
  placement: Matrix | null = null;

  constructor(
    public image: GameImage,
    public x = 0,
    public y = 0,
    public width = image.width,
    public height = image.height,
  ) {}

  /** Finds the region in `atlas`. Undefined if its image was disposed. */
  locate(atlas: TextureAtlas): AtlasSlot | undefined {
    const slot = atlas.slotFor(this.image);
    if (!slot) return undefined;
    const { unit } = slot.texture;
    const left = (slot.x + this.x) * unit + 0.5;
    const top = (slot.y + this.y) * unit + 0.5;
    this.sourceFrom = left | (top << 16);
    this.sourceTo = (left + this.width * unit) | ((top + this.height * unit) << 16);
    this.kind = this.image.distanceField ? KIND_GLYPH : KIND_IMAGE;
    this.feature = this.image.distanceField ? USES_GLYPHS : USES_IMAGES;
    this.meta = this.kind | (slot.page << PAGE_SHIFT);
    const below = this.image.distanceField ? 0 : MIPMAP_BELOW;
    this.mipmapU = this.width * this.width * below;
    this.mipmapV = this.height * this.height * below;
    this.slot = slot;
    return slot;
  }
}
