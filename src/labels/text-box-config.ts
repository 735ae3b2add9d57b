import { checkNonNegative, checkPositive } from '../math/checks.js';
import { type EdgeInsets, type EdgeInsetsLike, insetsOf } from '../text/styles/edge-insets.js';

/** The settings of a {@link TextBoxConfig}. */
export interface TextBoxConfigOptions {
  /** Lines wrap at this width less the side margins. Default 200. */
  maxWidth?: number;
  /** Default 8. */
  margins?: EdgeInsetsLike;
  /** Seconds that the typewriter takes over each character. Default 0, which shows all at once. */
  timePerChar?: number;
  /** Seconds from the last character until the box removes itself. By default it stays. */
  dismissDelay?: number | null;
  /** Whether the box fits the text that has been typed so far. Default false. */
  growingBox?: boolean;
}

/** How a text box wraps and types. It never changes; a box also takes the options alone. */
export class TextBoxConfig {
  readonly maxWidth: number;
  readonly margins: EdgeInsets;
  readonly timePerChar: number;
  readonly dismissDelay: number | null;
  readonly growingBox: boolean;

  constructor(options: TextBoxConfigOptions = {}) {
    const { maxWidth = 200, margins = 8, timePerChar = 0, dismissDelay = null, growingBox = false } = options;
    this.maxWidth = checkPositive('maxWidth', maxWidth);
    this.margins = insetsOf('margins', margins);
    this.timePerChar = checkNonNegative('timePerChar', timePerChar);
    this.dismissDelay = dismissDelay === null ? null : checkNonNegative('dismissDelay', dismissDelay);
    this.growingBox = growingBox;
  }
}
