import type { BlockStyle } from '../styles/block-style.js';
import type { DocumentStyle } from '../styles/document-style.js';
import type { BlockNodeOptions } from './block-node.js';
import type { InlineContent } from './group-text-node.js';
import { TextBlockNode } from './text-block-node.js';

/** The settings of a {@link HeaderNode}. */
export interface HeaderNodeOptions extends BlockNodeOptions {
  /** From 1, the largest and the default, to 6. Any other is styled as 6. */
  level?: number;
}

/** A heading, in the sheet's style for its level. */
export class HeaderNode extends TextBlockNode {
  readonly level: number;

  /** A number in place of `options` is the level. */
  constructor(content: InlineContent, options: HeaderNodeOptions | number = {}) {
    super(content, typeof options === 'number' ? {} : options);
    this.level = typeof options === 'number' ? options : (options.level ?? 1);
  }

  /** A heading of plain text. */
  static simple(text: string, options?: HeaderNodeOptions | number): HeaderNode {
    return new HeaderNode(text, options);
  }

  override styleIn({ header1, header2, header3, header4, header5, header6 }: DocumentStyle): BlockStyle {
    return [header1, header2, header3, header4, header5][this.level - 1] ?? header6;
  }
}
