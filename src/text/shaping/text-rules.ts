import { show } from '../../math/checks.js';

/** The most UTF-16 units in one string or document. */
export const MAX_TEXT_LENGTH = 1_000_000;

/** What always ends a line. */
export const LINE_BREAK = /\r\n|[\n-\r\u0085\u2028\u2029]/;

/** Returns `text` if it is a string within the limit. */
export function checkText(text: string): string {
  if (typeof text !== 'string') throw new TypeError(`text must be a string, but is ${show(text)}.`);
  checkTextLength(text.length);
  return text;
}

/** Returns `length` if it is within the limit. */
export function checkTextLength(length: number): number {
  if (length <= MAX_TEXT_LENGTH) return length;
  throw new RangeError(`The text has ${length} characters, and the limit is ${MAX_TEXT_LENGTH}. Split it up.`);
}
