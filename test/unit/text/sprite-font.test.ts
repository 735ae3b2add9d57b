import { existsSync, readFileSync } from 'node:fs';
import { AssetError, Images, SpriteFont, SpriteFontRenderer, TextBoxComponent, TextComponent } from 'flamelet';
import { expect, test } from 'vitest';
import { decodeText } from '../../../src/assets/decode-text.js';
import { parseBmFont } from '../../../src/text/sprite-fonts/parse-bmfont.js';
import { fontFrom } from '../../../src/text/sprite-fonts/sprite-font.js';
import target from '../../fuzz/targets/bmfont.js';
import { png, serveFiles } from '../../support/file-server.js';

const source = new Images().add('page', { width: 64, height: 64, data: new Uint8Array(64 * 64 * 4) });
const glyphs = [
  { char: 'a', left: 0, top: 0 },
  { char: 'b', left: 8, top: 0, width: 4 },
  { char: 'ab!', left: 16, top: 0, width: 9 },
];
const font = (options) => new SpriteFont({ source, size: 8, ascent: 6, glyphs, ...options });
const [text, xml] = target.seeds;

test('metrics follow the scale, the spacing and the longest ligature', () => {
  const renderer = new SpriteFontRenderer({ font: font(), scale: 2, letterSpacing: 1 });
  expect({ ...renderer.getLineMetrics('ab') }).toEqual({ left: 0, baseline: 0, width: 25, ascent: 12, descent: 4 });
  expect(['ab!', '', 'b\u00a0b'].map((text) => renderer.getLineMetrics(text).width)).toEqual([18, 0, 34]);
  expect(renderer.getLineMetrics('a\r\nb').height).toBe(32);
  const box = new TextBoxComponent({ text: 'a b aa', textRenderer: renderer, boxConfig: { maxWidth: 42, margins: 0 } });
  expect(box.lines).toEqual(['a b', 'aa']);
});

test('an unknown character takes the room of a box, unless the font has a fallback', () => {
  const label = new TextComponent({ text: 'az', textRenderer: new SpriteFontRenderer({ font: font() }) });
  expect(label.width).toBe(16);
  expect(new SpriteFontRenderer({ font: font({ fallback: 'b' }) }).getLineMetrics('😀').width).toBe(4);
  expect(() => font({ glyphs: [{ char: 'x', left: 60, top: 0 }] })).toThrow(/"x".*outside/);
});

test('text and XML files give one font, however they were saved', () => {
  const expected = parseBmFont('a.fnt', xml);
  expect(expected.pages.get(0)).toBe('my font #1.png');
  const variants = [
    text,
    `\n\n${text.replaceAll('\n', ' \r\n\r\n')}`,
    text.replaceAll('"my font #1.png"', 'my font #1.png'),
  ];
  for (const variant of variants) {
    for (const encoding of ['utf8', 'utf16le']) {
      expect(parseBmFont('a.fnt', decodeText(Buffer.from(`\ufeff${variant}`, encoding)))).toEqual(expected);
    }
  }
  const renderer = new SpriteFontRenderer({ font: fontFrom('a.fnt', expected, new Map([[0, source]])) });
  expect(['AV', 'VA', 'A 😀'].map((text) => renderer.getLineMetrics(text).width)).toEqual([17, 19, 26]);
});

test.each([
  ['hello', /not a BMFont/],
  ['BMF\x03', /binary/],
  [text.slice(0, text.indexOf('xadvance')), /cut short/],
  [text.replace('page=0', 'page=3'), /page 3/],
  [text.replace(/lineHeight=\d+/, 'lineHeight=1e-320'), /lineHeight is 1e-320/],
])('a bad file gives an AssetError that says why (%#)', (file, message) => {
  expect(() => parseBmFont('a.fnt', file)).toThrow(AssetError);
  expect(() => parseBmFont('a.fnt', file)).toThrow(message);
});

test('a font that is packed into colour channels is refused by name, unless every glyph has them all', () => {
  const packed = (channels) =>
    text.replace('common ', 'common packed=1 ').replaceAll('char ', `char chnl=${channels} `);
  expect(() => parseBmFont('a.fnt', packed(4))).toThrow('a.fnt: it has packed=1');
  expect(parseBmFont('a.fnt', packed(15))).toEqual(parseBmFont('a.fnt', text));
});

test('a page that was renamed with its font is found, and resolve can say where it is', async () => {
  const files = { 'title.fnt': text, 'title.png': png(64, 64), 'lone.fnt': xml, 'hashed.png': png(65, 65) };
  const { base } = await serveFiles(files);
  const images = new Images();
  expect((await SpriteFont.load(`${base}title.fnt`)).source.width).toBe(64);
  expect((await SpriteFont.load(`${base}title.fnt`, { images })).source).toBe(images.fromCache(`${base}title.png`));
  expect(images.keys).toHaveLength(1);
  const resolve = (name) => (name === 'my font #1.png' ? `${base}hashed.png` : undefined);
  expect((await SpriteFont.load(`${base}lone.fnt`, { resolve })).source.width).toBe(65);
  await expect(SpriteFont.load(`${base}lone.fnt`)).rejects.toMatchObject({ url: expect.stringMatching(/1\.png$/) });
  await expect(SpriteFont.load(`${base}lone.fnt`)).rejects.toThrow(/lone\.fnt: its page failed.*1\.png: not found/);
});

const samples = new URL('../../../../shared/samples/bmfont/', import.meta.url);
test.skipIf(!existsSync(samples)).each(['font.fnt', 'font-text.fnt'])('reads the sample %s', (name) => {
  const file = parseBmFont(name, readFileSync(new URL(name, samples), 'utf8'));
  expect(
    new SpriteFontRenderer({ font: fontFrom(name, file, new Map([[0, source]])) }).getLineMetrics('D').size,
  ).toEqual({ x: 17, y: 27 });
});
