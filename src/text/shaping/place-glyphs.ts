import type { ShapedText } from '../fonts/typeface.js';
import { type GlyphRun, PLACE } from '../glyphs/glyph-run.js';

/** The sizes that a line is set with, in drawing units. */
export interface Spacing {
  readonly fontSize: number;
  readonly letterSpacing: number;
  readonly wordSpacing: number;
}

const SPACES_PER_TAB = 4;
/** Letter spacing would tear these apart. */
const JOINED = /[\p{sc=Arab}\p{sc=Syrc}\p{sc=Mong}\p{sc=Nkoo}]/u;

/** Adds shaped `text`, which starts at index `offset` of the whole, at the run's pen on its last baseline. */
export function placeGlyphs(run: GlyphRun, shaped: ShapedText, text: string, offset: number, by: Spacing): void {
  const { glyphs, places } = shaped;
  const { fontSize } = by;
  const letterSpacing = by.letterSpacing !== 0 && JOINED.test(text) ? 0 : by.letterSpacing;
  const y = run.depth;
  let left = run.pen;
  for (let i = 0; i < glyphs.length; i++) {
    const index = places[PLACE * i + 2];
    const char = text[index];
    const endsCluster = i === glyphs.length - 1 || places[PLACE * (i + 1) + 2] !== index;
    const isSpace = char === ' ' || char === '\u00a0' || char === '\t';
    const isAlone = endsCluster && (i === 0 || places[PLACE * (i - 1) + 2] !== index);
    if (!isSpace || !isAlone) {
      run.add(glyphs[i], left + places[PLACE * i] * fontSize, y + places[PLACE * i + 1] * fontSize, offset + index);
    }
    if (!endsCluster) continue;
    if (!isAlone || glyphs[i].advance > 0) left += letterSpacing;
    if (char === '\t') left += (SPACES_PER_TAB - 1) * glyphs[i].advance * fontSize;
    else if (isSpace) left += by.wordSpacing;
  }
  run.pen = left + shaped.width * fontSize;
}
