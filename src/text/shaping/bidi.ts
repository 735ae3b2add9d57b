import bidiFactory from 'bidi-js';

/** The base direction of a paragraph. `auto` takes it from the first letter. */
export type TextDirection = 'ltr' | 'rtl' | 'auto';

/** A stretch of text at one embedding level. Odd levels run right to left. */
export interface LevelRun {
  start: number;
  end: number;
  level: number;
}

const RIGHT_TO_LEFT = /[\u0590-\u08ff\u200f\u202b\u202e\u2067\ufb1d-\ufdff\ufe70-\ufefc\ud802\ud803\ud83a\ud83b]/;

let bidi: ReturnType<typeof bidiFactory> | undefined;

/** The Unicode bidirectional levels of one paragraph. */
export class BidiParagraph {
  /** 0 if it runs left to right, 1 if right to left. */
  readonly base: number = 0;
  private readonly levels: Uint8Array | null = null;

  constructor(text: string, direction: TextDirection) {
    if (direction !== 'rtl' && !RIGHT_TO_LEFT.test(text)) return;
    bidi ??= bidiFactory();
    const { levels, paragraphs } = bidi.getEmbeddingLevels(withStandIns(text, bidi), direction);
    this.levels = levels;
    this.base = paragraphs[0]?.level ?? (direction === 'rtl' ? 1 : 0);
  }

  /** The runs of the line from `start` to `end`, from left to right. */
  visualRuns(start: number, end: number): LevelRun[] {
    const { levels } = this;
    if (!levels) return [{ start, end, level: 0 }];
    const runs: LevelRun[] = [];
    let highest = 0;
    for (let i = start; i < end; i++) {
      if (i > start && levels[i] === levels[i - 1]) runs[runs.length - 1].end++;
      else runs.push({ start: i, end: i + 1, level: levels[i] });
      highest = Math.max(highest, levels[i]);
    }
    // Rule L2 of UAX #9, on whole runs: the shaper turns the glyphs inside each.
    for (let level = highest; level > 0; level--) {
      for (let from = 0; from < runs.length; from++) {
        let to = from;
        while (to < runs.length && runs[to].level >= level) to++;
        for (let i = from, k = to - 1; i < k; i++, k--) [runs[i], runs[k]] = [runs[k], runs[i]];
        from = to;
      }
    }
    return runs;
  }
}

/** bidi-js reads UTF-16 units, so each surrogate pair becomes two characters of its own class. */
function withStandIns(text: string, library: NonNullable<typeof bidi>): string {
  const standIns: Record<string, string> = { L: 'aa', R: 'אא', AL: 'اا', EN: '00', NSM: '\u0300\u0300' };
  return text.replace(/[\u{10000}-\u{10ffff}]/gu, (pair) => standIns[library.getBidiCharTypeName(pair)] ?? '!!');
}
