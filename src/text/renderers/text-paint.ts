import type { Canvas } from '../../draw/canvas.js';
import type { Paint } from '../../draw/paint/paint.js';
import { Color } from '../../math/color.js';
import type { Point } from '../../math/vector2.js';
import type { InlineTextElement, TextAnchor } from '../elements/inline-text-element.js';
import { TextPainterTextElement } from '../elements/text-painter-text-element.js';
import { checkText } from '../shaping/text-rules.js';
import { checkTextOptions, overlaid, type TextPaintOptions } from './text-paint-options.js';
import { TextRenderer } from './text-renderer.js';
import { Typesetter } from './typesetter.js';

/**
 * Draws text from a loaded font or the browser's, sharp at any size and in the same draw call as sprites.
 * It never changes, so any number of components can share one. By default it is the system’s sans-serif, white, of size 24.
 */
export class TextPaint extends TextRenderer {
  /** The options that it was made with. */
  readonly style: Readonly<TextPaintOptions>;
  readonly #setter: Typesetter;

  constructor(options: TextPaintOptions = {}) {
    super();
    checkTextOptions(options);
    this.style = { ...options };
    this.#setter = new Typesetter(this.style);
  }

  get fontSize(): number {
    return this.#setter.fontSize;
  }

  get color(): Color {
    return Color.from(this.style.color ?? Color.white);
  }

  /** Gives a {@link TextPainterTextElement}. A line break in `text` starts a new line, which the metrics count as descent. */
  override format(text: string): InlineTextElement {
    this.#setter.fonts.check();
    return new TextPainterTextElement(this.#setter, checkText(text));
  }

  override render(canvas: Canvas, text: string, position: Point, anchor?: TextAnchor): void {
    this.#setter.fonts.checkInFrame(canvas.frameNumber);
    super.render(canvas, text, position, anchor);
  }

  /** A copy with some options changed. */
  copyWith(options: TextPaintOptions): TextPaint {
    return new TextPaint(overlaid(this.style, options));
  }

  /** A copy that fills its text with `paint`. */
  copyWithPaint(paint: Paint): TextPaint {
    return this.copyWith({ foreground: paint });
  }

  /** @internal */
  override _reformat(text: string, spare: InlineTextElement | null): InlineTextElement {
    if (this.format !== TextPaint.prototype.format) return this.format(text);
    if (spare instanceof TextPainterTextElement) return spare.reset(this.#setter, text);
    return new TextPainterTextElement(this.#setter, text);
  }

  /** @internal */
  override _formatRun(text: string, level: number): InlineTextElement {
    if (this.format !== TextPaint.prototype.format) return this.format(text);
    return new TextPainterTextElement(this.#setter, text, level);
  }
}
