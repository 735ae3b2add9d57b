import type { GameRoot } from '../components/game-root.js';
import type { Canvas } from '../draw/canvas.js';
import { checkInstance } from '../math/checks.js';
import type { Point } from '../math/vector2.js';
import { BlockElement } from '../text/elements/block-element.js';
import { PageElement } from '../text/elements/page-element.js';
import { TextElement } from '../text/elements/text-element.js';
import { findLink } from '../text/layout/find-link.js';
import { DocumentRoot } from '../text/nodes/document-root.js';
import type { DocumentStyleOptions } from '../text/styles/document-style.js';
import { type LinkHandler, listenToLinks } from './link-taps.js';
import { TextHolder, type TextHolderOptions } from './text-holder.js';

/** The settings of a {@link TextElementComponent}. */
export interface TextElementComponentOptions extends TextHolderOptions {
  /** Drawn where it is, in the component's own coordinates. */
  element: TextElement;
  /** Without it, links take no taps. */
  onLinkTap?: LinkHandler;
}

/** The settings of `TextElementComponent.fromDocument`. The page's width comes from `style` or from `size`. */
export interface DocumentComponentOptions extends TextHolderOptions {
  document: DocumentRoot;
  style?: DocumentStyleOptions;
  /** Without it, links take no taps. */
  onLinkTap?: LinkHandler;
}

/** Shows a formatted document, or any other element. It takes the element's size unless given one. */
export class TextElementComponent<G extends GameRoot = GameRoot> extends TextHolder<G> {
  #element: TextElement;
  readonly #hasOwnSize: boolean;
  #onLinkTap: LinkHandler | null = null;

  constructor(options: TextElementComponentOptions) {
    super(options);
    this.#element = checkElement(options.element);
    this.#hasOwnSize = !!options.size;
    if (options.onLinkTap) this.onLinkTap = options.onLinkTap;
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

  /** Called when a press begins and ends on one link. */
  get onLinkTap(): LinkHandler | null {
    return this.#onLinkTap;
  }
  set onLinkTap(value: LinkHandler | null) {
    this.#onLinkTap = value === null ? null : checkInstance('onLinkTap', value, Function, 'a function');
    if (value) listenToLinks(this);
  }

  /** The address of the link at a point of its own, or null. */
  linkAt(point: Point): string | null {
    return findLink(this.#element, point);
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
