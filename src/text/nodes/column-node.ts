import type { BlockElement } from '../elements/block-element.js';
import { type BlockContext, BlockNode, type BlockNodeOptions, checkBlocks, withBackground } from './block-node.js';
import { stackBlocks } from './stack-blocks.js';

/** Blocks one under another, in a box of their own: a panel or a quotation. */
export class ColumnNode extends BlockNode {
  readonly children: readonly BlockNode[];

  constructor(children: readonly BlockNode[], options?: BlockNodeOptions) {
    super(checkBlocks(children), options);
    this.children = [...children];
  }

  override format(context: BlockContext): BlockElement {
    const { padding } = context.style;
    const { elements, height } = stackBlocks(this.children, { ...context, padding, usesSideMargins: true });
    return withBackground(context, height, elements);
  }
}
