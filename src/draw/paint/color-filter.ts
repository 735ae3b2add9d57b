import { Color, type ColorLike } from '../../math/color.js';
import { writeStyle } from '../quads/style-record.js';

/** Changes the colours of all that a `Paint` draws, in the same draw call. It never changes. */
export class ColorFilter {
  private constructor(
    readonly color: Color,
    /** @internal Moves a distance field's edge outwards, in field units (the field spans 1). */
    readonly grow = 0,
    /** @internal Blurs a distance field's edge, in field units. */
    readonly softness = 0,
  ) {}

  /** @internal The writer gets this from here, so that games with no such paint do not ship it. */
  get _writeStyle(): typeof writeStyle {
    return writeStyle;
  }

  /** Lays `color` over what is drawn, as strongly as its alpha says: a white one makes a hit flash. */
  static overlay(color: ColorLike): ColorFilter {
    return new ColorFilter(Color.from(color));
  }

  /** @internal Spreads glyphs: for outlines, shadows and glows. */
  static _halo(grow: number, softness: number): ColorFilter {
    return new ColorFilter(Color.transparent, grow, softness);
  }
}
