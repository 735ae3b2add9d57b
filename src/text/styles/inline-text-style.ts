import { checkPositive } from '../../math/checks.js';
import { TextPaint } from '../renderers/text-paint.js';
import { checkTextOptions, overlaid, type TextPaintOptions } from '../renderers/text-paint-options.js';
import { defined, FlameTextStyle } from './flame-text-style.js';

/** The settings of an {@link InlineTextStyle}. What is left out is inherited from the text around it. */
export interface InlineTextStyleOptions extends TextPaintOptions {
  /** Multiplies `fontSize`. An inner scale replaces an outer one. */
  fontScale?: number;
}

type Options = InlineTextStyleOptions;

/** How a stretch of text in a document looks. See {@link TextPaintOptions} for each setting. */
export class InlineTextStyle extends FlameTextStyle implements Options {
  declare readonly font: Options['font'];
  declare readonly fontFamily: Options['fontFamily'];
  declare readonly fontSize: Options['fontSize'];
  declare readonly fontScale: Options['fontScale'];
  declare readonly fontWeight: Options['fontWeight'];
  declare readonly fontStyle: Options['fontStyle'];
  declare readonly fontFeatures: Options['fontFeatures'];
  declare readonly fontVariations: Options['fontVariations'];
  declare readonly color: Options['color'];
  declare readonly foreground: Options['foreground'];
  declare readonly background: Options['background'];
  declare readonly letterSpacing: Options['letterSpacing'];
  declare readonly wordSpacing: Options['wordSpacing'];
  declare readonly lineHeight: Options['lineHeight'];
  declare readonly height: Options['height'];
  declare readonly outline: Options['outline'];
  declare readonly glow: Options['glow'];
  declare readonly shadows: Options['shadows'];
  declare readonly decoration: Options['decoration'];
  declare readonly decorationColor: Options['decorationColor'];
  declare readonly textDirection: Options['textDirection'];
  #renderer: TextPaint | undefined;
  /** So that all the bold words of a document, say, share one style and one renderer. */
  readonly #copies = new WeakMap<InlineTextStyle, InlineTextStyle>();

  constructor(options: InlineTextStyleOptions = {}) {
    super();
    const given = defined(options);
    checkTextOptions(given);
    checkPositive('fontScale', given.fontScale ?? 1);
    Object.assign(this, given);
  }

  /** A `fontFamily` in `other` also sets aside this one's `font`, and a `color` its `foreground`. */
  override copyWith(other: InlineTextStyleOptions): InlineTextStyle {
    const isStyle = other instanceof InlineTextStyle;
    const copy = (isStyle && this.#copies.get(other)) || new InlineTextStyle(overlaid<Options>(this, other));
    if (isStyle) this.#copies.set(other, copy);
    return copy;
  }

  /** A renderer of this style, at `fontSize` times `fontScale`. */
  asTextRenderer(): TextPaint {
    const { fontScale = 1, fontSize = 24, ...options } = this as Options;
    this.#renderer ??= new TextPaint({ ...options, fontSize: fontSize * fontScale });
    return this.#renderer;
  }
}
