import type { InlineTextElement } from '../elements/inline-text-element.js';
import type { TextRenderer } from '../renderers/text-renderer.js';

/** A stretch of text in one style. */
export interface Span {
  text: string;
  renderer: TextRenderer;
  /** The address of the link that it is part of. */
  href?: string;
}

/** The part of a range that lies in one span. */
export interface Slice {
  start: number;
  end: number;
  renderer: TextRenderer;
  href?: string;
}

interface Ruler {
  widths: Map<string, number>;
  spare: InlineTextElement | null;
}

/** Spans joined into one string, so that words and directions can run across changes of style. */
export class SpannedText {
  readonly text: string = '';
  private readonly spans: Slice[] = [];
  private readonly rulers = new Map<TextRenderer, Ruler>();

  /** There must be at least one span, which may be empty. */
  constructor(spans: readonly Span[]) {
    for (const { text, renderer, href } of spans) {
      const start = this.text.length;
      const last = this.spans.at(-1);
      this.text += text;
      if (last?.renderer === renderer && last.href === href) last.end = this.text.length;
      else if (text || !last) this.spans.push({ start, end: this.text.length, renderer, href });
    }
  }

  /** At least one slice, which is empty for an empty range. */
  slices(start: number, end: number): Slice[] {
    const { spans } = this;
    let low = 0;
    for (let high = spans.length - 1; low < high; ) {
      const middle = (low + high) >> 1;
      if (spans[middle].end > start) high = middle;
      else low = middle + 1;
    }
    const slices: Slice[] = [];
    do {
      const span = spans[low++];
      slices.push({ ...span, start: Math.max(start, span.start), end: Math.min(end, span.end) });
    } while (low < spans.length && spans[low].start < end);
    return slices;
  }

  measure(start: number, end: number): number {
    let total = 0;
    for (const slice of this.slices(start, end)) {
      const text = this.text.slice(slice.start, slice.end);
      const ruler = this.rulers.get(slice.renderer) ?? { widths: new Map([['', 0]]), spare: null };
      this.rulers.set(slice.renderer, ruler);
      if (!ruler.widths.has(text)) {
        ruler.spare = slice.renderer._reformat(text, ruler.spare);
        ruler.widths.set(text, ruler.spare.metrics.width);
      }
      total += ruler.widths.get(text) as number;
    }
    return total;
  }
}
