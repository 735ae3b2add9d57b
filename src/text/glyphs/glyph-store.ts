import type { TextureAtlas } from '../../draw/atlas/texture-atlas.js';
import { GameImage } from '../../draw/images/game-image.js';
import { ImageRegion } from '../../draw/images/image-region.js';
import { KIND_GLYPH } from '../../draw/quads/quad-format.js';
import { boundsOf, type Contours, strokeWidthOf } from './contours.js';
import { type FieldFormat, FieldMaker, type GlyphPicture } from './distance-field.js';
import { draftOf } from './draft-picture.js';
import type { Glyph } from './glyph.js';

/** Pixels beyond this many bytes are let go, least recently drawn first. */
const BUDGET = 24 * 2 ** 20;
/** Thin and crowded glyphs get a finer field, so that their joints come out clean. */
const TEXELS_PER_STROKE = 3.2;
/** The letters of a font that get a distance field in one frame. An ideograph counts as three. */
const FIELDS_PER_FRAME = 128;
/** Text with more device pixels per em than this is never drafted. */
const LARGEST_DRAFTED = 64;
const HALO_RANGE = 12;
/** The last and widest halo. */
export const MAX_HALO_LEVEL = 3;

/** How far a halo reaches from the ink, in ems. Each level has half the detail of the last and twice the reach. */
export function haloReach(level: number): number {
  return HALO_RANGE / (64 >> level);
}

/** Holds the pixels of a font's glyphs, within a budget. */
export class GlyphStore {
  private readonly glyphs = new Set<Glyph>();
  private readonly spent = new WeakMap<TextureAtlas, { frame: number; fields: number }>();
  private bytes = 0;
  private limit = BUDGET;
  private readonly fields = new FieldMaker();

  /**
   * Decides what a glyph is to be made as, and sets its `draft`. A frame that meets hundreds of new glyphs draws
   * the later ones from drafts: plain bitmaps, which cost far less and look as good at their own size.
   * A glyph that had to wait counts with the frame before, so the running loop drafts as one long frame would.
   */
  plan(glyph: Glyph, atlas: TextureAtlas, shownAt: number): void {
    if (glyph.region) this.release(glyph);
    if (glyph.level >= 0) return;
    const before = this.spent.get(atlas);
    const goesOn = before !== undefined && atlas.frame - before.frame <= Number(glyph.isLate);
    const fields = (goesOn ? before.fields : 0) + (glyph.advance > 0.99 ? 3 : 1);
    glyph.isLate = false;
    this.spent.set(atlas, { frame: atlas.frame, fields });
    const isDraft = fields > FIELDS_PER_FRAME && shownAt <= LARGEST_DRAFTED;
    glyph.draft = isDraft ? Math.max(16, Math.ceil(shownAt * 1.75)) : 0;
  }

  /** Gives a glyph the distance field, or the draft, of an outline. */
  addOutline(glyph: Glyph, contours: Contours, atlas: TextureAtlas): void {
    const { draft } = glyph;
    this.add(glyph, draft ? draftOf(contours, draft) : this.fields.make(contours, formatFor(glyph, contours)), atlas);
  }

  /** Gives a glyph a picture, or marks it blank. */
  add(glyph: Glyph, picture: GlyphPicture | null, atlas: TextureAtlas): void {
    glyph.isBlank = !picture;
    if (!picture) return;
    if (this.bytes > this.limit) this.sweep(atlas);
    const { pixels, width, height, left, top, resolution } = picture;
    const distanceField = !picture.isColor;
    const name = `glyph ${glyph.key}`;
    glyph.region = new ImageRegion(new GameImage({ name, width, height, pixels, transient: true, distanceField }));
    if (distanceField) glyph.region.kind = KIND_GLYPH;
    glyph.left = left / resolution;
    glyph.top = top / resolution;
    glyph.width = width / resolution;
    glyph.height = height / resolution;
    this.glyphs.add(glyph);
    this.bytes += pixels.length;
  }

  /** Lets go of all pixels. Glyphs are made again if they are drawn. */
  clear(): void {
    for (const glyph of this.glyphs) this.release(glyph);
  }

  private sweep(atlas: TextureAtlas): void {
    const lastDrawn = ({ region }: Glyph) => (region?.slot?.owner === atlas ? region.slot.lastUsed : -2);
    const byAge = [...this.glyphs].sort((a, b) => lastDrawn(a) - lastDrawn(b));
    let gone = 0;
    while (this.bytes > BUDGET * 0.75 && lastDrawn(byAge[gone]) < atlas.frame - 1) this.release(byAge[gone++]);
    // What is on screen stays, even over the budget.
    this.limit = Math.max(BUDGET, this.bytes * 1.25);
  }

  private release(glyph: Glyph): void {
    const { image } = glyph.region as ImageRegion;
    this.bytes -= image.width * image.height * 4;
    image.dispose();
    glyph.region = null;
    this.glyphs.delete(glyph);
  }
}

function formatFor({ level }: Glyph, contours: Contours): FieldFormat {
  if (level >= 0) return { resolution: 64 >> level, range: HALO_RANGE, isSharp: false };
  const [left, top, right, bottom] = boundsOf(contours);
  // Glyphs that fill their em, as ideographs do, come by the thousand, and start with fewer texels.
  const least = (right - left) * (bottom - top) > 0.6 ? 48 : 64;
  const resolution = Math.max(least, Math.min(144, Math.round(TEXELS_PER_STROKE / strokeWidthOf(contours)) || 0));
  return { resolution, range: Math.min(5, Math.round(resolution / 16)), isSharp: true };
}
