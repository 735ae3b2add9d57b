import type { GameRoot } from '../components/game-root.js';
import type { Canvas } from '../draw/canvas.js';
import { checkInstance } from '../math/checks.js';
import type { InlineTextElement } from '../text/elements/inline-text-element.js';
import { TextPaint } from '../text/renderers/text-paint.js';
import { TextRenderer } from '../text/renderers/text-renderer.js';
import { checkText } from '../text/shaping/text-rules.js';
import { TextHolder, type TextHolderOptions } from './text-holder.js';

/** The settings of a {@link TextComponent}. */
export interface TextComponentOptions extends TextHolderOptions {
  /** Default empty. */
  text?: string;
  /** Default: a `TextPaint` of white sans-serif, size 24. */
  textRenderer?: TextRenderer;
}

/** A label. It takes the size of its text, and starts a new line only at a line break. */
export class TextComponent<G extends GameRoot = GameRoot> extends TextHolder<G> {
  /** @internal Drawn in place of its own line by a box that wraps it, until its text is next laid out. */
  declare _wrapped: { draw(canvas: Canvas): void } | null;
  #text: string;
  #renderer: TextRenderer;
  #element: InlineTextElement | null = null;

  constructor(options: TextComponentOptions = {}) {
    super(options);
    this.#text = checkText(options.text ?? '');
    this.#renderer = checkRenderer(options.textRenderer ?? new TextPaint());
    // A subclass with a layout of its own starts it once its fields exist.
    if (this._layOutText === TextComponent.prototype._layOutText) this._layOutText();
  }

  /** Cheap enough to change in every frame. */
  get text(): string {
    return this.#text;
  }
  set text(value: string) {
    if (value === this.#text) return;
    const before = this.#text;
    this.#text = checkText(value);
    try {
      this._layOutText();
    } catch (error) {
      this.#text = before;
      this._layOutText();
      throw error;
    }
  }

  get textRenderer(): TextRenderer {
    return this.#renderer;
  }
  set textRenderer(value: TextRenderer) {
    this.#renderer = checkRenderer(value);
    this._layOutText();
  }

  /** @internal */
  override _layOutText(): void {
    const element = this.#renderer._reformat(this.#text, this.#element);
    const { metrics } = element;
    element.translate(-metrics.left, -metrics.top);
    this.#element = element;
    this._wrapped = null;
    this._resize(metrics);
  }

  /** @internal */
  override _drawText(canvas: Canvas): void {
    (this._wrapped ?? this.#element)?.draw(canvas);
  }
}

function checkRenderer(renderer: TextRenderer): TextRenderer {
  return checkInstance('textRenderer', renderer, TextRenderer, 'a TextRenderer, such as a TextPaint');
}
