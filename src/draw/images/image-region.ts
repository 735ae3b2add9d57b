import type { AtlasSlot } from '../atlas/texture.js';
import type { TextureAtlas } from '../atlas/texture-atlas.js';
import { FLAG_SMOOTH, FLAG_TRIMMED, KIND_IMAGE, MIPMAP_BELOW, PAGE_SHIFT } from '../quads/quad-format.js';
import type { GameImage } from './game-image.js';
import type { Trim } from './trim.js';

/** A rectangle of an image, with the words that a quad needs for it kept ready. */
export class ImageRegion {
  slot: AtlasSlot | null = null;
  /** The quad's two source words. */
  sourceFrom = 0;
  sourceTo = 0;
  /** Drawn with both edges shorter than this, squared, in device pixels, it needs mipmaps. */
  mipmapU = 0;
  mipmapV = 0;
  /** The kind, page and flags of the quad's last word. */
  meta = 0;
  /** KIND_GLYPH for a distance field, which only a run of glyphs can draw. */
  kind = KIND_IMAGE;
  /** It is no pixel art, whatever the game's. Nor are glyphs and rasterised art. */
  isSmooth = false;
  /** For a trimmed or turned sprite. */
  trim: Trim | null = null;

  constructor(
    public image: GameImage,
    public x = 0,
    public y = 0,
    public width = image.width,
    public height = image.height,
  ) {}

  /** The width of its whole frame, upright and untrimmed, in texels. */
  get frameWidth(): number {
    const part = this.trim?.matrix;
    return !part ? this.width : part[0] ? this.width / part[0] : this.height / Math.abs(part[2]);
  }

  get frameHeight(): number {
    const part = this.trim?.matrix;
    return !part ? this.height : part[3] ? this.height / part[3] : this.width / Math.abs(part[1]);
  }

  /** Finds the region in `atlas`. Undefined if its image was disposed. */
  locate(atlas: TextureAtlas): AtlasSlot | undefined {
    const slot = atlas.slotFor(this.image);
    if (!slot) return undefined;
    const { unit } = slot.texture;
    const left = (slot.x + this.x) * unit + 0.5;
    const top = (slot.y + this.y) * unit + 0.5;
    this.sourceFrom = left | (top << 16);
    this.sourceTo = (left + this.width * unit) | ((top + this.height * unit) << 16);
    this.meta = this.kind | (slot.page << PAGE_SHIFT);
    if (this.trim && unit > 1) {
      this.meta |= FLAG_TRIMMED;
      this.sourceFrom = (this.sourceFrom & ~0x10001) | this.trim.cutSides(0);
      this.sourceTo = (this.sourceTo & ~0x10001) | this.trim.cutSides(1);
    }
    if (this.image.transient || this.isSmooth) this.meta |= FLAG_SMOOTH;
    this.mipmapU = this.width * this.width * MIPMAP_BELOW;
    this.mipmapV = this.height * this.height * MIPMAP_BELOW;
    this.slot = slot;
    return slot;
  }
}
