import type { Glyph } from '../glyphs/glyph.js';

/** Glyphs from left to right, in ems. */
export interface ShapedText {
  glyphs: Glyph[];
  /** For each glyph: x, y, and the index of its cluster in the text. */
  places: number[];
  width: number;
}

/** Vertical measures, in ems. Offsets are from the baseline down to the top of the line. */
export interface FaceMetrics {
  ascent: number;
  descent: number;
  underlineOffset: number;
  strikeOffset: number;
  lineThickness: number;
}

/** What a style asks of a font. */
export interface FaceRequest {
  weight: number;
  isItalic: boolean;
  fontSize: number;
  features: Readonly<Record<string, number | boolean>>;
  variations: Readonly<Record<string, number>>;
}

/** A font at one weight and slant: a loaded file, or the browser's. */
export interface Typeface {
  readonly metrics: FaceMetrics;
  /** Kept here for `setByPairs`. */
  readonly pairTables: unknown[];
  /** Whether it can draw a grapheme. */
  covers(cluster: string): boolean;
  /** Shapes text of one script and direction. `asLatin` overrides the script. The result must not be changed. */
  shape(text: string, isRightToLeft: boolean, asLatin?: boolean): ShapedText;
  /**
   * For the first and the last character of ASCII text: whether no rule but pair kerning involves it, so that what
   * lies beyond it cannot matter.
   */
  quietEnds(text: string, asLatin: boolean): [boolean, boolean];
}
