import { refuse } from '../../math/checks.js';
import type { Span } from '../layout/spanned-text.js';
import type { DocumentStyle } from '../styles/document-style.js';
import { InlineTextStyle, type InlineTextStyleOptions } from '../styles/inline-text-style.js';
import { type InlineContent, inlineNodeOf } from './group-text-node.js';
import { InlineTextNode } from './inline-text-node.js';

/** Inline content with a style laid over it. To make your own kind, implement `styleIn`. */
export abstract class StyledTextNode extends InlineTextNode {
  readonly child: InlineTextNode;

  constructor(content: InlineContent) {
    const child = inlineNodeOf(content);
    super([child]);
    this.child = child;
  }

  /** The node around plain text. */
  static simple<T, A extends unknown[]>(this: new (text: string, ...rest: A) => T, text: string, ...rest: A): T {
    return new this(text, ...rest);
  }

  /** The node around several others. */
  static group<T, A extends unknown[]>(
    this: new (
      children: InlineContent,
      ...rest: A
    ) => T,
    children: readonly (InlineTextNode | string)[],
    ...rest: A
  ): T {
    return new this(children, ...rest);
  }

  /** What it changes in the style of the text around it. */
  abstract styleIn(sheet: DocumentStyle): InlineTextStyle | undefined;

  /** @internal */
  override _collect(spans: Span[], style: InlineTextStyle, sheet: DocumentStyle): void {
    this.child._collect(spans, InlineTextStyle.merge(style, this.styleIn(sheet)), sheet);
  }
}

/** Text in the sheet's `boldText` style. */
export class BoldTextNode extends StyledTextNode {
  override styleIn(sheet: DocumentStyle): InlineTextStyle {
    return sheet.boldText;
  }
}

/** Text in the sheet's `italicText` style. */
export class ItalicTextNode extends StyledTextNode {
  override styleIn(sheet: DocumentStyle): InlineTextStyle {
    return sheet.italicText;
  }
}

/** Text in the sheet's `codeText` style. */
export class CodeTextNode extends StyledTextNode {
  override styleIn(sheet: DocumentStyle): InlineTextStyle {
    return sheet.codeText;
  }
}

/** Text in the sheet's `strikethroughText` style. */
export class StrikethroughTextNode extends StyledTextNode {
  override styleIn(sheet: DocumentStyle): InlineTextStyle {
    return sheet.strikethroughText;
  }
}

/** The settings of a {@link CustomInlineTextNode}. Give either or both. */
export interface CustomInlineTextNodeOptions {
  /** A key of the sheet's `customStyles`. One that the sheet lacks changes nothing. */
  styleName?: string;
  /** Laid over that. */
  style?: InlineTextStyleOptions;
}

/** Text in a style of your own. */
export class CustomInlineTextNode extends StyledTextNode {
  readonly styleName: string | undefined;
  readonly #style: InlineTextStyle | undefined;

  constructor(content: InlineContent, options: CustomInlineTextNodeOptions) {
    super(content);
    if (options?.styleName === undefined && !options?.style) refuse('options', '{ styleName } or { style }', options);
    this.styleName = options.styleName;
    this.#style = options.style && new InlineTextStyle(options.style);
  }

  override styleIn(sheet: DocumentStyle): InlineTextStyle | undefined {
    return InlineTextStyle.merge(sheet.customStyles[this.styleName ?? ''], this.#style);
  }
}
