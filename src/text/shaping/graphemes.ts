/**
 * Characters that never join each other: Latin, Greek, Cyrillic, kana, Hangul syllables, the common ideographs and
 * their punctuation. Text of these alone is spared the segmenter, whose first use takes a whole frame.
 */
const SOLITARY =
  /^[\t -~\u00a0-\u02ff\u0370-\u0482\u048a-\u052f\u1e00-\u1fff\u2010-\u2027\u3000-\u3029\u3041-\u3096\u30a0-\u30ff\u4e00-\u9fff\uac00-\ud7a3\uff01-\uff9d]*$/;
/** For browsers with no `Intl.Segmenter`: flags, then a character with its marks and whatever a joiner adds. */
const CLUSTER = /\r\n|\p{RI}{2}|[\s\S](?:[\u200d\u094d\u09cd]\P{Z}|[\p{M}\p{EMod}\u200c\u{e0020}-\u{e007f}])*/gu;
/** Segmenting slows with the length of the string, so long ones go in pieces. */
const PIECE = 256;

let segmenter: Intl.Segmenter | undefined;

/** Where each user-perceived character of `text` starts, followed by the text's length. */
export function graphemeStarts(text: string): number[] {
  const starts: number[] = [];
  for (let from = 0; from < text.length; ) {
    const isLast = from + PIECE >= text.length;
    const cutsPair = (text.charCodeAt(from + PIECE) & 0xfc00) === 0xdc00;
    const piece = text.slice(from, from + PIECE + (cutsPair ? 1 : 0));
    if (SOLITARY.test(piece)) for (let i = 0; i < piece.length; i++) starts.push(from + i);
    else for (const { index } of segmentsOf(piece)) starts.push(from + index);
    // The last one may go on in the next piece, so that begins with it.
    from = isLast || starts[starts.length - 1] === from ? from + piece.length : (starts.pop() as number);
  }
  starts.push(text.length);
  return starts;
}

function segmentsOf(text: string): Iterable<{ index: number }> {
  if (!Intl.Segmenter) return text.matchAll(CLUSTER);
  segmenter ??= new Intl.Segmenter();
  return segmenter.segment(text);
}
