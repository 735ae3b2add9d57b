import type { BlockStyle } from '../styles/block-style.js';
import type { DocumentStyle } from '../styles/document-style.js';
import type { BlockNodeOptions } from './block-node.js';
import type { InlineTextNode } from './inline-text-node.js';
import { TextBlockNode } from './text-block-node.js';

/** A paragraph, in the sheet's `paragraph` style. */
export class ParagraphNode extends TextBlockNode {
  /** A paragraph of plain text. */
  static simple(text: string, options?: BlockNodeOptions): ParagraphNode {
    return new ParagraphNode(text, options);
  }

  /** A paragraph of several nodes. */
  static group(children: readonly (InlineTextNode | string)[], options?: BlockNodeOptions): ParagraphNode {
    return new ParagraphNode(children, options);
  }

  override styleIn(sheet: DocumentStyle): BlockStyle {
    return sheet.paragraph;
  }
}
