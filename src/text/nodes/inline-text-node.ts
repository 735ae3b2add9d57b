import type { Span } from '../layout/spanned-text.js';
import type { DocumentStyle } from '../styles/document-style.js';
import type { InlineTextStyle } from '../styles/inline-text-style.js';
import { TextNode } from './text-node.js';

/** A node that flows within a line of text. */
export abstract class InlineTextNode extends TextNode {
  /** @internal Adds its text to `spans`. `style` is that of the text around it. */
  _collect(_spans: Span[], _style: InlineTextStyle, _sheet: DocumentStyle): void {}
}
