import type { Canvas } from '../../draw/canvas.js';
import { GlyphTextElement } from '../elements/glyph-text-element.js';
import { InlineTextElement } from '../elements/inline-text-element.js';
import { LineMetrics } from '../elements/line-metrics.js';
import type { Slice } from './spanned-text.js';

/** A part of a line in one style and one direction. */
export interface Piece extends Slice {
  text: string;
  element: InlineTextElement;
}

/** The paragraph that a line came from. */
export interface LineSource {
  readonly isRightToLeft: boolean;
  /** As much of the line as fits `width` with an ellipsis after it. */
  shortened(line: LineElement, width: number): LineElement;
  /** The line with its spaces widened to fill `width`. */
  justified(line: LineElement, width: number): LineElement;
}

/** One wrapped line: pieces side by side on a shared baseline. */
export class LineElement extends InlineTextElement {
  readonly metrics = new LineMetrics();
  /** The width that it was aligned in, and the share of the spare room on its left. */
  private room = Infinity;
  private alignment = 0;
  /** The start of a piece whose renderer cannot draw part of an element. */
  private partial: { end: number; element: InlineTextElement } | null = null;

  /** `start` is its index in the text that was wrapped; `pieces` run from left to right; `gap` follows each space. */
  constructor(
    readonly source: LineSource,
    readonly text: string,
    readonly start: number,
    readonly pieces: readonly Piece[],
    gap = 0,
  ) {
    super();
    for (const { element, text } of pieces) {
      element.translate(this.metrics.right - element.metrics.left, -element.metrics.baseline);
      this.metrics.append(element.metrics);
      if (text === ' ') this.metrics.width += gap;
    }
  }

  /** Puts its top at `top`, and aligns it from 0 (left) to 1 (right) in the `room` that starts at `left`. */
  place(left: number, top: number, room: number, alignment: number): this {
    const { metrics } = this;
    this.room = room;
    this.alignment = alignment;
    this.translate(left + (room - metrics.width) * alignment - metrics.left, top - metrics.top);
    return this;
  }

  /** A line to take its place, which ends in an ellipsis. */
  withEllipsis(): LineElement {
    const { metrics, room, alignment } = this;
    const left = metrics.left - (room - metrics.width) * alignment;
    return this.source.shortened(this, room).place(left, metrics.top, room, alignment);
  }

  override translate(dx: number, dy: number): void {
    super.translate(dx, dy);
    for (const { element } of this.pieces) element.translate(dx, dy);
    this.partial = null;
  }

  override draw(canvas: Canvas): void {
    for (let i = 0; i < this.pieces.length; i++) this.pieces[i].element.draw(canvas);
  }

  /** Draws only what comes before index `limit` of the wrapped text, each character in its final place. */
  drawUpTo(canvas: Canvas, limit: number): void {
    for (let i = 0; i < this.pieces.length; i++) {
      const piece = this.pieces[i];
      if (limit >= piece.end) piece.element.draw(canvas);
      else if (limit <= piece.start) continue;
      else if (piece.element instanceof GlyphTextElement) piece.element.draw(canvas, limit - piece.start);
      else this.startOf(piece, limit).draw(canvas);
    }
  }

  private startOf({ renderer, text, start, element: whole }: Piece, end: number): InlineTextElement {
    if (this.partial?.end === end) return this.partial.element;
    const element = renderer.format(text.slice(0, end - start));
    element.translate(whole.metrics.left - element.metrics.left, whole.metrics.baseline - element.metrics.baseline);
    this.partial = { end, element };
    return element;
  }
}
