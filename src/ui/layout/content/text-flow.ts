import type { Canvas } from '../../../draw/canvas.js';
import { WHOLE } from '../../../text/elements/glyph-text-element.js';
import { systemFonts } from '../../../text/fonts/system-fonts.js';
import type { GlyphStack } from '../../../text/glyphs/glyph-stack.js';
import type { LineElement } from '../../../text/layout/line-element.js';
import { longestWord, wrapText } from '../../../text/layout/wrap-text.js';
import { TextPaint } from '../../../text/renderers/text-paint.js';
import type { TextRenderer } from '../../../text/renderers/text-renderer.js';
import { type Content, type Extent, ROUNDING } from './content.js';

/** @internal Text in one style, wrapped to whatever width the layout asks about. */
export class TextFlow implements Content {
  /** The lines as they were last fitted. */
  lines: LineElement[] = [];
  /** From 0, the left, to 1. Null starts each line on the side that it is read from. */
  alignment: number | null = null;
  #maxLines = Infinity;
  #text = '';
  #renderer: TextRenderer;
  #revision = systemFonts().revision;
  #isStale = true;
  #unwrapped: LineElement[] | null = null;
  #wrapped: LineElement[] = [];
  #wrappedWidth = Number.NaN;
  #minWidth: number | null = null;

  constructor(renderer: TextRenderer) {
    this.#renderer = renderer;
  }

  get minWidth(): number {
    this.#minWidth ??= this.#maxLines < Infinity ? 0 : longestWord([{ text: this.#text, renderer: this.#renderer }]);
    return this.#minWidth;
  }

  get baseline(): number | undefined {
    return this.lines[0]?.metrics.baseline;
  }

  set(text: string, renderer: TextRenderer, maxLines = Infinity): void {
    if (text === this.#text && renderer === this.#renderer && maxLines === this.#maxLines) return;
    this.#text = text;
    this.#renderer = renderer;
    this.#maxLines = maxLines;
    this.invalidate();
  }

  invalidate(): void {
    this.#isStale = true;
    this.#unwrapped = this.#minWidth = null;
    this.#wrappedWidth = Number.NaN;
  }

  hasChanged(): boolean {
    if (this.#revision !== systemFonts().revision) this.invalidate();
    this.#revision = systemFonts().revision;
    const wasStale = this.#isStale;
    this.#isStale = false;
    return wasStale;
  }

  measure(width: number): Extent {
    const lines = this.#linesIn(width);
    // As in CSS, text that had to wrap takes all the width that it was offered.
    return { width: lines === this.#unwrapped ? widthOf(lines) : width, height: heightOf(lines) };
  }

  fit(left: number, top: number, width: number): void {
    this.lines = this.#linesIn(width);
    let y = top;
    for (const line of this.lines) {
      line.place(left, y, width, this.alignment ?? Number(line.source.isRightToLeft));
      y += line.metrics.height;
    }
  }

  draw(canvas: Canvas): void {
    const { lines } = this;
    let stack: GlyphStack | null = null;
    for (let i = 0; i < lines.length; i++) stack = lines[i].drawOnto(canvas, stack, WHOLE);
    stack?.draw(canvas);
  }

  #linesIn(width: number): LineElement[] {
    this.#unwrapped ??= this.#wrap(Infinity);
    if (widthOf(this.#unwrapped) <= width + ROUNDING) return this.#unwrapped;
    if (width !== this.#wrappedWidth) this.#wrapped = this.#wrap(Math.max(0, width) + ROUNDING);
    this.#wrappedWidth = width;
    return this.#wrapped;
  }

  #wrap(width: number): LineElement[] {
    const renderer = this.#renderer;
    const direction = (renderer instanceof TextPaint && renderer.style.textDirection) || 'ltr';
    const lines = wrapText([{ text: this.#text, renderer }], width, direction);
    if (lines.length <= this.#maxLines) return lines;
    const last = lines[this.#maxLines - 1];
    return [...lines.slice(0, this.#maxLines - 1), last.source.shortened(last, width)];
  }
}

/** @internal */
export function widthOf(lines: readonly LineElement[]): number {
  return lines.reduce((most, line) => Math.max(most, line.metrics.width), 0);
}

/** @internal */
export function heightOf(lines: readonly LineElement[]): number {
  return lines.reduce((sum, line) => sum + line.metrics.height, 0);
}
