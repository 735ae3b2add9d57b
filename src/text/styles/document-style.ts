import { checkChoice, checkNonNegative } from '../../math/checks.js';
import { BackgroundStyle, type BackgroundStyleOptions } from './background-style.js';
import { BlockStyle, type BlockStyleOptions } from './block-style.js';
import { type EdgeInsets, type EdgeInsetsLike, insetsOf } from './edge-insets.js';
import { defined, FlameTextStyle } from './flame-text-style.js';
import { InlineTextStyle, type InlineTextStyleOptions } from './inline-text-style.js';

/**
 * What becomes of text that is taller than the page: the page grows, clips it, ends the last line that fits with
 * "…", or leaves it to later pages.
 */
export type Overflow = 'expand' | 'hidden' | 'ellipsis' | 'paginate';

/** The settings of a {@link DocumentStyle}. Each style is laid over the default for it. */
export interface DocumentStyleOptions {
  /** Outranks the width given to `format`. */
  width?: number;
  /** Outranks the height given to `format`. */
  height?: number;
  /** Default `expand`. */
  overflow?: Overflow;
  /** Default 0. */
  padding?: EdgeInsetsLike;
  background?: BackgroundStyleOptions;
  /** All text. Default size 16. */
  text?: InlineTextStyleOptions;
  boldText?: InlineTextStyleOptions;
  italicText?: InlineTextStyleOptions;
  /** Default: the browser's monospace font. */
  codeText?: InlineTextStyleOptions;
  strikethroughText?: InlineTextStyleOptions;
  /** For each `CustomInlineTextNode`, by its `styleName`. */
  customStyles?: Readonly<Record<string, InlineTextStyleOptions>>;
  /** Default margin 6. */
  paragraph?: BlockStyleOptions;
  /** Headers are bold, and scaled by 2, 1.5, 1.25, 1, 0.875 and 0.85. */
  header1?: BlockStyleOptions;
  header2?: BlockStyleOptions;
  header3?: BlockStyleOptions;
  header4?: BlockStyleOptions;
  header5?: BlockStyleOptions;
  header6?: BlockStyleOptions;
  list?: BlockStyleOptions;
  /** For Markdown's quotations. */
  blockquote?: BlockStyleOptions;
  /** For Markdown's code blocks, whose text also takes `codeText`. */
  codeBlock?: BlockStyleOptions;
  /** For Markdown's horizontal rules, which are as thick as their padding. */
  rule?: BlockStyleOptions;
}

const INLINE = ['text', 'boldText', 'italicText', 'codeText', 'strikethroughText'] as const;
const HEADERS = ['header1', 'header2', 'header3', 'header4', 'header5', 'header6'] as const;
const BLOCKS = ['paragraph', 'list', 'blockquote', 'codeBlock', 'rule'] as const;

/** The style sheet of a document: its page, and each kind of node in it. */
export class DocumentStyle extends FlameTextStyle {
  readonly width: number | undefined;
  readonly height: number | undefined;
  readonly overflow: Overflow;
  readonly padding: EdgeInsets;
  readonly background: BackgroundStyle | undefined;
  readonly customStyles: Readonly<Record<string, InlineTextStyle>>;
  declare readonly text: InlineTextStyle;
  declare readonly boldText: InlineTextStyle;
  declare readonly italicText: InlineTextStyle;
  declare readonly codeText: InlineTextStyle;
  declare readonly strikethroughText: InlineTextStyle;
  declare readonly paragraph: BlockStyle;
  declare readonly header1: BlockStyle;
  declare readonly header2: BlockStyle;
  declare readonly header3: BlockStyle;
  declare readonly header4: BlockStyle;
  declare readonly header5: BlockStyle;
  declare readonly header6: BlockStyle;
  declare readonly list: BlockStyle;
  declare readonly blockquote: BlockStyle;
  declare readonly codeBlock: BlockStyle;
  declare readonly rule: BlockStyle;
  /** Without the defaults, which must not win in `copyWith`. */
  readonly #given: DocumentStyleOptions;

  constructor(options: DocumentStyleOptions = {}) {
    super();
    this.#given = #given in options ? options.#given : defined(options);
    const all = merged(defaults(), this.#given);
    Object.assign(this, all);
    this.width = all.width === undefined ? undefined : checkNonNegative('width', all.width);
    this.height = all.height === undefined ? undefined : checkNonNegative('height', all.height);
    this.overflow = checkChoice('overflow', all.overflow ?? 'expand', ['expand', 'hidden', 'ellipsis', 'paginate']);
    this.padding = insetsOf('padding', all.padding);
    this.background = all.background && new BackgroundStyle(all.background);
    this.customStyles = all.customStyles as Record<string, InlineTextStyle>;
  }

  /** Text, block and custom styles are merged, each with its own kind. */
  override copyWith(other: DocumentStyleOptions): DocumentStyle {
    return new DocumentStyle(merged(this.#given, #given in other ? other.#given : defined(other)));
  }
}

function merged(under: DocumentStyleOptions, over: DocumentStyleOptions): DocumentStyleOptions {
  const result = { ...under, ...over };
  for (const name of INLINE) result[name] = new InlineTextStyle(under[name]).copyWith(over[name] ?? {});
  for (const name of [...BLOCKS, ...HEADERS]) result[name] = new BlockStyle(under[name]).copyWith(over[name] ?? {});
  const custom: Record<string, InlineTextStyle> = Object.create(null);
  for (const [name, style] of [under, over].flatMap(({ customStyles }) => Object.entries(customStyles ?? {}))) {
    custom[name] = (custom[name] ?? new InlineTextStyle()).copyWith(style);
  }
  return { ...result, customStyles: custom };
}

function defaults(): DocumentStyleOptions {
  const header = (fontScale: number, top = 0, bottom = 0) => ({
    text: { fontScale, fontWeight: 700 },
    margin: { top, bottom },
  });
  const shade = { color: 'rgba(128, 128, 128, 0.15)', borderRadius: 4 };
  return {
    text: { fontSize: 16 },
    boldText: { fontWeight: 700 },
    italicText: { fontStyle: 'italic' },
    codeText: { fontFamily: 'monospace' },
    strikethroughText: { decoration: 'lineThrough' },
    customStyles: { link: { decoration: 'underline' } },
    paragraph: { margin: 6 },
    header1: header(2, 24, 12),
    header2: header(1.5, 24, 8),
    header3: header(1.25),
    header4: header(1),
    header5: header(0.875),
    header6: header(0.85),
    list: { margin: { top: 6, bottom: 6 } },
    blockquote: { margin: 6, padding: { left: 14, top: 8, right: 14, bottom: 8 }, background: shade },
    codeBlock: { margin: 6, padding: 8, background: shade },
    rule: { margin: { top: 12, bottom: 12 }, padding: { top: 1 }, background: { color: 'rgba(128, 128, 128, 0.5)' } },
  };
}
