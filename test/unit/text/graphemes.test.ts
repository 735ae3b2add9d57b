import { expect, test } from 'vitest';
import { graphemeStarts } from '../../../src/text/shaping/graphemes.js';

test('every character of the first plane splits from its neighbours where the segmenter says', () => {
  const segmenter = new Intl.Segmenter();
  const wrong: string[] = [];
  for (let code = 0; code < 0x10000; code++) {
    const char = String.fromCharCode(code);
    const text = `a${char}${char}가`;
    const expected = [...Array.from(segmenter.segment(text), ({ index }) => index), text.length];
    if (graphemeStarts(text).join() !== expected.join()) wrong.push(code.toString(16));
  }
  expect(wrong).toEqual([]);
});
