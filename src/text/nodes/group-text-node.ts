import { checkInstance } from '../../math/checks.js';
import type { Span } from '../layout/spanned-text.js';
import type { DocumentStyle } from '../styles/document-style.js';
import type { InlineTextStyle } from '../styles/inline-text-style.js';
import { InlineTextNode } from './inline-text-node.js';
import { PlainTextNode } from './plain-text-node.js';

/** What goes in a line: a node, a string of plain text, or a list of those. */
export type InlineContent = InlineTextNode | string | readonly (InlineTextNode | string)[];

/** Inline nodes, one after another. */
export class GroupTextNode extends InlineTextNode {
  readonly children: readonly InlineTextNode[];

  constructor(children: readonly (InlineTextNode | string)[]) {
    const nodes = [children].flat().map(inlineNodeOf);
    super(nodes);
    this.children = nodes;
  }

  /** @internal */
  override _collect(spans: Span[], style: InlineTextStyle, sheet: DocumentStyle): void {
    for (const child of this.children) child._collect(spans, style, sheet);
  }
}

/** Reads any form of inline content. */
export function inlineNodeOf(content: InlineContent): InlineTextNode {
  if (typeof content === 'string') return new PlainTextNode(content);
  if (Array.isArray(content)) return new GroupTextNode(content);
  return checkInstance('Inline content', content as InlineTextNode, InlineTextNode, 'a string or an InlineTextNode');
}
