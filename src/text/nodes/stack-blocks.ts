import type { BlockElement } from '../elements/block-element.js';
import { BlockStyle } from '../styles/block-style.js';
import type { DocumentStyle } from '../styles/document-style.js';
import { collapseMargin, type EdgeInsets } from '../styles/edge-insets.js';
import type { InlineTextStyle } from '../styles/inline-text-style.js';
import type { BlockNode } from './block-node.js';

/** Where and how blocks are stacked. */
export interface Stack {
  width: number;
  sheet: DocumentStyle;
  /** The text style that the blocks inherit. */
  text: InlineTextStyle;
  /** It collapses with the margins that it meets. */
  padding: EdgeInsets;
  usesSideMargins: boolean;
}

/** Lays blocks out one under another, from (0, 0). */
export function stackBlocks(blocks: readonly BlockNode[], stack: Stack): { elements: BlockElement[]; height: number } {
  const { sheet, padding, usesSideMargins } = stack;
  let y = 0;
  let pending = padding.top;
  const elements = blocks.map((block) => {
    const style = BlockStyle.merge(block.styleIn(sheet), block.style) ?? new BlockStyle();
    const { margin } = style;
    const left = usesSideMargins ? collapseMargin(margin.left, padding.left) : padding.left;
    const right = usesSideMargins ? collapseMargin(margin.right, padding.right) : padding.right;
    const width = Math.max(0, stack.width - left - right);
    const element = block.format({ width, sheet, style, text: stack.text.copyWith(style.text) });
    y += collapseMargin(pending, margin.top);
    element.translate(left, y);
    y += element.height;
    pending = margin.bottom;
    return element;
  });
  return { elements, height: Math.max(0, y + collapseMargin(pending, padding.bottom)) };
}
