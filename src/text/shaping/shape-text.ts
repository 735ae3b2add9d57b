import type { Typeface } from '../fonts/typeface.js';
import type { GlyphRun } from '../glyphs/glyph-run.js';
import { BidiParagraph, type TextDirection } from './bidi.js';
import { itemize } from './itemize.js';
import { setByPairs } from './pair-table.js';
import { placeGlyphs, type Spacing } from './place-glyphs.js';
import { LINE_BREAK } from './text-rules.js';

/** All that decides where glyphs go. */
export interface Setting extends Spacing {
  /** In order of preference. The last can draw any character. */
  readonly faces: readonly Typeface[];
  readonly direction: TextDirection;
  /** From one baseline to the next. */
  readonly lineHeight: number;
}

/** Fills `run` with the lines of `text`. Given a `level`, the text is one bidirectional run at that level. */
export function shapeText(text: string, setting: Setting, run: GlyphRun, level = -1): void {
  run.clear(setting.fontSize);
  const runsLeftToRight = level < 0 ? setting.direction !== 'rtl' : level % 2 === 0;
  if (!runsLeftToRight || !setByPairs(text, setting.faces[0], setting, run)) shapeLines(text, setting, run, level);
}

function shapeLines(text: string, setting: Setting, run: GlyphRun, level: number): void {
  let offset = 0;
  run.clear(setting.fontSize);
  for (const line of drawable(text).split(LINE_BREAK)) {
    run.pen = 0;
    run.depth = run.lineCount * setting.lineHeight;
    const runs =
      level < 0
        ? new BidiParagraph(line, setting.direction).visualRuns(0, line.length)
        : [{ start: 0, end: line.length, level }];
    for (const { start, end, level } of runs) {
      const isReversed = level % 2 === 1;
      const items = itemize(line.slice(start, end), setting.faces);
      for (const item of isReversed ? items.reverse() : items) {
        const piece = line.slice(start + item.start, start + item.end);
        const shaped = item.face.shape(piece.replaceAll('\t', ' '), isReversed);
        placeGlyphs(run, shaped, piece, offset + start + item.start, setting);
      }
    }
    run.endLine(Math.max(0, run.pen), run.depth);
    offset += line.length + (text.startsWith('\r\n', offset + line.length) ? 2 : 1);
  }
}

/** Swaps lone surrogates for the replacement character and control codes for nothing, keeping every index. */
function drawable(text: string): string {
  return text.replace(/\p{Cs}/gu, '\ufffd').replace(/(?![\t-\r\u0085])\p{Cc}/gu, '\u200b');
}
