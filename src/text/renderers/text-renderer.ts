import type { Canvas } from '../../draw/canvas.js';
import type { Point } from '../../math/vector2.js';
import type { InlineTextElement, TextAnchor } from '../elements/inline-text-element.js';
import type { LineMetrics } from '../elements/line-metrics.js';
import { checkText } from '../shaping/text-rules.js';

/** Turns strings into elements. To make your own, implement `format`. */
export abstract class TextRenderer {
  /** What `render` last laid its text out in. */
  #scratch: InlineTextElement | null = null;

  /** Lays out `text`, with no wrapping, as a new element whose first baseline starts at (0, 0). */
  abstract format(text: string): InlineTextElement;

  getLineMetrics(text: string): LineMetrics {
    return this.format(text).metrics;
  }

  /** Draws `text` with its anchor at `position`. */
  render(canvas: Canvas, text: string, position: Point, anchor?: TextAnchor): void {
    this.#scratch = this._reformat(checkText(text), this.#scratch);
    this.#scratch.render(canvas, position, anchor);
  }

  /** @internal The renderer for text that is added beside its own, such as an ellipsis. */
  get _plain(): TextRenderer {
    return this;
  }

  /** @internal Like `format`, but may fill `spare` again, which the caller has finished with. */
  _reformat(text: string, _spare: InlineTextElement | null): InlineTextElement {
    return this.format(text);
  }

  /** @internal Like `format`, for a piece of a line whose bidirectional level is known. */
  _formatRun(text: string, _level: number): InlineTextElement {
    return this.format(text);
  }
}
