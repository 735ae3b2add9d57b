import type { ShapedText, Typeface } from '../fonts/typeface.js';
import type { Glyph } from '../glyphs/glyph.js';
import type { GlyphRun } from '../glyphs/glyph-run.js';
import { BoundedCache } from './bounded-cache.js';
import { placeGlyphs, type Spacing } from './place-glyphs.js';

/** A stretch that needed the shaper, and whether plain characters may be put before it and after it. */
interface Phrase {
  shaped: ShapedText;
  opensQuietly: boolean;
  endsQuietly: boolean;
}

const ASCII = 128;
const SPACE = 32;
const LONGEST_PHRASE = 128;

/**
 * Sets ASCII text with no call to the shaper once warm, for labels that change every frame. A character at which no
 * rule of the font can start is plain: only kerning applies, and each pair is learnt from the shaper. Any other is
 * shaped in a phrase with a few neighbours, which is kept if the shaper vouches that no rule looked beyond them.
 * So all of "Score: 12345" to "Score: 12999" are the phrase "Score: 12" and three plain digits.
 */
export class PairTable {
  /** Undefined until first seen; null for a character that is not plain. */
  private readonly glyphs: (Glyph | null | undefined)[] = new Array(ASCII).fill(undefined);
  /** In ems. NaN until first seen; Infinity for a pair that does more than kern. */
  private readonly kerning = new Float32Array(ASCII * ASCII).fill(Number.NaN);
  /** Null for a phrase with a character that the font lacks. */
  private readonly phrases = new BoundedCache<string, Phrase | null>(2048);

  /** Fonts may shape digits differently among letters, so each case has its own table. */
  constructor(
    private readonly face: Typeface,
    private readonly isLatin: boolean,
  ) {}

  /** Fills `run` with one line, with `margin` plain characters on each side of a phrase. False if that is unsafe. */
  set(text: string, margin: number, spacing: Spacing, run: GlyphRun): boolean {
    const { fontSize, letterSpacing } = spacing;
    const { glyphs, places } = run;
    let x = 0;
    let before = 0;
    let ruled = this.nextRuled(text, 0);
    run.count = 0;
    for (let i = 0; i < text.length; i++) {
      const code = text.charCodeAt(i);
      if (i > 0) {
        const pair = before * ASCII + code;
        if (Number.isNaN(this.kerning[pair])) this.learnPair(before, code);
        if (this.kerning[pair] === Infinity) return false;
        x += this.kerning[pair] * fontSize;
      }
      if (ruled >= 0 && i + margin >= ruled) {
        let end = i;
        for (; ruled >= 0 && (end === i || ruled - margin < end); ruled = this.nextRuled(text, ruled + 1)) {
          end = Math.min(text.length, ruled + margin + 1);
        }
        if (end - i > LONGEST_PHRASE) return false;
        const words = text.slice(i, end);
        const phrase = this.phraseOf(words);
        if (!phrase || (i > 0 && !phrase.opensQuietly) || (end < text.length && !phrase.endsQuietly)) return false;
        run.pen = x;
        placeGlyphs(run, phrase.shaped, words, i, spacing);
        x = run.pen;
        i = end - 1;
        before = text.charCodeAt(i);
        continue;
      }
      const glyph = this.glyphs[code] as Glyph;
      if (code === SPACE) x += spacing.wordSpacing;
      else {
        places[3 * run.count] = x;
        places[3 * run.count + 1] = 0;
        places[3 * run.count + 2] = i;
        glyphs[run.count++] = glyph;
      }
      x += glyph.advance * fontSize + letterSpacing;
      before = code;
    }
    run.lineCount = 1;
    run.lines[0] = run.width = Math.max(0, x);
    run.lines[1] = 0;
    return true;
  }

  /** `set` for the commonest text, in one pass: every character and pair is known to be plain. False if one is not. */
  setPlain(text: string, spacing: Spacing, run: GlyphRun): boolean {
    const { fontSize, letterSpacing } = spacing;
    const { glyphs: known, kerning } = this;
    const { glyphs, places } = run;
    let x = 0;
    let count = 0;
    for (let i = 0, before = 0; i < text.length; i++) {
      const code = text.charCodeAt(i);
      const glyph = code < ASCII ? known[code] : null;
      if (glyph === null || glyph === undefined) return false;
      const kern = i === 0 ? 0 : kerning[before * ASCII + code];
      if (!(kern < Infinity)) return false;
      x += kern * fontSize;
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
    run.lines[0] = run.width = Math.max(0, x);
    run.lines[1] = 0;
    return true;
  }

  /** The index of the next character that is not plain, or −1. */
  private nextRuled(text: string, from: number): number {
    for (let i = from; i < text.length; i++) {
      const code = text.charCodeAt(i);
      if (this.glyphs[code] === undefined) this.learnGlyph(code);
      if (this.glyphs[code] === null) return i;
    }
    return -1;
  }

  private phraseOf(text: string): Phrase | null {
    const known = this.phrases.get(text);
    if (known !== undefined) return known;
    const { face, isLatin } = this;
    if (![...text].every((char) => face.covers(char))) return this.phrases.set(text, null);
    const shaped = face.shape(text, false, isLatin);
    const first = this.glyphs[text.charCodeAt(0)];
    const last = this.glyphs[text.charCodeAt(text.length - 1)];
    const [opens, ends] = first || last ? face.quietEnds(text, isLatin) : [false, false];
    const opensQuietly = opens && shaped.glyphs[0].key === first?.key;
    return this.phrases.set(text, {
      shaped,
      opensQuietly,
      endsQuietly: ends && shaped.glyphs.at(-1)?.key === last?.key,
    });
  }

  private learnGlyph(code: number): void {
    const { face, isLatin } = this;
    const char = String.fromCharCode(code);
    const alone = face.covers(char) && face.quietEnds(char, isLatin)[0] ? face.shape(char, false, isLatin) : null;
    const isPlain =
      alone?.glyphs.length === 1 && !alone.places[0] && !alone.places[1] && alone.width === alone.glyphs[0].advance;
    this.glyphs[code] = isPlain ? alone.glyphs[0] : null;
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

/** Sets `text` through a face's pair tables. Returns false, leaving the run to be cleared, if it needs the shaper. */
export function setByPairs(text: string, face: Typeface, spacing: Spacing, run: GlyphRun): boolean {
  // The table of text with no letters never learns one, so it refuses text that belongs to the other.
  if ((face.pairTables[0] as PairTable | undefined)?.setPlain(text, spacing, run)) return true;
  let hasLetters = 0;
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code < SPACE || code > 126) return false;
    if (((code | 32) - 97) >>> 0 < 26) hasLetters = 1;
  }
  face.pairTables[hasLetters] ??= new PairTable(face, hasLetters === 1);
  const table = face.pairTables[hasLetters] as PairTable;
  if (hasLetters && table.setPlain(text, spacing, run)) return true;
  for (let margin = 2; margin <= 4; margin++) if (table.set(text, margin, spacing, run)) return true;
  return false;
}
