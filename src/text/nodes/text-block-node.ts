import type { BlockElement } from '../elements/block-element.js';
import type { Span } from '../layout/spanned-text.js';
import { wrapText } from '../layout/wrap-text.js';
import { type BlockContext, BlockNode, type BlockNodeOptions, withBackground } from './block-node.js';
import { type InlineContent, inlineNodeOf } from './group-text-node.js';
import type { InlineTextNode } from './inline-text-node.js';

/** A block of wrapped text. */
export class TextBlockNode extends BlockNode {
  readonly child: InlineTextNode;

  constructor(content: InlineContent, options?: BlockNodeOptions) {
    const child = inlineNodeOf(content);
    super([child], options);
    this.child = child;
  }

  override format(context: BlockContext): BlockElement {
    const { sheet, text } = context;
    const { padding, textAlign } = context.style;
    const room = Math.max(0, context.width - padding.horizontal);
    const spans: Span[] = [{ text: '', renderer: text.asTextRenderer() }];
    this.child._collect(spans, text, sheet);
    const lines = wrapText(spans, room, text.textDirection ?? 'ltr');
    let y = padding.top;
    const placed = lines.map((wrapped, i) => {
      // The last line of a paragraph is not stretched.
      const line =
        textAlign === 'justify' && lines[i + 1]?.source === wrapped.source
          ? wrapped.source.justified(wrapped, room)
          : wrapped;
      const start = line.source.isRightToLeft ? 1 : 0;
      const alignment = { left: 0, center: 0.5, right: 1, start, end: 1 - start, justify: start }[textAlign];
      line.place(padding.left, y, room, alignment);
      y += line.metrics.height;
      return line;
    });
    return withBackground(context, y + padding.bottom, placed);
  }
}
