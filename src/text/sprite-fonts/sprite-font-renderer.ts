import { ColorFilter } from '../../draw/paint/color-filter.js';
import { type Filter, Paint } from '../../draw/paint/paint.js';
import { checkFinite, checkInstance, checkPositive } from '../../math/checks.js';
import { Color, type ColorLike } from '../../math/color.js';
import type { InlineTextElement } from '../elements/inline-text-element.js';
import { SpriteFontTextElement } from '../elements/sprite-font-text-element.js';
import { TextRenderer } from '../renderers/text-renderer.js';
import { checkText } from '../shaping/text-rules.js';
import { SpriteFont } from './sprite-font.js';
import { SpriteTypesetter } from './sprite-typesetter.js';

/** The settings of a {@link SpriteFontRenderer}. */
export interface SpriteFontRendererOptions {
  font: SpriteFont;
  /** Drawing units per pixel of the font. Default 1. */
  scale?: number;
  /** Added between glyphs, in drawing units. Default 0. */
  letterSpacing?: number;
  /** Replaces the colours of the glyphs, keeping their shapes. By default they keep their own. */
  color?: ColorLike;
  /** Use `pixelated` for pixel art. Default `smooth`. */
  filter?: Filter;
  /** In place of `color` and `filter`: for a tint or a blend mode. Kept, not copied. */
  paint?: Paint;
}

/** Draws text with a {@link SpriteFont}, from left to right. */
export class SpriteFontRenderer extends TextRenderer {
  readonly font: SpriteFont;
  readonly scale: number;
  readonly letterSpacing: number;
  readonly paint: Paint;
  readonly #setter: SpriteTypesetter;

  constructor({ font, scale = 1, letterSpacing = 0, color, filter, paint }: SpriteFontRendererOptions) {
    super();
    const ink = color === undefined ? undefined : Color.from(color);
    this.font = checkInstance('font', font, SpriteFont, 'a SpriteFont');
    this.scale = checkPositive('scale', scale);
    this.letterSpacing = checkFinite('letterSpacing', letterSpacing);
    this.paint =
      paint ?? new Paint({ filter, colorFilter: ink && ColorFilter.overlay(ink.withAlpha(1)), opacity: ink?.a });
    this.#setter = new SpriteTypesetter(
      font,
      scale,
      letterSpacing,
      checkInstance('paint', this.paint, Paint, 'a Paint'),
    );
  }

  /** The same as the constructor, in Flame's form. */
  static fromFont(font: SpriteFont, options?: Omit<SpriteFontRendererOptions, 'font'>): SpriteFontRenderer {
    return new SpriteFontRenderer({ ...options, font });
  }

  /** Gives a {@link SpriteFontTextElement}. A character that the font lacks is its fallback, or a box. */
  override format(text: string): InlineTextElement {
    return new SpriteFontTextElement(this.#setter, checkText(text));
  }

  /** A copy that draws with `paint`. */
  copyWithPaint(paint: Paint): SpriteFontRenderer {
    return new SpriteFontRenderer({ font: this.font, scale: this.scale, letterSpacing: this.letterSpacing, paint });
  }

  /** @internal */
  override _reformat(text: string, spare: InlineTextElement | null): InlineTextElement {
    if (this.format !== SpriteFontRenderer.prototype.format) return this.format(text);
    return spare instanceof SpriteFontTextElement ? spare.reset(this.#setter, checkText(text)) : this.format(text);
  }
}
