import { Anchor, Font, Gradient, Paint, TextPaint } from 'flamelet';
import { describe, expect, test } from 'vitest';
import { withKernTable } from '../../support/kerned-font.js';
import { difference, painted, pixelAt } from '../../support/stage.js';
import { browserText, easel, fontNamed, inkOf, onBaseline, URLS } from './ink.js';

const inter = await fontNamed('inter');

describe('beside the browser', () => {
  test.each([
    ['inter', 'AVATAR To office 1:2 -> 3x4, “Wave”!'],
    ['roboto', 'AVATAR To office fluff 7.1 Yé'],
    ['variable', 'AVATAR To office 11 åç'],
    ['arabic', 'السَّلَامُ عليكم لا إله'],
    ['devanagari', 'नमस्ते क्षत्रिय किताब र्द्ध'],
  ])('%s has the same width and the same glyphs in the same places', async (name, text) => {
    const paint = new TextPaint({ font: await fontNamed(name), fontSize: 40 });
    const context = painted(1, 1, () => {}).getContext('2d');
    Object.assign(context, { font: `40px ${name}`, textRendering: 'geometricPrecision' });
    expect(Math.abs(paint.format(text).metrics.width / context.measureText(text).width - 1)).toBeLessThan(0.005);
    const pixels = (await easel(760, 80)).paint(onBaseline(paint, text, 10, 50));
    expect(inkOf(pixels)).toBeGreaterThan(1000);
    expect(difference(pixels, browserText(pixels, `40px ${name}`, text, 10, 50), 150).count).toBeLessThan(10);
  });

  test.each([
    ['a font file', 'inter', true, 400, 'AMWk4'],
    ['a variable font, whose contours overlap,', 'variable', true, 800, 'R#åçe'],
    ['a hairline weight', 'variable', true, 100, 'Re4'],
    ['a font traced from the browser', 'roboto', false, 400, 'AMWk4'],
  ])('at 300 px %s has sharp corners and no marks', async (_, name, isFile, fontWeight, text) => {
    const font = await fontNamed(name);
    const renderer = new TextPaint({ ...(isFile ? { font } : { fontFamily: name }), fontSize: 300, fontWeight });
    const { paint } = await easel(340, 360);
    for (const char of text) {
      const pixels = paint(onBaseline(renderer, char, 15, 280));
      const expected = browserText(pixels, `${fontWeight} 300px ${name}`, char, 15, 280);
      expect(difference(pixels, expected, 180).count, char).toBeLessThan(12);
    }
  });

  test.each(['optical', 'variable'])(
    'every Latin letter of the %s font is right at each weight and size',
    async (name) => {
      const font = await fontNamed(name);
      const { paint } = await easel(1000, 1000);
      const letters = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyzÅÇéñöß'];
      const cellOf = (i) => [120 * (i % 8), 120 * (i >> 3)];
      for (const fontWeight of [100, 400, 700, 900]) {
        // The size sets the optical size, from 14 to 32. Both sides are magnified to 96 px.
        for (const fontSize of [14, 24, 96]) {
          const renderer = new TextPaint({ font, fontSize, fontWeight });
          const eachLetter = (target, draw) => {
            for (const [i, letter] of letters.entries()) {
              target.save();
              target.translate(cellOf(i)[0] + 10, cellOf(i)[1] + 94);
              target.scale(96 / fontSize, 96 / fontSize);
              draw(letter);
              target.restore();
            }
          };
          const pixels = paint((canvas) => eachLetter(canvas, (letter) => renderer.format(letter).draw(canvas)));
          const expected = painted(1000, 1000, (context) => {
            context.fillRect(0, 0, 1000, 1000);
            const css = `${fontWeight} ${fontSize}px ${name}`;
            Object.assign(context, { font: css, fillStyle: 'white', textRendering: 'geometricPrecision' });
            eachLetter(context, (letter) => context.fillText(letter, 0, 0));
          }).getContext('2d');
          const actual = painted(1000, 1000, (context) => context.putImageData(pixels, 0, 0)).getContext('2d');
          const wrong = letters.filter((_, i) => {
            const [ours, theirs] = [actual, expected].map((context) => context.getImageData(...cellOf(i), 120, 120));
            return difference(ours, theirs, 150).count > 3 || Math.abs(inkOf(ours) / inkOf(theirs) - 1) > 0.15;
          });
          expect(wrong.join(''), `weight ${fontWeight}, size ${fontSize}`).toBe('');
        }
      }
    },
  );

  test('a kern table is drawn as the browser draws it', async () => {
    const file = new Uint8Array(await (await fetch(URLS.inter)).arrayBuffer());
    const bytes = await withKernTable(file, [{ pairs: { AV: -400, VA: -300, To: -500 } }]);
    const face = await new FontFace('kerned', bytes).load();
    document.fonts.add(face);
    const renderer = new TextPaint({ font: await Font.load(bytes), fontSize: 40 });
    const pixels = (await easel(300, 80)).paint(onBaseline(renderer, 'AVATAR To', 10, 50));
    const expected = browserText(pixels, '40px kerned', 'AVATAR To', 10, 50);
    document.fonts.delete(face);
    expect(difference(pixels, expected, 150).count).toBeLessThan(10);
  });

  test('10 px text has about the ink of the browser’s, in the same places', async () => {
    const text = 'The quick brown fox jumps';
    const pixels = (await easel(140, 16)).paint(onBaseline(new TextPaint({ font: inter, fontSize: 10 }), text, 2, 11));
    const expected = browserText(pixels, '10px inter', text, 2, 11);
    expect(Math.abs(inkOf(pixels) / inkOf(expected) - 1)).toBeLessThan(0.25);
    expect(difference(pixels, expected, 128).count).toBeLessThan(5);
  });
});

test.each(['font', 'fontFamily'])(
  'an edge is at most 2 pixels at any zoom, which uploads nothing (%s)',
  async (key) => {
    const renderer = new TextPaint({ ...(key === 'font' ? { font: inter } : { fontFamily: 'inter' }), fontSize: 24 });
    const { paint, widget } = await easel(320, 320);
    const edges = (values) =>
      values
        .map((v) => (v > 5 && v < 250 ? 'e' : ' '))
        .join('')
        .match(/e+/g) ?? [];
    for (const [i, [sx, sy]] of [
      [1, 1],
      [4, 4],
      [16, 16],
      [5, 1],
      [1, 5],
    ].entries()) {
      const pixels = paint((canvas) => {
        canvas.scale(sx, sy);
        onBaseline(renderer, 'H', 0.3, 19.3)(canvas);
      });
      const row = Array.from({ length: 320 }, (_, x) => pixelAt(pixels, x, Math.round(5 * sy))[0]);
      const column = Array.from({ length: 320 }, (_, y) => pixelAt(pixels, Math.round(9 * sx), y)[0]);
      for (const values of [row, column]) {
        expect(Math.max(...values)).toBeGreaterThan(250);
        for (const edge of edges(values)) expect(edge.length).toBeLessThanOrEqual(2);
      }
      if (i > 0) expect(widget.stats.textureUploads).toBe(0);
    }
  },
);

describe('styles', () => {
  // An "l" of Inter at size 100 is an upright bar, from x = 27.7 to 36.5 when drawn at 20.
  const rowOf = async (options, y = 60) => {
    const { paint, widget } = await easel(100, 120);
    const pixels = paint(onBaseline(new TextPaint({ font: inter, fontSize: 100, ...options }), 'l', 20, 95));
    expect(widget.stats.drawCalls).toBe(1);
    return (x) => pixelAt(pixels, x, y).slice(0, 3);
  };

  test('an outline is as wide as asked, and lies behind the fill', async () => {
    const at = await rowOf({ outline: { color: 'red', width: 10 } });
    expect([16, 19, 32, 45, 48].map(at)).toEqual([
      [0, 0, 0],
      [255, 0, 0],
      [255, 255, 255],
      [255, 0, 0],
      [0, 0, 0],
    ]);
  });

  test('a shadow is offset, and a glow fades out over its radius', async () => {
    expect((await rowOf({ shadows: [{ color: 'blue', offset: { x: 30, y: 0 } }] }))(62)).toEqual([0, 0, 255]);
    const at = await rowOf({ glow: { color: 'lime', radius: 30 } });
    const [near, far, beyond] = [39, 52, 68].map((x) => at(x)[1]);
    expect([near > 90, far > 10 && far < 70, beyond]).toEqual([true, true, 0]);
  });

  test('bold and italic are synthesised', async () => {
    expect([(await rowOf({}))(37)[0], (await rowOf({ fontWeight: 700 }))(37)[0]]).toEqual([0, 255]);
    expect((await rowOf({ fontStyle: 'italic' }, 35))(47)[0]).toBe(255);
  });

  test('lines, backgrounds and gradients are drawn', async () => {
    const options = { decoration: ['underline', 'lineThrough'], decorationColor: 'red', background: 'blue' };
    expect((await rowOf(options, 115))(22)).toEqual([255, 0, 0]);
    expect((await rowOf(options, 65))(22)).toEqual([255, 0, 0]);
    expect((await rowOf(options, 40))(22)).toEqual([0, 0, 255]);
    const gradient = Gradient.linear({ from: { x: 0, y: 0 }, to: { x: 0, y: 121 }, colors: ['red', 'blue'] });
    const [red, , blue] = (await rowOf({ foreground: new Paint({ gradient }) }))(32);
    expect(Math.abs(red - 128) + Math.abs(blue - 128)).toBeLessThan(4);
  });
});

test('rendering at an anchor does not drift', async () => {
  const element = new TextPaint({ font: inter, fontSize: 30 }).format('HH');
  const { paint } = await easel(100, 60);
  const draw = (canvas) => element.render(canvas, { x: 50, y: 30 }, Anchor.center);
  expect(difference(paint(draw), paint(draw)).max).toBe(0);
  expect(element.boundingBox.center.x).toBeCloseTo(50);
});

const hasEmoji =
  inkOf(browserText({ width: 40, height: 40 }, '30px sans-serif', '🟩', 0, 30), 1) >
  1.2 * inkOf(browserText({ width: 40, height: 40 }, '30px sans-serif', '🟩', 0, 30));
test.skipIf(!hasEmoji)('emoji keep their colours in red text', async () => {
  const pixels = (await easel(60, 60)).paint(
    onBaseline(new TextPaint({ font: inter, fontSize: 40, color: 'red' }), '🟩', 5, 45),
  );
  const [red, green] = pixelAt(pixels, 30, 30);
  expect(green).toBeGreaterThan(red + 30);
});

test('Arabic letters join in a font that the browser draws', async () => {
  await fontNamed('arabic');
  const pixels = (await easel(200, 80)).paint(
    onBaseline(new TextPaint({ fontFamily: 'arabic', fontSize: 40 }), 'مرحبا بك', 10, 50),
  );
  expect(difference(pixels, browserText(pixels, '40px arabic', 'مرحبا بك', 10, 50), 170).count).toBeLessThan(10);
});
