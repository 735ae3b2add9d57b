import { refuse } from '../../math/checks.js';
import type { Span } from '../layout/spanned-text.js';
import type { DocumentStyle } from '../styles/document-style.js';
import type { InlineTextStyle } from '../styles/inline-text-style.js';
import type { InlineContent } from './group-text-node.js';
import { CustomInlineTextNode, type CustomInlineTextNodeOptions } from './styled-text-nodes.js';

/** The settings of a {@link LinkTextNode}. `styleName` defaults to `link`, which is underlined. */
export interface LinkTextNodeOptions extends CustomInlineTextNodeOptions {
  /** What `onLinkTap` is told: an address, or any name of your own. */
  href: string;
}

/** Text that can be tapped. One whose address would run a script, such as `javascript:…`, cannot. */
export class LinkTextNode extends CustomInlineTextNode {
  readonly href: string;

  constructor(content: InlineContent, options: LinkTextNodeOptions) {
    super(content, { ...options, styleName: options?.styleName ?? 'link' });
    this.href = typeof options?.href === 'string' ? options.href : refuse('href', 'a string', options?.href);
  }

  /** @internal */
  override _collect(spans: Span[], style: InlineTextStyle, sheet: DocumentStyle): void {
    const first = spans.length;
    super._collect(spans, style, sheet);
    // Browsers skip spaces and control characters when they read a scheme.
    if (/^(javascript|vbscript|data):/i.test(this.href.replace(/[\s\p{Cc}]/gu, ''))) return;
    for (const span of spans.slice(first)) span.href ??= this.href;
  }
}
