import type { TextureAtlas } from '../../draw/atlas/texture-atlas.js';
import type { ImageRegion } from '../../draw/images/image-region.js';

/** Makes a glyph's region when it is first drawn, and again after its pixels were let go. */
export interface GlyphMaker {
  /** `shownAt` is the device pixels per em that it is about to be drawn with. */
  fill(glyph: Glyph, atlas: TextureAtlas, shownAt: number): void;
}

/** Something that a run of text draws. It is light until it is first drawn, so measuring text makes no pixels. */
export class Glyph {
  region: ImageRegion | null = null;
  /** The box that the region fills, in ems from the pen. Fractional from the start, so V8 keeps them as doubles. */
  left = 0.5;
  top = 0.5;
  width = 0.5;
  height = 0.5;
  /** It proved to have no ink. */
  isBlank = false;
  /** If its region is a draft, the texels per em of that; otherwise 0. */
  draft = 0;
  /** A frame had no time to make it. */
  isLate = false;
  /** Its wider fields, for outlines and blurs, by level. */
  halos: Glyph[] | null = null;

  constructor(
    readonly maker: GlyphMaker | null,
    /** What its maker knows it by: a glyph index, or the text to rasterise. */
    readonly key: number | string,
    /** In ems. */
    readonly advance: number,
    /** Which halo it is; −1 for the glyph itself. */
    readonly level = -1,
  ) {}

  halo(level: number): Glyph {
    this.halos ??= [];
    this.halos[level] ??= new Glyph(this.maker, this.key, this.advance, level);
    return this.halos[level];
  }

  /** Gives it a slot in `atlas`. Returns false if it has nothing to draw. */
  enter(atlas: TextureAtlas, shownAt: number): boolean {
    if (!this.isBlank && (!this.region || !this.suits(shownAt))) this.maker?.fill(this, atlas, shownAt);
    return this.region?.locate(atlas) !== undefined;
  }

  /** A distance field suits every size; a draft, only those near its own. */
  suits(shownAt: number): boolean {
    return this.draft === 0 || (shownAt < this.draft && 2.5 * Math.max(shownAt, 8) > this.draft);
  }
}
