import { Font, TextBoxComponent, TextPaint } from 'flamelet';
import { expect, test } from 'vitest';
import { withKernTable } from '../../support/kerned-font.js';
import { fontBytes } from './fonts.js';

const inter = fontBytes('inter/latin-400-normal.woff2');
const PAIRS = { AV: -400, VA: -300, To: -500, 'R ': 50, Vé: -200 };
/** At this size, a drawing unit is a unit of Inter. */
const fontSize = 2048;
const kerned = async (subtables, options, file = inter) => Font.load(await withKernTable(file, subtables, options));
const font = await kerned([{ pairs: PAIRS }]);
const bare = await kerned([]);
const format = (text, options) => new TextPaint({ font, fontSize, ...options }).format(text);
const kerningOf = (text, options) =>
  Math.round(format(text, options).metrics.width - format(text, { ...options, font: bare }).metrics.width);
const placesOf = ({ run }) => Array.from({ length: run.count }, (_, i) => run.places[3 * i]);

test('a font with a kern table and no GPOS is kerned, in ASCII and beyond it', () => {
  expect(['AVATAR To', 'AVé', 'AV\nTo', 'HH'].map((text) => kerningOf(text))).toEqual([-1150, -600, -400, 0]);
});

test('each glyph is moved by the pairs before it', () => {
  const plain = placesOf(format('AVAT', { font: bare }));
  expect(placesOf(format('AVAT')).map((x, i) => Math.round(x - plain[i]))).toEqual([0, -400, -700, -700]);
});

test('it survives letterSpacing, and the feature switches it off', () => {
  expect(kerningOf('AVA', { letterSpacing: 30 })).toBe(-700);
  expect([false, 0, true].map((kern) => kerningOf('AVA', { fontFeatures: { kern } }))).toEqual([0, 0, -700]);
});

test('lines wrap by their kerned widths', () => {
  const maxWidth = format('AVA AVA').metrics.width + 1;
  const heightIn = (font) =>
    new TextBoxComponent({
      text: 'AVA AVA',
      textRenderer: new TextPaint({ font, fontSize, lineHeight: 1 }),
      boxConfig: { maxWidth, margins: 0 },
    }).height;
  expect([heightIn(font), heightIn(bare)]).toEqual([fontSize, 2 * fontSize]);
});

test('a font that has GPOS kerning too is kerned by that alone', async () => {
  const both = await kerned([{ pairs: { ...PAIRS, HH: -900 } }], { keepsGpos: true });
  const original = await Font.load(inter);
  expect(placesOf(format('AVA HH To', { font: both }))).toEqual(placesOf(format('AVA HH To', { font: original })));
});

test('a pair is kerned across a mark, which stays with its letter', () => {
  const plain = placesOf(format('V\u0301A', { font: bare }));
  expect(placesOf(format('V\u0301A')).map((x, i) => Math.round(x - plain[i]))).toEqual([0, 0, -300]);
});

test('right-to-left pairs are listed as they are seen, from left to right', async () => {
  const hebrew = await kerned(
    [{ pairs: { '\u05d1\u05d0': -100 } }],
    {},
    fontBytes('noto-sans-hebrew/hebrew-400-normal.woff2'),
  );
  const widthOf = (text) => format(text, { font: hebrew, fontSize: 1000 }).metrics.width;
  expect(widthOf('\u05d0\u05d1') - widthOf('\u05d1\u05d0')).toBeCloseTo(-100);
});

test.each([
  ['Microsoft', false, [0, 3, 5]],
  ['Apple', true, [0x8000, 0x4000, 0x2000]],
])('in the layout of %s, horizontal subtables add up and others are left out', async (_, isApple, others) => {
  const ignored = others.map((coverage) => ({ pairs: { AV: -999 }, coverage }));
  const font = await kerned([{ pairs: { AV: -100 } }, ...ignored, { pairs: { AV: -20, VA: -3 } }], { isApple });
  expect(kerningOf('AVA', { font })).toBe(-123);
});

test.each([
  [3, -400],
  [20, 0],
  [29, 0],
])('a table that lacks its last %i bytes keeps its whole pairs', async (cut, expected) => {
  expect(kerningOf('AVA', { font: await kerned([{ pairs: { AV: -400, VA: -300 } }], { cut }) })).toBe(expected);
});
