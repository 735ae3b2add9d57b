import type { Glyph } from './glyph.js';

/** Numbers per glyph in `GlyphRun.places`. */
export const PLACE = 3;

/** Glyphs of one size in their places. It can be filled again and again without allocating. */
export class GlyphRun {
  count = 0;
  readonly glyphs: Glyph[] = [];
  /** For each glyph: the pen's x and y from the start of the first baseline, and its index in the text. */
  readonly places: number[] = [0.5];
  /** For each line: its width and its baseline. */
  readonly lines: number[] = [0.5];
  lineCount = 0;
  /** Units per em. */
  size = 0.5;
  /** Of the widest line. */
  width = 0.5;
  /** While it is being filled: where the next glyph goes. A field, since V8 would box it as an argument. */
  pen = 0.5;
  /** The last baseline. */
  depth = 0.5;

  clear(size: number): void {
    this.count = this.lineCount = 0;
    this.width = this.depth = 0;
    this.size = size;
  }

  add(glyph: Glyph, x: number, y: number, index: number): void {
    const at = this.count * PLACE;
    this.glyphs[this.count++] = glyph;
    this.places[at] = x;
    this.places[at + 1] = y;
    this.places[at + 2] = index;
  }

  endLine(width: number, baseline: number): void {
    const at = this.lineCount++ * 2;
    this.lines[at] = width;
    this.lines[at + 1] = baseline;
    this.width = Math.max(this.width, width);
    this.depth = baseline;
  }
}
