import { checkInstance, checkInteger } from '../../math/checks.js';
import type { BlockElement } from '../elements/block-element.js';
import { InlineTextElement } from '../elements/inline-text-element.js';
import type { TextElement } from '../elements/text-element.js';
import { leavesOf } from '../layout/paginate.js';
import type { BlockStyle } from '../styles/block-style.js';
import type { DocumentStyle } from '../styles/document-style.js';
import { EdgeInsets } from '../styles/edge-insets.js';
import { type BlockContext, BlockNode, type BlockNodeOptions, withBackground } from './block-node.js';
import type { InlineContent } from './group-text-node.js';
import { stackBlocks } from './stack-blocks.js';
import { TextBlockNode } from './text-block-node.js';

/** The settings of a {@link ListNode}. */
export interface ListNodeOptions extends BlockNodeOptions {
  /** Numbers in place of bullets. Default false. */
  ordered?: boolean;
  /** The first number. Default 1. */
  start?: number;
}

/** A bulleted or numbered list, in the sheet's `list` style. */
export class ListNode extends BlockNode {
  readonly items: readonly BlockNode[];
  readonly ordered: boolean;
  readonly start: number;

  /** An item is inline content or a block; use a `ColumnNode` for several blocks, such as text and an inner list. */
  constructor(items: readonly (BlockNode | InlineContent)[], options: ListNodeOptions = {}) {
    const blocks = checkInstance('items', items, Array, 'an array').map((item) =>
      item instanceof BlockNode ? item : new TextBlockNode(item),
    );
    super(blocks, options);
    this.items = blocks;
    this.ordered = options.ordered ?? false;
    this.start = checkInteger('start', options.start ?? 1, 0);
  }

  override styleIn(sheet: DocumentStyle): BlockStyle {
    return sheet.list;
  }

  override format(context: BlockContext): BlockElement {
    const { padding } = context.style;
    const pen = context.text.asTextRenderer();
    const isRightToLeft = context.text.textDirection === 'rtl';
    const markers = this.items.map((_, i) => pen.format(this.ordered ? `${this.start + i}.` : '•'));
    const gap = pen.fontSize / 2;
    const indent = markers.reduce((most, { metrics }) => Math.max(most, metrics.width), pen.fontSize) + gap;
    const left = padding.left + (isRightToLeft ? 0 : indent);
    const right = padding.right + (isRightToLeft ? indent : 0);
    const inner = new EdgeInsets({ ...padding, left, right });
    const { elements, height } = stackBlocks(this.items, { ...context, padding: inner, usesSideMargins: false });
    const content = elements.flatMap((element, i): TextElement[] => {
      const { metrics } = markers[i];
      const line = leavesOf(element).find((leaf) => leaf instanceof InlineTextElement);
      const baseline = line?.metrics.baseline ?? element.boundingBox.top + metrics.ascent;
      markers[i].translate(isRightToLeft ? context.width - right + gap : left - gap - metrics.width, baseline);
      return [markers[i], element];
    });
    return withBackground(context, height, content);
  }
}
