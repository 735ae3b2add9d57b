import fc from 'fast-check';
import {
  AssetError,
  Font,
  GameImage,
  SpriteFont,
  SpriteFontRenderer,
  SpriteFontTextElement,
  TextComponent,
  TextPaint,
  TextPainterTextElement,
} from 'flamelet';
import { describe, expect, test } from 'vitest';
import { woff2Decode } from 'woff-lib/woff2/decode';
import { Canvas } from '../../../src/draw/canvas.js';
import { Color } from '../../../src/math/color.js';
import { FileTypeface } from '../../../src/text/fonts/file-typeface.js';
import { Typesetter } from '../../../src/text/renderers/typesetter.js';
import { graphemeStarts } from '../../../src/text/shaping/graphemes.js';
import { fontBytes, loadFont } from './fonts.js';

const woff2 = fontBytes('inter/latin-400-normal.woff2');
const woff = fontBytes('inter/latin-400-normal.woff');
const ttf = await woff2Decode(woff2);
const inter = await Font.load(woff2);
const roboto = await loadFont('roboto/latin-400-normal.woff2');
const variable = await loadFont('inter/latin-wght-normal.woff2');
const japanese = await loadFont('noto-sans-jp/japanese-400-normal.woff2');
const widthOf = (text, options) => new TextPaint({ font: inter, ...options }).format(text).metrics.width;
const REGULAR = { weight: 400, isItalic: false, fontSize: 24, features: {}, variations: {} };

describe('loading', () => {
  test('TTF, WOFF and WOFF2 give one font, from bytes or a URL, and the bytes are left alone', async () => {
    const before = Buffer.from(ttf);
    for (const source of [
      ttf,
      woff,
      new Uint8Array(woff2).buffer,
      `data:font/woff;base64,${woff.toString('base64')}`,
    ]) {
      const font = await Font.load(source);
      expect([font.family, font.weight, font.isItalic]).toEqual(['Inter', 400, false]);
      expect(widthOf('Hello World', { font })).toBe(widthOf('Hello World'));
    }
    expect(before.equals(ttf)).toBe(true);
  });

  test.each([
    ['text', Buffer.from('hello, this is no font'), /not a font/],
    ['an empty file', new Uint8Array(), /empty/],
    ['half a TTF', ttf.subarray(0, ttf.length >> 1), /cut short/],
    ['a TTF header', ttf.subarray(0, 20), /cut short/],
    ['half a WOFF', woff.subarray(0, woff.length >> 1), /cut short/],
    ['half a WOFF2', woff2.subarray(0, woff2.length >> 1), /cut short/],
    ['a scrambled WOFF2', Buffer.from(woff2).fill(7, 200, 2000), /damaged/],
    ['a collection', Buffer.from('ttcf\0\0\0\0'), /collection/],
  ])('%s rejects with an AssetError that says so', async (_, bytes, message) => {
    const error = await Font.load(bytes).catch((error) => error);
    expect(error).toBeInstanceOf(AssetError);
    expect(error.message).toMatch(message);
  });

  test('a font that was not awaited is named as such', () => {
    expect(() => new TextPaint({ font: Promise.resolve(inter) })).toThrow(/await/);
    expect(() => new TextPaint({ fontSize: -1 })).toThrow(/fontSize.*-1/);
    expect(() => new TextComponent({ text: 5 })).toThrow(/string.*5/);
    expect(() => new TextComponent({ text: 'x'.repeat(1_000_001) })).toThrow(/limit is 1000000/);
  });
});

describe('shaping', () => {
  test('kerning survives letterSpacing', () => {
    const kerning = widthOf('AV') - widthOf('A') - widthOf('V');
    expect(kerning).toBeLessThan(-1);
    expect(widthOf('AV', { letterSpacing: 3 })).toBeCloseTo(widthOf('AV') + 6);
  });

  test('ligatures form, unless letters are spaced or the feature is off', () => {
    const count = (options) => new TextPaint({ font: roboto, ...options }).format('office').run.count;
    expect([count(), count({ letterSpacing: 1 }), count({ fontFeatures: { liga: false } })]).toEqual([4, 6, 6]);
  });

  test('the pair tables place every glyph where the shaper does', () => {
    const unit = fc.constantFrom(...'0123456789 0123 :x-></.,+=()[]*AVTLWfilo', 'ffi', '->', '<=>', ' - ', 'HP ');
    for (const font of [inter, roboto, variable, japanese]) {
      const paint = new TextPaint({ font, fontSize: 100 });
      const face = font.typeface(REGULAR);
      const check = (text) => {
        const { run } = paint.format(text);
        const { glyphs, places, width } = face.shape(text, false);
        const inked = glyphs.map((_, i) => i).filter((i) => text[places[3 * i + 2]] !== ' ');
        expect(run.glyphs.slice(0, run.count).map(({ key }) => key)).toEqual(inked.map((i) => glyphs[i].key));
        for (const [k, i] of inked.entries()) expect(run.places[3 * k]).toBeCloseTo(100 * places[3 * i], 3);
        expect(run.width).toBeCloseTo(100 * width, 3);
      };
      fc.assert(fc.property(fc.string({ unit, maxLength: 24, size: 'max' }), check), { seed: 1, numRuns: 1500 });
    }
  });

  test('text is set the same when its pairs are known as when they were first met', () => {
    const unit = fc.constantFrom(...'1479 .,AVTo');
    const spacing = fc.record({ letterSpacing: fc.integer({ min: -3, max: 3 }), wordSpacing: fc.nat(9) });
    const check = (text, options) => {
      const setter = new Typesetter({ font: inter, fontSize: 37, ...options });
      const set = () => {
        const { count, glyphs, places, width, lines } = new TextPainterTextElement(setter, text).run;
        return { keys: glyphs.slice(0, count).map(({ key }) => key), places: places.slice(0, 3 * count), width, lines };
      };
      set();
      const known = set();
      setter.faces[0].pairTables.length = 0;
      expect(set()).toEqual(known);
    };
    fc.assert(fc.property(fc.string({ unit, maxLength: 8 }), spacing, check), { seed: 1, numRuns: 200 });
  });

  test.each(['', 'Score: ', 'HP '])('a counter after "%s" needs no shaper once warm', (prefix) => {
    const label = new TextComponent({ textRenderer: new TextPaint({ font: inter }) });
    for (let i = 0; i < 2000; i++) label.text = `${prefix}${1000 + i}${i % 10}`;
    const { shape } = FileTypeface.prototype;
    let calls = 0;
    FileTypeface.prototype.shape = function (...args) {
      calls++;
      return shape.apply(this, args);
    };
    for (let i = 0; i < 2000; i++) label.text = `${prefix}${1000 + i}${(i * 7) % 1000}`;
    FileTypeface.prototype.shape = shape;
    expect(calls).toBe(0);
  });

  test('a family gives its own bold and italic, and a variable font its own weights', async () => {
    const bold = await loadFont('inter/latin-700-normal.woff2');
    const medium = await loadFont('inter/latin-500-normal.woff2');
    const family = [medium, bold, inter];
    expect(widthOf('Hello', { font: family })).toBe(widthOf('Hello'));
    expect(widthOf('Hello', { font: family, fontWeight: 'bold' })).toBe(widthOf('Hello', { font: bold }));
    expect(widthOf('Hello', { font: variable, fontWeight: 700 })).toBeCloseTo(widthOf('Hello', { font: bold }), 0);
    expect(widthOf('Hello', { font: bold })).toBeGreaterThan(widthOf('Hello') + 2);
  });

  test('a missing glyph falls back to another font; a missing no-break space is a space', () => {
    expect(widthOf('日本', { font: [inter, japanese] })).toBe(48);
    expect(widthOf('\u00a0')).toBe(widthOf(' '));
    expect(widthOf('\u202f')).toBeGreaterThan(0);
  });

  test('empty strings, lone surrogates, tabs and CRLF lay out', () => {
    const paint = new TextPaint({ font: inter, lineHeight: 1.5, fontSize: 20 });
    expect(paint.format('').metrics.size).toEqual({ x: 0, y: 30 });
    expect(paint.format('a\r\nbb\n').metrics.size).toEqual({ x: paint.format('bb').metrics.width, y: 90 });
    expect(paint.format('a\ud800b').run.count).toBe(3);
    expect(widthOf('\t')).toBeCloseTo(4 * widthOf(' '));
    expect(widthOf('1\u00001')).toBeCloseTo(widthOf('11'));
    expect(widthOf('a b', { wordSpacing: 5 })).toBeCloseTo(widthOf('a b') + 5);
  });

  test('graphemes are found alike in long and short texts', () => {
    const text = 'ab👨‍👩‍👧🇯🇵🇫🇷e\u0301👍🏽क्षि\r\n'.repeat(60);
    expect(graphemeStarts(text)).toEqual([...[...new Intl.Segmenter().segment(text)].map((s) => s.index), text.length]);
  });
});

test('the pixels of glyphs that are no longer drawn are let go', () => {
  const canvas = new Canvas();
  const paint = new TextPaint({ font: japanese, fontSize: 64 });
  const face = japanese.typeface(REGULAR);
  const chars = Array.from({ length: 20000 }, (_, i) => String.fromCharCode(0x4e00 + i)).filter((c) => face.covers(c));
  const elements = chars.slice(0, 1500).map((char) => paint.format(char));
  for (let frame = 0; frame < 3; frame++) {
    for (let skipped = 0; skipped < 2; skipped++) canvas.beginFrame(100, 100, Color.black);
    for (const element of elements.slice(500 * frame, 500 * frame + 500)) element.render(canvas, { x: 0, y: 0 });
    canvas.endFrame();
  }
  const bytes = elements.map(({ run }) => run.glyphs[0].region?.image.pixels.length ?? 0);
  expect(bytes.slice(1000)).not.toContain(0);
  expect(bytes.reduce((sum, size) => sum + size)).toBeLessThan(32 * 2 ** 20);
  expect(bytes[100]).toBe(0);
  japanese.dispose();
  expect(canvas.writer.atlas.readStats().images).toBe(0);
});

test('a label goes from a font to a sprite font and back, and each formats elements of its own class', () => {
  const source = new GameImage({ name: 'digits', width: 8, height: 8, pixels: new Uint8Array(256) });
  const font = new SpriteFont({ source, size: 8, ascent: 7, glyphs: [{ char: '1', left: 0, top: 0 }] });
  const renderers = [new TextPaint({ font: inter }), new SpriteFontRenderer({ font })];
  const kinds = renderers.map((renderer) => renderer.format('1').constructor);
  expect(kinds).toEqual([TextPainterTextElement, SpriteFontTextElement]);
  const label = new TextComponent({ text: '11' });
  for (const renderer of [...renderers, ...renderers]) {
    label.textRenderer = renderer;
    expect(label.width).toBe(renderer.getLineMetrics('11').width);
  }
});
