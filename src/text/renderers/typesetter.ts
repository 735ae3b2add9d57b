import type { GlyphLook, GlyphSetter, GlyphTextElement } from '../elements/glyph-text-element.js';
import { chooseFaces } from '../fonts/choose-faces.js';
import { systemFonts } from '../fonts/system-fonts.js';
import type { Typeface } from '../fonts/typeface.js';
import type { TextDirection } from '../shaping/bidi.js';
import { type Setting, shapeText } from '../shaping/shape-text.js';
import { lookOf } from './text-look.js';
import { fontsOf, type TextPaintOptions, weightOf } from './text-paint-options.js';

/** A `TextPaint`'s options, resolved into typefaces, sizes and paints. It follows the page's web fonts. */
export class Typesetter implements GlyphSetter, Setting {
  readonly fonts = systemFonts();
  readonly fontSize: number;
  readonly letterSpacing: number;
  readonly wordSpacing: number;
  readonly direction: TextDirection;
  faces: Typeface[] = [];
  lineHeight = 0.5;
  private ascent = 0.5;
  private look: GlyphLook = null as never;
  private revision = -1;

  constructor(private readonly options: TextPaintOptions) {
    this.fontSize = options.fontSize ?? 24;
    this.letterSpacing = options.letterSpacing ?? 0;
    this.wordSpacing = options.wordSpacing ?? 0;
    this.direction = options.textDirection ?? 'ltr';
    this.fonts.check();
  }

  set(element: GlyphTextElement): void {
    if (this.revision !== this.fonts.revision) this.resolve();
    const { run, metrics } = element;
    shapeText(element.text, this, run, element.level);
    metrics.width = run.width;
    metrics.ascent = this.ascent;
    metrics.descent = this.lineHeight - this.ascent + run.depth;
    element.look = this.look;
    element.revision = this.revision;
  }

  isCurrent(element: GlyphTextElement): boolean {
    return element.revision === this.fonts.revision;
  }

  checkFonts(frame: number): void {
    this.fonts.checkInFrame(frame);
  }

  private resolve(): void {
    const { options, fontSize } = this;
    const ligatures: Record<string, boolean> = this.letterSpacing ? { liga: false, clig: false, calt: false } : {};
    this.faces = chooseFaces(fontsOf(options), options.fontFamily ?? 'sans-serif', {
      weight: weightOf(options),
      isItalic: options.fontStyle === 'italic',
      fontSize,
      features: { ...ligatures, ...options.fontFeatures },
      variations: options.fontVariations ?? {},
    });
    const { metrics } = this.faces[0];
    const natural = metrics.ascent + metrics.descent;
    const height = options.lineHeight ?? options.height ?? natural;
    const ascent = metrics.ascent + (height - natural) / 2;
    this.lineHeight = height * fontSize;
    this.ascent = ascent * fontSize;
    this.look = lookOf(options, fontSize, { ...metrics, ascent, descent: height - ascent });
    this.revision = this.fonts.revision;
  }
}
