import { checkInstance } from '../math/checks.js';
import type { InlineTextElement } from '../text/elements/inline-text-element.js';
import { TextRenderer } from '../text/renderers/text-renderer.js';
import { checkText } from '../text/shaping/text-rules.js';
import { Component } from './component.js';

/** A text, alone or with its renderer, such as a `TextPaint`. */
export type TextInit = string | { text?: string; textRenderer?: TextRenderer };

/** The label that a `TextSystem` draws. */
export class TextComponent extends Component<TextInit> {
  /** With none, the text is white sans-serif of size 24. */
  textRenderer: TextRenderer | null = null;
  #text = '';
  #element: InlineTextElement | null = null;
  /** The renderer that made the element, the revision of the page's fonts then, and whether the text has changed. */
  #madeBy: TextRenderer | null = null;
  #revision = 0;
  #isStale = true;

  /** Cheap enough to change in every frame. */
  get text(): string {
    return this.#text;
  }
  set text(value: string) {
    if (value === this.#text) return;
    this.#text = checkText(value);
    this.#isStale = true;
  }

  override init(data: TextInit = ''): void {
    const { text = '', textRenderer } = data && typeof data === 'object' ? data : { text: data };
    this.text = text;
    if (textRenderer) this.textRenderer = checkInstance('textRenderer', textRenderer, TextRenderer, 'a TextPaint');
  }

  override reset(): void {
    this.text = '';
    this.textRenderer = this.#element = this.#madeBy = null;
  }

  /** @internal The text laid out, which is done again only after a change. */
  _layOut(fallback: TextRenderer, revision: number): InlineTextElement {
    const renderer = this.textRenderer ?? fallback;
    if (!this.#element || this.#isStale || renderer !== this.#madeBy || revision !== this.#revision) {
      this.#element = renderer._reformat(this.#text, this.#element);
      this.#madeBy = renderer;
      this.#revision = revision;
      this.#isStale = false;
    }
    return this.#element;
  }
}
