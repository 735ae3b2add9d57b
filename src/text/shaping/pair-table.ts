import type { Typeface } from '../fonts/typeface.js';
import type { Glyph } from '../glyphs/glyph.js';
import type { GlyphRun } from '../glyphs/glyph-run.js';

/** The sizes that a line is set with, in drawing units. */
export interface Spacing {
  readonly fontSize: number;
  readonly letterSpacing: number;
  readonly wordSpacing: number;
}

const ASCII = 128;
const SPACE = 32;

/**
 * Sets ASCII text with no call to the shaper, for labels that change every frame. It takes only characters at which
 * no rule of the font can start, so that kerning is all that is left, and learns each glyph and pair from the shaper.
 */
export class PairTable {
  /** Undefined until first seen; null for a character that needs the shaper. */
  private readonly glyphs: (Glyph | null | undefined)[] = new Array(ASCII).fill(undefined);
  /** In ems. NaN until first seen; Infinity for a pair that does more than kern. */
  private readonly kerning = new Float32Array(ASCII * ASCII).fill(Number.NaN);

  /** Fonts may shape digits differently among letters, so each case has its own table. */
  constructor(
    private readonly face: Typeface,
    private readonly isLatin: boolean,
  ) {}

  /** Fills an empty run with one line. Returns false, leaving the run to be cleared, if the text needs the shaper. */
  set(text: string, spacing: Spacing, run: GlyphRun): boolean {
    const { fontSize, letterSpacing } = spacing;
    const { glyphs, places } = run;
    let x = 0;
    let count = 0;
    let before = 0;
    for (let i = 0; i < text.length; i++) {
      const code = text.charCodeAt(i);
      let glyph = this.glyphs[code];
      if (glyph === undefined) glyph = this.learnGlyph(code);
      if (glyph === null) return false;
      if (i > 0) {
        const pair = before * ASCII + code;
        if (Number.isNaN(this.kerning[pair])) this.learnPair(before, code);
        if (this.kerning[pair] === Infinity) return false;
        x += this.kerning[pair] * fontSize;
      }
      if (code === SPACE) x += spacing.wordSpacing;
      else {
        places[3 * count] = x;
        places[3 * count + 1] = 0;
        places[3 * count + 2] = i;
        glyphs[count++] = glyph;
      }
      x += glyph.advance * fontSize + letterSpacing;
      before = code;
    }
    run.count = count;
    run.lineCount = 1;
    run.lines[0] = 0;
    run.lines[1] = run.width = Math.max(0, x);
    run.lines[2] = 0;
    return true;
  }

  private learnGlyph(code: number): Glyph | null {
    const char = String.fromCharCode(code);
    const alone = this.face.isInert(char, this.isLatin) ? this.face.shape(char, false, this.isLatin) : null;
    const isPlain =
      alone?.glyphs.length === 1 && !alone.places[0] && !alone.places[1] && alone.width === alone.glyphs[0].advance;
    this.glyphs[code] = isPlain ? alone.glyphs[0] : null;
    return this.glyphs[code];
  }

  private learnPair(before: number, code: number): void {
    const first = this.glyphs[before] as Glyph;
    const second = this.glyphs[code] as Glyph;
    const { glyphs, places, width } = this.face.shape(String.fromCharCode(before, code), false, this.isLatin);
    const isSame = glyphs.length === 2 && glyphs[0].key === first.key && glyphs[1].key === second.key;
    const onlyKerns = !places[0] && !places[1] && !places[4] && Math.abs(places[3] + second.advance - width) < 1e-9;
    this.kerning[before * ASCII + code] = isSame && onlyKerns ? places[3] - first.advance : Infinity;
  }
}

/** Sets `text` through a face's pair tables if it can. See {@link PairTable.set}. */
export function setByPairs(text: string, face: Typeface, spacing: Spacing, run: GlyphRun): boolean {
  let table = 0;
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code < SPACE || code > 126) return false;
    if (((code | 32) - 97) >>> 0 < 26) table = 1;
  }
  face.pairTables[table] ??= new PairTable(face, table === 1);
  return (face.pairTables[table] as PairTable).set(text, spacing, run);
}
