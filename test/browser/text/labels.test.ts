import {
  FlameGame,
  Font,
  Paint,
  Random,
  Sprite,
  SpriteComponent,
  SpriteFont,
  SpriteFontRenderer,
  StaticLayer,
  TextBoxComponent,
  TextComponent,
  TextElementComponent,
  TextPaint,
} from 'flamelet';
import { FlameMarkdown } from 'flamelet/markdown';
import { expect, onTestFinished, test } from 'vitest';
import { difference, imageOf, loseAndRestore, painted, pixelAt, pixelsOf, show } from '../../support/stage.js';
import { browserText, easel, fontNamed, inkOf, onBaseline, URLS } from './ink.js';

const inter = await fontNamed('inter');
const textRenderer = new TextPaint({ font: inter, fontSize: 24 });

async function showAll(components, options) {
  const game = new FlameGame();
  game.addAll(components);
  const widget = await show(game, { width: 200, height: 120, ...options });
  widget.step(0);
  return widget;
}

test('1,000 changing labels among sprites are one draw call, and upload no texture once warm', async () => {
  const sprite = new Sprite(imageOf(4, 4, 'red'));
  const small = textRenderer.copyWith({ fontSize: 10 });
  const labels = Array.from(
    { length: 1000 },
    (_, i) => new TextComponent({ text: `${i}`, textRenderer: small, position: { x: i % 150, y: i % 100 } }),
  );
  const widget = await showAll(labels.flatMap((label) => [label, new SpriteComponent({ sprite })]));
  for (const [i, label] of labels.entries()) label.text = `${10_000 + i * 37}`;
  widget.step(0);
  expect(widget.stats).toMatchObject({ drawCalls: 1, quads: 6000, textureUploads: 0 });
});

test('upright labels look as the general loop draws them, wherever they lie and whatever they hold', async () => {
  const { paint, widget } = await easel(160, 120);
  const random = new Random(18);
  const pick = (choices) => choices[random.nextInt(choices.length)];
  const styles = [
    {},
    { color: '#f808' },
    { fontSize: 9 },
    { foreground: new Paint({ blendMode: 'additive', color: 'teal' }) },
  ];
  for (let round = 0; round < 12; round++) {
    const labels = Array.from({ length: 30 }, () => ({
      element: textRenderer.copyWith(pick(styles)).format(pick(['40213', 'Ag 7', 'a\nbc', 'x🙂y', ''])),
      place: [random.between(-40, 170), random.between(-20, 140)],
      scale: [pick([1, 1, 0.7, 2.3, -1]), pick([1, 1, 1.6, -1])],
      angle: pick([0, 0, 0, 0.4]),
      opacity: pick([1, 0.5]),
    }));
    const drawAll = (draw) =>
      paint((canvas) => {
        for (const { element, place, scale, angle, opacity } of labels) {
          canvas.save();
          canvas.translate(...place);
          canvas.rotate(angle);
          canvas.scale(...scale);
          canvas.multiplyOpacity(opacity);
          draw(element, canvas);
          canvas.restore();
        }
      });
    // Text that is revealed up to a limit always takes the general loop.
    const general = drawAll((element, canvas) => element.drawOnto(canvas, null, 99));
    const { quads } = widget.stats;
    expect(inkOf(general)).toBeGreaterThan(100);
    expect(
      difference(
        drawAll((element, canvas) => element.draw(canvas)),
        general,
      ).max,
    ).toBeLessThanOrEqual(1);
    expect(widget.stats.quads).toBe(quads);
  }
});

test('text returns pixel for pixel after a lost context, in a static layer too', async () => {
  const outlined = textRenderer.copyWith({ outline: { color: 'red', width: 2 } });
  const layer = new StaticLayer({ children: [new TextComponent({ text: 'Kept', textRenderer: outlined })] });
  const widget = await showAll([layer, new TextComponent({ text: 'Hi 🙂', position: { x: 0, y: 50 } })]);
  const before = pixelsOf(widget);
  expect(inkOf(before) - inkOf(before, 2)).toBeGreaterThan(200);
  for (let i = 0; i < 3; i++) {
    await loseAndRestore(widget);
    widget.step(0);
    expect(difference(pixelsOf(widget), before).max).toBe(0);
  }
});

test('text made before its web font arrived ends up the same as text made after', async () => {
  const make = () => {
    const late = new TextPaint({ fontFamily: 'Late 2P, monospace', fontSize: 20 });
    const document = FlameMarkdown.toDocument('lit little lilies fill hills');
    return [
      new TextComponent({ text: 'lit little', textRenderer: late }),
      new TextBoxComponent({ text: 'lit little lilies fill hills', textRenderer: late, position: { x: 0, y: 20 } }),
      TextElementComponent.fromDocument({
        document,
        style: { text: late.style, width: 200 },
        position: { x: 0, y: 70 },
      }),
    ];
  };
  const early = make();
  const widget = await showAll(early);
  const fallback = pixelsOf(widget);
  const face = await new FontFace('Late 2P', `url(${URLS.roboto})`).load();
  document.fonts.add(face);
  onTestFinished(() => document.fonts.delete(face));
  widget.step(0);
  const arrived = pixelsOf(widget);
  const later = make();
  expect(difference(arrived, pixelsOf(await showAll(later))).max).toBe(0);
  expect(early.map(({ size }) => size)).toEqual(later.map(({ size }) => size));
  expect(difference(arrived, fallback).max).toBeGreaterThan(0);
});

test('thousands of ideographs evict old ones, and what is on screen stays right', async () => {
  const renderer = new TextPaint({ font: await fontNamed('japanese'), fontSize: 30 });
  const face = renderer.style.font.typeface({
    weight: 400,
    isItalic: false,
    fontSize: 30,
    features: {},
    variations: {},
  });
  const chars = Array.from({ length: 20_000 }, (_, i) => String.fromCharCode(0x4e00 + i)).filter((c) => face.covers(c));
  const { paint, widget } = await easel(600, 600);
  const title = onBaseline(renderer, '日本語', 0, 30);
  const titleRows = ({ data }) => data.slice(0, 600 * 4 * 36);
  const expected = titleRows(paint(title));
  for (let screen = 0; screen < 10; screen++) {
    const rows = Array.from({ length: 16 }, (_, row) =>
      chars
        .slice(320 * screen + 20 * row)
        .slice(0, 20)
        .join(''),
    );
    const pixels = paint((canvas) => {
      title(canvas);
      for (const [row, text] of rows.entries()) onBaseline(renderer, text, 0, 70 + 34 * row)(canvas);
    });
    expect(difference({ data: titleRows(pixels) }, { data: expected }).max).toBe(0);
    // The last row is made of drafts, and is whole in its first frame.
    const lastRow = ({ data }) => ({ data: data.slice(600 * 4 * 552) });
    const browser = browserText(pixels, '30px japanese', rows[15], 0, 580);
    expect(difference(lastRow(pixels), lastRow(browser), 170).count).toBeLessThan(10);
  }
  expect(widget.stats.atlas.images).toBeLessThan(2500);
  expect(widget.stats.atlas.pages).toBeLessThanOrEqual(2);
});

test('a glyph that began as a draft is sharp when it is shown large', async () => {
  const font = await Font.load(URLS.inter);
  const { paint } = await easel(340, 360);
  const small = new TextPaint({ font, fontSize: 2 });
  paint(onBaseline(small, `${String.fromCharCode(...Array.from({ length: 190 }, (_, i) => 66 + i))}A`, 0, 10));
  const element = new TextPaint({ font, fontSize: 300 }).format('A');
  expect(element.run.glyphs[0].draft).toBeGreaterThan(0);
  element.translate(15, 280);
  const pixels = paint((canvas) => element.draw(canvas));
  expect(difference(pixels, browserText(pixels, '300px inter', 'A', 15, 280), 180).count).toBeLessThan(12);
});

test('fonts that are loaded, drawn and disposed leave the atlas empty', async () => {
  const { paint, widget } = await easel(64, 32);
  for (let i = 0; i < 5; i++) {
    const font = await Font.load(URLS.roboto);
    expect(inkOf(paint(onBaseline(new TextPaint({ font, glow: {} }), 'abc', 0, 24)))).toBeGreaterThan(50);
    font.dispose();
  }
  paint(() => {});
  expect(widget.stats.atlas.images).toBe(0);
});

test('the typewriter draws each character in its final place, and opacity fades it', async () => {
  const box = new TextBoxComponent({ text: 'AVA To', textRenderer, boxConfig: { timePerChar: 1, margins: 0 } });
  const widget = await showAll([box]);
  expect(inkOf(pixelsOf(widget))).toBe(0);
  widget.step(2);
  const typed = pixelsOf(widget);
  expect(difference(typed, pixelsOf(await showAll([new TextComponent({ text: 'AV', textRenderer })]))).max).toBe(0);
  box.opacity = 0.5;
  widget.step(0);
  expect(inkOf(pixelsOf(widget)) / inkOf(typed)).toBeCloseTo(0.5, 1);
});

test('a page with the overflow hidden draws nothing below itself', async () => {
  const style = { text: { font: inter }, width: 100, height: 30, overflow: 'hidden' };
  const document = FlameMarkdown.toDocument('words '.repeat(20));
  const { data } = pixelsOf(await showAll([TextElementComponent.fromDocument({ document, style })]));
  expect([inkOf({ data }) > 50, inkOf({ data: data.slice(200 * 4 * 30) })]).toEqual([true, 0]);
});

test('a BMFont loads with its page, and draws with offsets, kerning and a colour', async () => {
  const page = painted(4, 2, (context) => {
    context.fillStyle = 'lime';
    context.fillRect(0, 0, 2, 2);
  });
  const file = `common lineHeight=4 base=3\npage id=0 file="${page.toDataURL()}"
    char id=65 x=0 y=0 width=4 height=2 xoffset=1 yoffset=1 xadvance=5\nkerning first=65 second=65 amount=-1`;
  const font = await SpriteFont.load(`data:,${encodeURIComponent(file)}`);
  const { paint } = await easel(24, 8);
  for (const [color, expected] of [
    [undefined, [0, 255, 0, 255]],
    ['blue', [0, 0, 255, 255]],
  ]) {
    const renderer = new SpriteFontRenderer({ font, scale: 2, color, filter: 'pixelated' });
    const pixels = paint((canvas) => renderer.render(canvas, 'AA', { x: 0, y: 0 }));
    const row = (y) =>
      Array.from({ length: 16 }, (_, x) => (pixelAt(pixels, x, y).join() === `${expected}` ? '#' : '.')).join('');
    expect([row(1), row(2), row(5), row(6)]).toEqual([
      '.'.repeat(16),
      '..####....####..',
      '..####....####..',
      '.'.repeat(16),
    ]);
  }
});
