import { LineBreaker } from 'linebreak';
import type { TextDirection } from '../shaping/bidi.js';
import { graphemeStarts } from '../shaping/graphemes.js';
import { LINE_BREAK } from '../shaping/text-rules.js';
import type { LineElement } from './line-element.js';
import { Paragraph } from './paragraph.js';
import { type Span, SpannedText } from './spanned-text.js';

/** What a line may end after: a word with its spaces, or one grapheme of a word that is too wide. */
interface Unit {
  /** Where the next one starts. */
  next: number;
  /** Where it ends without its spaces, which hang outside the line. */
  end: number;
  width: number;
  spacedWidth: number;
  startsLine: boolean;
}

/** Words are measured apart, so kerning can make a line a little narrower than their sum. */
const OPTIMISM = 1.02;
const SLACK = 1e-4;
const HANGING = /[ \t\u2000-\u2006\u2008-\u200b\u3000]/;
const OPENING = /[\p{Ps}\p{Pi}]/u;
const CLOSING = /[\p{Pe}\p{Pf}\p{Term}]/u;
/** Scripts with no spaces between words, for which the line-breaking rules defer to a dictionary. */
const UNSPACED = /[\u0e00-\u0eff\u1000-\u109f\u1780-\u17ff]{2,256}/g;

/** Breaks text into lines of at most `width`, by the Unicode rules. Each starts at (0, 0) on its baseline. */
export function wrapText(spans: readonly Span[], width: number, direction: TextDirection): LineElement[] {
  const whole = new SpannedText(spans);
  const lines: LineElement[] = [];
  let start = 0;
  for (const text of whole.text.split(LINE_BREAK)) {
    const paragraph = new Paragraph(whole, start, text, direction);
    if (text === '') lines.push(paragraph.line(start, start));
    else fillLines(paragraph, unitsOf(whole, start, text, width), start, width, lines);
    start += text.length + (whole.text.startsWith('\r\n', start + text.length) ? 2 : 1);
  }
  return lines;
}

/** The width of the widest stretch that has no place to break. */
export function longestWord(spans: readonly Span[]): number {
  const whole = new SpannedText(spans);
  // A space for each character of a line break, so that the indices hold.
  const text = whole.text.replace(new RegExp(LINE_BREAK, 'g'), (found) => ' '.repeat(found.length));
  return unitsOf(whole, 0, text, Infinity).reduce((most, { width }) => Math.max(most, width), 0);
}

function fillLines(paragraph: Paragraph, units: Unit[], offset: number, width: number, lines: LineElement[]): void {
  for (let first = 0; first < units.length; ) {
    const start = first === 0 ? offset : units[first - 1].next;
    let last = first;
    let x = units[first].spacedWidth;
    while (last + 1 < units.length && !units[last + 1].startsLine && x + units[last + 1].width <= width * OPTIMISM) {
      x += units[++last].spacedWidth;
    }
    let line = paragraph.line(start, units[last].end);
    while (line.metrics.width > width + SLACK && last > first) {
      let excess = line.metrics.width - width - SLACK;
      for (; excess > 0 && last > first; last--) {
        excess -= units[last].width + units[last - 1].spacedWidth - units[last - 1].width;
      }
      line = paragraph.line(start, units[last].end);
    }
    lines.push(line);
    first = last + 1;
  }
}

function unitsOf(whole: SpannedText, offset: number, text: string, limit: number): Unit[] {
  const units: Unit[] = [];
  const add = (start: number, end: number, next: number, startsLine: boolean) => {
    const width = whole.measure(offset + start, offset + end);
    // With its spaces, so that a sprite font's spacing between the two counts.
    const spacedWidth = end === next ? width : whole.measure(offset + start, offset + next);
    units.push({ next: offset + next, end: offset + end, width, spacedWidth, startsLine });
  };
  // Even in a word that must be split, punctuation stays with its letter if the two fit a line.
  const clings = (start: number, joint: number, end: number) =>
    (OPENING.test(text[joint - 1]) || CLOSING.test(text[joint])) &&
    whole.measure(offset + start, offset + end) <= limit;
  const canBreak = breaksIn(text);
  const starts = graphemeStarts(text);
  for (let from = 0, to = 1; to < starts.length; to++) {
    if (!canBreak[starts[to]]) continue;
    let end = to;
    while (end > from && starts[end] - starts[end - 1] === 1 && HANGING.test(text[starts[end - 1]])) end--;
    add(starts[from], starts[end], starts[to], false);
    if (units[units.length - 1].width > limit + SLACK) {
      units.pop();
      for (let i = from, next = i + 1; i < end; i = next++) {
        while (next < end && next - i < 4 && clings(starts[i], starts[next], starts[next + 1])) next++;
        add(starts[i], starts[next], starts[next === end ? to : next], i === from);
      }
    }
    from = to;
  }
  return units;
}

function breaksIn(text: string): Uint8Array {
  const canBreak = new Uint8Array(text.length + 1);
  const breaker = new LineBreaker(text);
  for (let found = breaker.nextBreak(); found; found = breaker.nextBreak()) canBreak[found.position] = 1;
  canBreak[text.length] = 1;
  let words: Intl.Segmenter | undefined;
  for (const stretch of Intl.Segmenter ? text.matchAll(UNSPACED) : []) {
    words ??= new Intl.Segmenter(undefined, { granularity: 'word' });
    for (const { index, isWordLike } of words.segment(stretch[0])) {
      if (index > 0 && isWordLike) canBreak[stretch.index + index] = 1;
    }
  }
  return canBreak;
}
