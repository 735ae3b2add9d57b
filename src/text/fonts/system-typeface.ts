import type { TextureAtlas } from '../../draw/atlas/texture-atlas.js';
import { Glyph, type GlyphMaker } from '../glyphs/glyph.js';
import type { GlyphStore } from '../glyphs/glyph-store.js';
import { BoundedCache } from '../shaping/bounded-cache.js';
import { graphemeStarts } from '../shaping/graphemes.js';
import type { CssFont, TextRasterizer } from './text-rasterizer.js';
import type { FaceMetrics, ShapedText, Typeface } from './typeface.js';

/** Scripts whose letters change shape with their neighbours. A canvas shapes these only a word at a time. */
const CONTEXTUAL = /^(?=[\p{L}\p{M}])[\u0600-\u08ff\u0900-\u0dff\u1000-\u109f\u1780-\u18af\ufb50-\ufdff\ufe70-\ufefc]/u;
const LONGEST_WORD = 32;
/** Marks the key of a glyph that is drawn right to left, which mirrors brackets. */
const REVERSED = '\u200f';
/** Characters from here on (ideographs, emoji) are not kerned. */
const FIRST_UNKERNED = 0x2e80;
/** Ideographs and Hangul syllables, which nearly every font makes equally wide. */
const SQUARE = /[\u3400-\u4dbf\u4e00-\u9fff\uac00-\ud7a3]/g;
/** Latin, Greek and Cyrillic, with their punctuation. */
const ALPHABETIC = /^[ -\u052f\u1e00-\u1fff\u2010-\u2027]+$/;

/** One of the browser's fonts. Each grapheme, or each word of a joined script, is a glyph traced from a canvas. */
export class SystemTypeface implements Typeface, GlyphMaker {
  readonly metrics: FaceMetrics = {
    ascent: 0.905,
    descent: 0.212,
    underlineOffset: 0.1,
    strikeOffset: -0.3,
    lineThickness: 0.06,
  };
  readonly pairTables = [];
  private readonly glyphs = new BoundedCache<string, Glyph>(8192);
  private readonly kerning = new BoundedCache<string, number>(8192);
  /**
   * The font of alphabetic text. For each letter that no named family has, the browser searches all installed fonts,
   * which can block on another process. The interface font has most of them, so it is named. It is kept from other
   * text, where it would hide colour emoji and the font of the page's language.
   */
  private readonly letterFont: CssFont;

  constructor(
    private readonly font: CssFont,
    private readonly rasterizer: TextRasterizer,
    private readonly store: GlyphStore,
  ) {
    this.letterFont = { style: font.style, family: `${font.family}, system-ui` };
    if (!rasterizer.isAvailable) return;
    this.metrics.ascent = rasterizer.measure('x', font, 'fontBoundingBoxAscent') || this.metrics.ascent;
    this.metrics.descent = rasterizer.measure('x', font, 'fontBoundingBoxDescent') || this.metrics.descent;
  }

  covers(): boolean {
    return true;
  }

  quietEnds(): [boolean, boolean] {
    return [true, true];
  }

  shape(text: string, isRightToLeft: boolean): ShapedText {
    const starts = unitStarts(text);
    const count = starts.length - 1;
    const result: ShapedText = { glyphs: [], places: [], width: 0 };
    let before: Glyph | undefined;
    if (!isRightToLeft) this.learnSquares(text);
    for (let step = 0; step < count; step++) {
      const i = isRightToLeft ? count - 1 - step : step;
      const key = (isRightToLeft ? REVERSED : '') + text.slice(starts[i], starts[i + 1]);
      const glyph = this.glyphs.get(key) ?? this.glyphs.set(key, new Glyph(this, key, this.widthOf(key)));
      if (before && !isRightToLeft) result.width += this.kerningOf(before, glyph);
      result.glyphs.push(glyph);
      result.places.push(result.width, 0, starts[i]);
      result.width += glyph.advance;
      before = glyph;
    }
    return result;
  }

  fill(glyph: Glyph, atlas: TextureAtlas, shownAt: number): void {
    const { rasterizer, store } = this;
    store.plan(glyph, atlas, shownAt);
    const key = glyph.key as string;
    const drawn = rasterizer.isAvailable
      ? rasterizer.draw(key, this.fontOf(key), key[0] === REVERSED, glyph.draft)
      : [];
    if (Array.isArray(drawn)) store.addOutline(glyph, drawn, atlas);
    else store.add(glyph, glyph.level < 0 ? drawn : null, atlas);
  }

  private fontOf(text: string): CssFont {
    return ALPHABETIC.test(text) ? this.letterFont : this.font;
  }

  private widthOf(text: string, font = this.fontOf(text)): number {
    return this.rasterizer.isAvailable ? this.rasterizer.measure(text, font) : estimateWidth(text, font);
  }

  /** Measures the new ideographs of a text together, so the browser searches for their font once, not once each. */
  private learnSquares(text: string): void {
    const unknown = [...new Set(text.match(SQUARE))].filter((char) => !this.glyphs.get(char));
    if (unknown.length < 3) return;
    const advance = this.widthOf(unknown[0]);
    // If their widths differ, each is measured when it is met.
    if (Math.abs(this.widthOf(unknown.join('')) / unknown.length - advance) > 1e-5) return;
    for (const char of unknown) this.glyphs.set(char, new Glyph(this, char, advance));
  }

  private kerningOf(first: Glyph, second: Glyph): number {
    const left = first.key as string;
    const right = second.key as string;
    if (left.charCodeAt(0) >= FIRST_UNKERNED || right.charCodeAt(0) >= FIRST_UNKERNED) return 0;
    const pair = left + right;
    const known = this.kerning.get(pair);
    if (known !== undefined) return known;
    const font = this.fontOf(pair);
    const alone = (key: string, { advance }: Glyph) => (this.fontOf(key) === font ? advance : this.widthOf(key, font));
    return this.kerning.set(pair, this.widthOf(pair, font) - alone(left, first) - alone(right, second));
  }
}

/** Grapheme starts, without those inside a word of a contextual script. */
function unitStarts(text: string): number[] {
  let wordStart = -1;
  return graphemeStarts(text).filter((start) => {
    const isContextual = text.charCodeAt(start) >= 0x600 && CONTEXTUAL.test(text[start]);
    if (isContextual && wordStart >= 0 && start - wordStart < LONGEST_WORD) return false;
    wordStart = isContextual ? start : -1;
    return true;
  });
}

/** Rough widths, in ems, for where there is no canvas to ask. */
function estimateWidth(text: string, { family }: CssFont): number {
  let width = 0;
  for (const char of text.replace(/\u200d.|[\p{M}\p{DI}\p{EMod}]|(?<=\p{RI})\p{RI}/gu, '')) {
    if (char >= '\u2e80') width += 1;
    else if (family.startsWith('monospace')) width += 0.6;
    else if (/[\s!',./:;Iijlft|()[\]]/.test(char)) width += 0.27;
    else if (/[mwMW@%]/.test(char)) width += 0.84;
    else width += /\p{Lu}/u.test(char) ? 0.68 : 0.55;
  }
  return width;
}
