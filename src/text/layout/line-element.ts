import type { Canvas } from '../../draw/canvas.js';
import { GlyphTextElement, WHOLE } from '../elements/glyph-text-element.js';
import { InlineTextElement } from '../elements/inline-text-element.js';
import { LineMetrics } from '../elements/line-metrics.js';
import type { GlyphStack } from '../glyphs/glyph-stack.js';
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

  /** How much narrower it is than the room that it was placed in. */
  get spare(): number {
    return this.room - this.metrics.width;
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
    this.drawOnto(canvas, null, WHOLE)?.draw(canvas);
  }

  /**
   * Draws what comes before index `limit` of the wrapped text, each character in its final place. Pieces and lines
   * share a stack, so that their outlines meet cleanly: it takes that of the line before, and returns one that the
   * caller has still to draw.
   */
  drawOnto(canvas: Canvas, before: GlyphStack | null, limit: number): GlyphStack | null {
    const { pieces } = this;
    let stack = before;
    for (let i = 0; i < pieces.length; i++) {
      const piece = pieces[i];
      const { element } = piece;
      const isWhole = limit >= piece.end;
      if (!isWhole && limit <= piece.start) continue;
      if (element instanceof GlyphTextElement) {
        stack = element.drawOnto(canvas, stack ?? this.stackFrom(canvas, i), isWhole ? WHOLE : limit - piece.start);
        continue;
      }
      stack?.draw(canvas);
      stack = null;
      (isWhole ? element : this.startOf(piece, limit)).draw(canvas);
    }
    return stack;
  }

  /** An empty stack, if a piece needs one. So does a plain piece before it, which its outline may reach. */
  private stackFrom(canvas: Canvas, index: number): GlyphStack | null {
    let stack: GlyphStack | null = null;
    for (let i = index; !stack && i < Math.min(index + 2, this.pieces.length); i++) {
      const { element } = this.pieces[i];
      if (element instanceof GlyphTextElement) stack = element.stackFor(canvas);
    }
    return stack;
  }

  private startOf({ renderer, text, start, element: whole }: Piece, end: number): InlineTextElement {
    if (this.partial?.end === end) return this.partial.element;
    const element = renderer.format(text.slice(0, end - start));
    element.translate(whole.metrics.left - element.metrics.left, whole.metrics.baseline - element.metrics.baseline);
    this.partial = { end, element };
    return element;
  }
}
