import { checkInstance } from '../../math/checks.js';
import type { BlockElement } from '../elements/block-element.js';
import { GroupElement } from '../elements/group-element.js';
import type { TextElement } from '../elements/text-element.js';
import { BlockStyle, type BlockStyleOptions } from '../styles/block-style.js';
import type { DocumentStyle } from '../styles/document-style.js';
import type { InlineTextStyle } from '../styles/inline-text-style.js';
import { TextNode } from './text-node.js';

/** The settings that every block takes. */
export interface BlockNodeOptions {
  /** Laid over the sheet's style for this kind of block. */
  style?: BlockStyleOptions;
}

/** What a block is laid out with. */
export interface BlockContext {
  /** The width that it must fill, inside its margins. */
  width: number;
  sheet: DocumentStyle;
  /** Its own style. */
  style: BlockStyle;
  /** The style of its text, with all that it inherits. */
  text: InlineTextStyle;
}

/** A node that takes up a rectangle of a column. To make your own kind, implement `format`. */
export abstract class BlockNode extends TextNode {
  /** The style that was given to this one block, if any. */
  readonly style: BlockStyle | undefined;

  constructor(children: readonly TextNode[] = [], { style }: BlockNodeOptions = {}) {
    super(children);
    this.style = style && new BlockStyle(style);
  }

  /** The sheet's style for this kind of block, if it has one. */
  styleIn(_sheet: DocumentStyle): BlockStyle | undefined {
    return undefined;
  }

  /** Lays it out, padding and background included, with its top-left corner at (0, 0). */
  abstract format(context: BlockContext): BlockElement;
}

/** A checked copy of a list of blocks. */
export function checkBlocks(blocks: readonly BlockNode[]): BlockNode[] {
  checkInstance('The blocks', blocks, Array, 'an array');
  return blocks.map((block) => checkInstance('A block', block, BlockNode, 'a BlockNode, such as a ParagraphNode'));
}

/** A block's content, in front of its background. */
export function withBackground({ width, style }: BlockContext, height: number, content: TextElement[]): GroupElement {
  const size = { width, height: Math.max(0, height) };
  return new GroupElement({ ...size, children: [...(style.background?.format(width, size.height) ?? []), ...content] });
}
