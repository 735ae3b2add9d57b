import type { Span } from '../layout/spanned-text.js';
import { checkText } from '../shaping/text-rules.js';
import type { InlineTextStyle } from '../styles/inline-text-style.js';
import { InlineTextNode } from './inline-text-node.js';

/** Text in the style of what holds it. A line break in it starts a new line. */
export class PlainTextNode extends InlineTextNode {
  constructor(readonly text: string) {
    super([], checkText(text).length);
  }

  /** @internal */
  override _collect(spans: Span[], style: InlineTextStyle): void {
    spans.push({ text: this.text, renderer: style.asTextRenderer() });
  }
}
