import type { GameRoot } from '../components/game-root.js';
import type { Canvas } from '../draw/canvas.js';
import { checkInstance } from '../math/checks.js';
import { BlockElement } from '../text/elements/block-element.js';
import { PageElement } from '../text/elements/page-element.js';
import { TextElement } from '../text/elements/text-element.js';
import { DocumentRoot } from '../text/nodes/document-root.js';
import type { DocumentStyleOptions } from '../text/styles/document-style.js';
import { TextHolder, type TextHolderOptions } from './text-holder.js';

/** The settings of a {@link TextElementComponent}. */
export interface TextElementComponentOptions extends TextHolderOptions {
  /** Drawn where it is, in the component's own coordinates. */
  element: TextElement;
}

/** The settings of `TextElementComponent.fromDocument`. The page's width comes from `style` or from `size`. */
export interface DocumentComponentOptions extends TextHolderOptions {
  document: DocumentRoot;
  style?: DocumentStyleOptions;
}

/** Shows a formatted document, or any other element. It takes the element's size unless given one. */
export class TextElementComponent<G extends GameRoot = GameRoot> extends TextHolder<G> {
  #element: TextElement;
  readonly #hasOwnSize: boolean;

  constructor(options: TextElementComponentOptions) {
    super(options);
    this.#element = checkElement(options.element);
    this.#hasOwnSize = !!options.size;
    this._layOutText();
  }

  /** Formats a document and shows it. The component is as large as the page turns out. */
  static fromDocument({ document, style, size, ...options }: DocumentComponentOptions): TextElementComponent {
    checkInstance('document', document, DocumentRoot, 'a DocumentRoot');
    const element = document.format(style, { width: size?.x, height: size?.y || undefined });
    return new TextElementComponent({ ...options, element });
  }

  get element(): TextElement {
    return this.#element;
  }
  set element(value: TextElement) {
    this.#element = checkElement(value);
    this._layOutText();
  }

  /** @internal */
  override _layOutText(): void {
    const element = this.#element;
    if (element instanceof PageElement) element.catchUp();
    if (!this.#hasOwnSize) this._resize(element instanceof BlockElement ? element : element.boundingBox);
  }

  /** @internal */
  override _drawText(canvas: Canvas): void {
    this.#element.draw(canvas);
  }
}

function checkElement(element: TextElement): TextElement {
  return checkInstance('element', element, TextElement, 'a TextElement, such as document.format gives');
}
