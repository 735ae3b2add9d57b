import type { Canvas } from '../../draw/canvas.js';
import { Anchor } from '../../math/anchor.js';
import type { Rect } from '../../math/rect.js';
import type { Point } from '../../math/vector2.js';
import type { LineMetrics } from './line-metrics.js';
import { TextElement } from './text-element.js';

/** The anchor of rendered text, alone or as an option. Default top left. */
export type TextAnchor = Anchor | { anchor?: Anchor };

/** An element that sits on a baseline. */
export abstract class InlineTextElement extends TextElement {
  abstract readonly metrics: LineMetrics;

  override get boundingBox(): Rect {
    return this.metrics.toRect();
  }

  override translate(dx: number, dy: number): void {
    this.metrics.translate(dx, dy);
  }

  /** Moves it so that its anchor is at `position`, and draws it. */
  render(canvas: Canvas, position: Point, anchor?: TextAnchor): void {
    const { x, y } = anchor instanceof Anchor ? anchor : (anchor?.anchor ?? Anchor.topLeft);
    const { left, top, width, height } = this.metrics;
    this.translate(position.x - width * x - left, position.y - height * y - top);
    this.draw(canvas);
  }
}
