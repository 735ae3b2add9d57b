import type { ImageRegion } from '../../draw/image-region.js';
import type { TextureAtlas } from '../../draw/texture-atlas.js';

/** Makes a glyph's region when it is first drawn, and again after its pixels were let go. */
export interface GlyphMaker {
  fill(glyph: Glyph, atlas: TextureAtlas): void;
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
  enter(atlas: TextureAtlas): boolean {
    if (!this.isBlank && (!this.region || this.region.image.isDisposed)) this.maker?.fill(this, atlas);
    return this.region?.locate(atlas) !== undefined;
  }
}
