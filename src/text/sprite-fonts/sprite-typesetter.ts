import type { Paint } from '../../draw/paint/paint.js';
import type { GlyphLook, GlyphSetter, GlyphTextElement } from '../elements/glyph-text-element.js';
import type { Glyph } from '../glyphs/glyph.js';
import type { SpriteFont } from './sprite-font.js';

/** Places the glyphs of a sprite font, from left to right. */
export class SpriteTypesetter implements GlyphSetter {
  private readonly look: GlyphLook;

  constructor(
    private readonly font: SpriteFont,
    private readonly scale: number,
    private readonly letterSpacing: number,
    paint: Paint,
  ) {
    const layers = [{ paint, role: 'fill', level: -1, offsetX: 0, offsetY: 0 }] as const;
    this.look = { background: null, layers, decorations: [], snapsUpTo: -1 };
  }

  set(element: GlyphTextElement): void {
    const { font, letterSpacing } = this;
    const { text, run, metrics } = element;
    const size = font.size * this.scale;
    let x = 0;
    let before: Glyph | undefined;
    run.clear(size);
    for (let i = 0; i <= text.length; ) {
      const code = i < text.length ? text.charCodeAt(i) : 10;
      if (code === 10 || code === 13) {
        run.endLine(before ? Math.max(0, x - letterSpacing) : 0, run.lineCount * size);
        i += code === 13 && text.charCodeAt(i + 1) === 10 ? 2 : 1;
        x = 0;
        before = undefined;
        continue;
      }
      const found = this.match(text, i);
      const glyph = found ?? this.standIn(text, i);
      if (glyph) {
        if (before && font.kerning.size > 0) x += (font.kerning.get(glyph)?.get(before) ?? 0) * size;
        if (glyph.region) run.add(glyph, x, run.lineCount * size, i);
        x += glyph.advance * size * (code === 9 ? 4 : 1) + letterSpacing;
        before = glyph;
      }
      i += found ? (found.key as string).length : (text.codePointAt(i) as number) > 0xffff ? 2 : 1;
    }
    metrics.width = run.width;
    metrics.ascent = font.ascent * this.scale;
    metrics.descent = size - metrics.ascent + run.depth;
    element.look = this.look;
    element.revision = 0;
  }

  isCurrent(element: GlyphTextElement): boolean {
    return element.revision === 0;
  }

  checkFonts(): void {}

  private match(text: string, at: number): Glyph | undefined {
    const candidates = this.font.glyphs.get(text.charCodeAt(at));
    for (let i = 0; candidates && i < candidates.length; i++) {
      if (text.startsWith(candidates[i].key as string, at)) return candidates[i];
    }
    return undefined;
  }

  /** Undefined for a character that is meant to be invisible. */
  private standIn(text: string, at: number): Glyph | undefined {
    const char = String.fromCodePoint(text.codePointAt(at) as number);
    if (/\p{DI}/u.test(char)) return undefined;
    return /\s/.test(char) ? this.font.space : this.font.fallback;
  }
}
