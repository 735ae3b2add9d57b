import { BidiParagraph, type TextDirection } from '../shaping/bidi.js';
import { graphemeStarts } from '../shaping/graphemes.js';
import { LineElement, type LineSource, type Piece } from './line-element.js';
import type { Slice, SpannedText } from './spanned-text.js';

/** The text between two line breaks. It makes lines, with their pieces in the order that they are seen. */
export class Paragraph implements LineSource {
  private readonly bidi: BidiParagraph;

  constructor(
    private readonly whole: SpannedText,
    private readonly offset: number,
    text: string,
    direction: TextDirection,
  ) {
    this.bidi = new BidiParagraph(text, direction);
  }

  get isRightToLeft(): boolean {
    return this.bidi.base === 1;
  }

  /** `start` and `end` are indices in the whole text. `suffix` goes after the end. With `byWord`, each space is a piece. */
  line(start: number, end: number, suffix = '', byWord = false): LineElement {
    const { whole, offset } = this;
    const pieces: Piece[] = [];
    const runs = start < end ? this.bidi.visualRuns(start - offset, end - offset) : [];
    for (const { level, ...run } of runs) {
      const spans = whole.slices(offset + run.start, offset + run.end);
      const slices = byWord ? spans.flatMap((span) => this.wordsOf(span)) : spans;
      for (const slice of level % 2 ? slices.reverse() : slices) {
        let text = whole.text.slice(slice.start, slice.end);
        // A soft hyphen shows only where the line breaks at it.
        if (slice.end === end && text.endsWith('\u00ad')) text = `${text.slice(0, -1)}-`;
        pieces.push({ ...slice, text, element: slice.renderer._formatRun(text, level) });
      }
    }
    if (suffix || pieces.length === 0) {
      const [{ renderer }] = whole.slices(Math.max(start, end - 1), end);
      const pen = renderer._plain;
      const piece = { start: end, end, renderer: pen, text: suffix, element: pen._formatRun(suffix, this.bidi.base) };
      if (this.isRightToLeft) pieces.unshift(piece);
      else pieces.push(piece);
    }
    return new LineElement(this, whole.text.slice(start, end) + suffix, start, pieces);
  }

  justified({ start, text }: LineElement, width: number): LineElement {
    const { pieces, metrics } = this.line(start, start + text.length, '', true);
    const spaces = pieces.filter((piece) => piece.text === ' ').length;
    return new LineElement(this, text, start, pieces, Math.max(0, width - metrics.width) / (spaces || 1));
  }

  shortened(line: LineElement, width: number): LineElement {
    const starts = graphemeStarts(line.text);
    const cutAt = (count: number) =>
      this.line(line.start, line.start + line.text.slice(0, starts[count]).trimEnd().length, '…');
    let fits = 0;
    for (let most = starts.length - 1; fits < most; ) {
      const middle = (fits + most + 1) >> 1;
      if (cutAt(middle).metrics.width <= width) fits = middle;
      else most = middle - 1;
    }
    return cutAt(fits);
  }

  private wordsOf({ start, end, renderer, href }: Slice): Slice[] {
    const words = this.whole.text.slice(start, end).matchAll(/ |[^ ]+/g);
    return Array.from(words, ({ 0: word, index }) => ({
      start: start + index,
      end: start + index + word.length,
      renderer,
      href,
    }));
  }
}
