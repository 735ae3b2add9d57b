import {
  BlurFilter,
  Component,
  FlameGame,
  Font,
  RenderTexture,
  TextComponent,
  TextPaint,
  TextureLayer,
} from 'flamelet';
import { expect, onTestFinished, test, vi } from 'vitest';
import { difference, frames, painted, pixelsOf, show } from '../../support/stage.js';
import { URLS } from './ink.js';

const charsFrom = (first, length) => String.fromCharCode(...Array.from({ length }, (_, i) => first + i));

test('the loop spreads a burst of new glyphs over frames, and a pause or a step draws them all', async () => {
  const widget = await show(new FlameGame(), { width: 400, autoStart: true });
  // A clock on which each glyph takes 6 ms.
  let now = performance.now();
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => (now += 6));
  onTestFinished(() => clock.mockRestore());
  const burst = async (text) => {
    widget.game.camera.viewport.removeAll();
    widget.game.camera.viewport.add(new TextComponent({ text, textRenderer: new TextPaint({ fontWeight: 300 }) }));
    await frames(1);
    expect(widget.stats.quads).toBe(2);
  };
  await burst('ABCDEFGH');
  await frames(3);
  expect(widget.stats.quads).toBe(8);
  await burst('JKLMNOPQ');
  widget.step(0);
  expect(widget.stats.quads).toBe(8);
  await burst('RSTUVWXY');
  widget.game.paused = true;
  expect(widget.stats.quads).toBe(8);
});

/** A running game with a font of its own and 176 letters of it, on a clock that lets a frame make 17 glyphs. */
async function runLetters(autoStart) {
  const font = await Font.load(URLS.inter);
  onTestFinished(() => font.dispose());
  const widget = await show(new FlameGame(), { width: 400, height: 120, autoStart });
  let now = performance.now();
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => (now += 0.49));
  onTestFinished(() => clock.mockRestore());
  const text = `${charsFrom(33, 94)}${charsFrom(174, 82)}`.replace(/.{44}/g, '$&\n');
  const label = new TextComponent({ text, textRenderer: new TextPaint({ font, fontSize: 4 }) });
  widget.game.camera.viewport.add(label);
  return { widget, label, clock };
}

async function untilWhole(widget) {
  let count = 0;
  for (await frames(1); widget.stats.textureUploads > 0; await frames(1)) count++;
  return count;
}

test('a burst that the loop spreads out ends as the same picture as one step gives', async () => {
  const running = await runLetters(true);
  expect(await untilWhole(running.widget)).toBeGreaterThan(5);
  running.widget.step(0);
  const spread = pixelsOf(running.widget);
  running.clock.mockRestore();
  const { widget } = await runLetters(false);
  widget.step(0);
  expect(running.widget.stats.atlas.usedPixels).toBe(widget.stats.atlas.usedPixels);
  expect(difference(spread, pixelsOf(widget)).max).toBeLessThan(3);
});

test('a zoom remakes drafts over several frames, and no letter is missing meanwhile', async () => {
  const { widget, label } = await runLetters(true);
  await untilWhole(widget);
  const { quads } = widget.stats;
  label.scale = { x: 1, y: 5 };
  await frames(1);
  expect(widget.stats.quads).toBe(quads);
  expect(widget.stats.textureUploads).toBeLessThan(19);
  expect(await untilWhole(widget)).toBeGreaterThan(0);
});

test('filtered text is spread over frames too', async () => {
  const { widget, label } = await runLetters(true);
  label.imageFilters = [new BlurFilter({ sigma: 1 })];
  expect(await untilWhole(widget)).toBeGreaterThan(5);
});

test('text that goes into a render texture is whole at once, under a filter too', async () => {
  const { widget, label } = await runLetters(true);
  const texture = new RenderTexture({ width: 400, height: 120 });
  onTestFinished(() => texture.dispose());
  label.removeFromParent();
  label.imageFilters = [new BlurFilter({ sigma: 1 })];
  const stamp = new Component();
  stamp.render = (canvas) => canvas.renderTo(texture, () => label.renderTree(canvas));
  widget.game.add(stamp);
  expect(await untilWhole(widget)).toBe(1);
  expect(widget.stats.atlas.images).toBeGreaterThan(170);
});

test('text in a texture layer is whole at once', async () => {
  const { widget, label } = await runLetters(true);
  label.removeFromParent();
  const copy = new TextComponent({ text: label.text, textRenderer: label.textRenderer });
  widget.game.add(new TextureLayer({ size: { x: 400, y: 120 }, children: [copy] }));
  await untilWhole(widget);
  expect(widget.stats.atlas.images).toBeGreaterThan(170);
});

test('a line of new ideographs is measured twice, not once for each, and is as wide as the browser says', () => {
  const renderer = new TextPaint({ fontSize: 100 });
  renderer.format('.');
  const measure = vi.spyOn(OffscreenCanvasRenderingContext2D.prototype, 'measureText');
  onTestFinished(() => measure.mockRestore());
  const text = charsFrom(0x6c00, 40);
  const { width } = renderer.format(text).metrics;
  expect(measure).toHaveBeenCalledTimes(2);
  expect(width).toBeCloseTo(browserWidth('100px sans-serif', text), 0);
});

test('ideographs of unequal widths keep their own', async () => {
  const source = `url(${URLS.japanese})`;
  const wide = new FontFace('Wide', source, { unicodeRange: 'U+65e5, U+672c, U+8a9e', sizeAdjust: '150%' });
  for (const face of [wide, new FontFace('Plain', source)]) {
    document.fonts.add(await face.load());
    onTestFinished(() => document.fonts.delete(face));
  }
  const renderer = new TextPaint({ fontFamily: 'Wide, Plain', fontSize: 100 });
  renderer.format('日山本川語海');
  expect([...'日山本海'].map((char) => Math.round(renderer.format(char).metrics.width))).toEqual([150, 100, 150, 100]);
});

test('a letter that the font lacks is not kerned against a neighbour by mistake', () => {
  const renderer = new TextPaint({ fontSize: 100 });
  const widthOf = (text) => renderer.format(text).metrics.width;
  for (const pair of ['ḁ→', '∮ƕ', 'ȸ♞']) expect(widthOf(pair)).toBeCloseTo(widthOf(pair[0]) + widthOf(pair[1]), 1);
});

function browserWidth(font, text) {
  return Object.assign(painted(1, 1, () => {}).getContext('2d'), { font }).measureText(text).width;
}
