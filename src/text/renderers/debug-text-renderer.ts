import type { Canvas } from '../../draw/canvas.js';
import { Paint } from '../../draw/paint/paint.js';
import { checkPositive } from '../../math/checks.js';
import { Rect } from '../../math/rect.js';
import { InlineTextElement } from '../elements/inline-text-element.js';
import { LineMetrics } from '../elements/line-metrics.js';
import { checkText } from '../shaping/text-rules.js';
import { checkTextOptions, type TextPaintOptions, weightOf } from './text-paint-options.js';
import { TextRenderer } from './text-renderer.js';

/** The settings of a {@link DebugTextRenderer}. By default it is white, of size 16, with a line height of 1.2. */
export type DebugTextRendererOptions = Pick<
  TextPaintOptions,
  'color' | 'fontSize' | 'lineHeight' | 'fontWeight' | 'fontStyle'
>;

/** Draws each word as a box, and each character as wide as the font size: the same on every machine, for tests. */
export class DebugTextRenderer extends TextRenderer {
  readonly fontSize: number;
  readonly lineHeight: number;
  readonly #paint: Paint;
  readonly #slant: number;

  constructor(options: DebugTextRendererOptions = {}) {
    super();
    checkTextOptions(options);
    this.fontSize = options.fontSize ?? 16;
    this.lineHeight = checkPositive('lineHeight', options.lineHeight ?? 1.2);
    this.#paint = new Paint({ color: options.color, style: 'stroke', strokeWidth: weightOf(options) / 200 });
    this.#slant = options.fontStyle === 'italic' ? -0.25 : 0;
  }

  /** As in Flame, the element starts with its top, not its baseline, at 0. */
  override format(text: string): InlineTextElement {
    const { fontSize, lineHeight } = this;
    const ascent = (fontSize * (lineHeight + 1)) / 2;
    const descent = (fontSize * (lineHeight - 1)) / 2;
    const metrics = new LineMetrics({ width: checkText(text).length * fontSize, ascent, descent, baseline: ascent });
    const boxes = [...text.matchAll(/\S+/g)].map((word) =>
      Rect.fromLTWH(word.index * fontSize, -fontSize, word[0].length * fontSize, fontSize),
    );
    return new WordBoxes(metrics, boxes, this.#paint, this.#slant);
  }
}

class WordBoxes extends InlineTextElement {
  constructor(
    readonly metrics: LineMetrics,
    private readonly boxes: readonly Rect[],
    private readonly paint: Paint,
    private readonly slant: number,
  ) {
    super();
  }

  override draw(canvas: Canvas): void {
    canvas.save();
    canvas.transform(1, 0, this.slant, 1, this.metrics.left, this.metrics.baseline);
    for (let i = 0; i < this.boxes.length; i++) canvas.drawRect(this.boxes[i], this.paint);
    canvas.restore();
  }
}
