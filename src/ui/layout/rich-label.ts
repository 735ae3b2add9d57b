import type { GameRoot } from '../../components/game-root.js';
import type { Canvas } from '../../draw/canvas.js';
import { type LinkHandler, listenToLinks } from '../../labels/link-taps.js';
import { checkInstance } from '../../math/checks.js';
import type { Point } from '../../math/vector2.js';
import { findLink } from '../../text/layout/find-link.js';
import { DocumentRoot } from '../../text/nodes/document-root.js';
import { DocumentStyle, type DocumentStyleOptions } from '../../text/styles/document-style.js';
import { readAloud } from '../access/read-aloud.js';
import { Box, type BoxOptions } from './box.js';
import type { Content } from './content/content.js';
import { DocumentFlow } from './content/document-flow.js';

/** The settings of a {@link RichLabel}. */
export interface RichLabelOptions extends BoxOptions {
  document: DocumentRoot;
  /** Laid over the theme's text, and its accent for links. */
  documentStyle?: DocumentStyleOptions;
  /** Without it, links take no taps. */
  onLinkTap?: LinkHandler;
}

/** Rich text or Markdown in a layout: it is formatted again for the width that it gets. */
export class RichLabel<G extends GameRoot = GameRoot> extends Box<G> {
  readonly #flow: DocumentFlow;
  #document: DocumentRoot;
  #documentStyle: DocumentStyle;
  #onLinkTap: LinkHandler | null = null;
  #stopReading: (() => void) | undefined;

  constructor(options: RichLabelOptions) {
    super(options);
    this.#document = checkDocument(options?.document);
    this.#documentStyle = new DocumentStyle(options.documentStyle);
    this.#flow = new DocumentFlow(this.#document, this.#sheet());
    this.onLinkTap = options.onLinkTap ?? null;
  }

  get document(): DocumentRoot {
    return this.#document;
  }
  set document(value: DocumentRoot) {
    this.#document = checkDocument(value);
    this._applyTheme();
  }

  get documentStyle(): DocumentStyle {
    return this.#documentStyle;
  }
  set documentStyle(value: DocumentStyleOptions) {
    this.#documentStyle = new DocumentStyle(value);
    this._applyTheme();
  }

  /** Called when a press begins and ends on one link. */
  get onLinkTap(): LinkHandler | null {
    return this.#onLinkTap;
  }
  set onLinkTap(value: LinkHandler | null) {
    this.#onLinkTap = value === null ? null : checkInstance('onLinkTap', value, Function, 'a function');
    if (value) listenToLinks(this);
  }

  /** The document as plain text, which is what screen readers get. */
  get text(): string {
    return this.#flow.text;
  }

  /** The address of the link at a point of its own, or null. */
  linkAt(point: Point): string | null {
    return this.#flow.page && findLink(this.#flow.page, point);
  }

  override render(canvas: Canvas): void {
    super.render(canvas);
    this.#flow.page?.draw(canvas);
  }

  /** @internal */
  override get _content(): Content {
    return this.#flow;
  }

  /** @internal */
  override _mount(): void {
    super._mount();
    this._applyTheme();
    this.#stopReading = readAloud(this);
  }

  /** @internal */
  override _unmount(): void {
    this.#stopReading?.();
    this.#stopReading = undefined;
    super._unmount();
  }

  /** @internal */
  _applyTheme(): void {
    this.#flow.set(this.#document, this.#sheet());
  }

  #sheet(): DocumentStyle {
    const { textPaint, colors } = this.theme;
    const themed = new DocumentStyle({ text: textPaint.style, customStyles: { link: { color: colors.accent } } });
    return themed.copyWith(this.#documentStyle);
  }
}

function checkDocument(document: DocumentRoot): DocumentRoot {
  return checkInstance('document', document, DocumentRoot, 'a DocumentRoot, such as FlameMarkdown.toDocument gives');
}
