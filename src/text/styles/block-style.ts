import { checkChoice } from '../../math/checks.js';
import { BackgroundStyle, type BackgroundStyleOptions } from './background-style.js';
import { type EdgeInsets, type EdgeInsetsLike, insetsOf } from './edge-insets.js';
import { defined, FlameTextStyle } from './flame-text-style.js';
import { InlineTextStyle, type InlineTextStyleOptions } from './inline-text-style.js';

/** Where lines sit in their block. `start` and `end` follow the direction of the text. */
export type TextAlign = 'left' | 'center' | 'right' | 'start' | 'end' | 'justify';

/** The settings of a {@link BlockStyle}. */
export interface BlockStyleOptions {
  /** Margins that meet collapse into one. Those at the sides count only inside a column. Default 0. */
  margin?: EdgeInsetsLike;
  /** Default 0. */
  padding?: EdgeInsetsLike;
  background?: BackgroundStyleOptions;
  /** Laid over the text style of whatever holds the block. */
  text?: InlineTextStyleOptions;
  /** Default `start`, which is left for left-to-right text. */
  textAlign?: TextAlign;
}

/** How a paragraph, header, list or column looks. */
export class BlockStyle extends FlameTextStyle {
  readonly margin: EdgeInsets;
  readonly padding: EdgeInsets;
  readonly background: BackgroundStyle | undefined;
  readonly text: InlineTextStyle;
  readonly textAlign: TextAlign;
  /** Without the defaults, which must not win in `copyWith`. */
  readonly #given: BlockStyleOptions;

  constructor(options: BlockStyleOptions = {}) {
    super();
    this.#given = #given in options ? options.#given : defined(options);
    const { margin, padding, background, text, textAlign = 'start' } = this.#given;
    this.margin = insetsOf('margin', margin);
    this.padding = insetsOf('padding', padding);
    this.background = background && new BackgroundStyle(background);
    this.text = new InlineTextStyle(text);
    this.textAlign = checkChoice('textAlign', textAlign, ['left', 'center', 'right', 'start', 'end', 'justify']);
  }

  /** The two text styles are merged; a background is replaced whole. */
  override copyWith(other: BlockStyleOptions): BlockStyle {
    const given = #given in other ? other.#given : defined(other);
    return new BlockStyle({ ...this.#given, ...given, text: this.text.copyWith(given.text ?? {}) });
  }
}
