import type { AtlasSlot } from '../atlas/texture.js';
import type { TextureAtlas } from '../atlas/texture-atlas.js';
import { FLAG_SMOOTH, FLAG_TRIMMED, KIND_IMAGE, MIPMAP_BELOW, PAGE_SHIFT } from '../quads/quad-format.js';
import { findInk } from './clear-margins.js';
import type { GameImage } from './game-image.js';
import type { Parallelogram, Trim } from './trim.js';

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
  /** The part inside its clear margins, if those are wide. */
  ink: ImageRegion | null = null;
  /** Whether to look for that when it next enters an atlas. Only for a region that never changes. */
  seeksInk = false;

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
    if (this.seeksInk && !this.trim && !this.image.transient) this.seekInk();
    this.ink?.locate(atlas);
    return slot;
  }

  /** Narrows the place of its whole frame to the part that is worth drawing, and returns the region for that. */
  narrow(quad: Parallelogram): ImageRegion {
    const { trim, ink, width, height } = this;
    const { ux, uy, vx, vy } = quad;
    trim?.narrow(quad);
    // Mipmaps spread the ink beyond its box.
    if (!ink || (ux * ux + uy * uy < this.mipmapU && vx * vx + vy * vy < this.mipmapV)) return this;
    const left = (ink.x - this.x) / width;
    const top = (ink.y - this.y) / height;
    quad.x += ux * left + vx * top;
    quad.y += uy * left + vy * top;
    quad.ux *= ink.width / width;
    quad.uy *= ink.width / width;
    quad.vx *= ink.height / height;
    quad.vy *= ink.height / height;
    return ink;
  }

  private seekInk(): void {
    const box = findInk(this.image, this);
    this.seeksInk = false;
    if (!box) return;
    this.ink = new ImageRegion(this.image, box.x, box.y, box.width, box.height);
    this.ink.isSmooth = this.isSmooth;
  }
}
