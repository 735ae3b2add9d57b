import { GameImage } from '../../draw/game-image.js';
import { ImageRegion } from '../../draw/image-region.js';
import type { TextureAtlas } from '../../draw/texture-atlas.js';
import type { Contours } from './contours.js';
import { boundsOf, type FieldFormat, FieldMaker, type GlyphPicture } from './distance-field.js';
import type { Glyph } from './glyph.js';

/** Pixels beyond this many bytes are let go, least recently drawn first. */
const BUDGET = 24 * 2 ** 20;
const HALO_RANGE = 12;
/** The last and widest halo. */
export const MAX_HALO_LEVEL = 3;

/** How far a halo reaches from the ink, in ems. Each level has half the detail of the last and twice the reach. */
export function haloReach(level: number): number {
  return HALO_RANGE / (64 >> level);
}

/** Holds the pixels of a font's glyphs, within a budget. */
export class GlyphStore {
  private glyphs: Glyph[] = [];
  private bytes = 0;
  private limit = BUDGET;
  private readonly fields = new FieldMaker();

  /** Gives a glyph the distance field of an outline. */
  addOutline(glyph: Glyph, contours: Contours, atlas: TextureAtlas): void {
    this.add(glyph, this.fields.make(contours, formatFor(glyph, contours)), true, atlas);
  }

  /** Gives a glyph a picture, or marks it blank. */
  add(glyph: Glyph, picture: GlyphPicture | null, distanceField: boolean, atlas: TextureAtlas): void {
    glyph.isBlank = !picture;
    if (!picture) return;
    if (this.bytes > this.limit) this.sweep(atlas);
    const { pixels, width, height, left, top, resolution } = picture;
    const name = `glyph ${glyph.key}`;
    glyph.region = new ImageRegion(new GameImage({ name, width, height, pixels, transient: true, distanceField }));
    glyph.left = left / resolution;
    glyph.top = top / resolution;
    glyph.width = width / resolution;
    glyph.height = height / resolution;
    this.glyphs.push(glyph);
    this.bytes += pixels.length;
  }

  /** Lets go of all pixels. Glyphs are made again if they are drawn. */
  clear(): void {
    for (const glyph of this.glyphs.splice(0)) this.release(glyph);
  }

  private sweep(atlas: TextureAtlas): void {
    const lastDrawn = ({ region }: Glyph) => (region?.slot?.owner === atlas ? region.slot.lastUsed : -2);
    const byAge = this.glyphs.sort((a, b) => lastDrawn(a) - lastDrawn(b));
    let gone = 0;
    while (this.bytes > BUDGET * 0.75 && lastDrawn(byAge[gone]) < atlas.frame - 1) this.release(byAge[gone++]);
    this.glyphs = byAge.slice(gone);
    // What is on screen stays, even over the budget.
    this.limit = Math.max(BUDGET, this.bytes * 1.25);
  }

  private release(glyph: Glyph): void {
    const { image } = glyph.region as ImageRegion;
    this.bytes -= image.width * image.height * 4;
    image.dispose();
    glyph.region = null;
  }
}

function formatFor({ level }: Glyph, contours: Contours): FieldFormat {
  if (level >= 0) return { resolution: 64 >> level, range: HALO_RANGE, isSharp: false };
  const [left, top, right, bottom] = boundsOf(contours);
  // Glyphs that fill their em, as ideographs do, come by the thousand, and get fewer texels.
  const isLarge = (right - left) * (bottom - top) > 0.6;
  return { resolution: isLarge ? 48 : 64, range: isLarge ? 3 : 4, isSharp: true };
}
