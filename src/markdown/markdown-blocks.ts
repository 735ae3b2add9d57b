import { ColumnNode } from '../text/nodes/column-node.js';
import { TextBlockNode } from '../text/nodes/text-block-node.js';
import type { BlockStyle } from '../text/styles/block-style.js';
import type { DocumentStyle } from '../text/styles/document-style.js';

/** A quotation. */
export class QuoteNode extends ColumnNode {
  override styleIn(sheet: DocumentStyle): BlockStyle {
    return sheet.blockquote;
  }
}

/** A block of code. */
export class CodeBlockNode extends TextBlockNode {
  override styleIn(sheet: DocumentStyle): BlockStyle {
    return sheet.codeBlock;
  }
}

/** A horizontal rule: an empty column, of which only the padding and the background show. */
export class RuleNode extends ColumnNode {
  override styleIn(sheet: DocumentStyle): BlockStyle {
    return sheet.rule;
  }
}
