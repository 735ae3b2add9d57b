// The main paths in a real Firefox, by their pixels. FIREFOX_PATH names the browser if it is not found.
import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { after, afterEach, beforeEach, test } from 'node:test';
import puppeteer from 'puppeteer-core';
import { serve } from '../support/site.mjs';

const { FIREFOX_PATH, PATH = '' } = process.env;
const executablePath =
  FIREFOX_PATH ??
  [
    ...['firefox-esr', 'firefox'].flatMap((name) => PATH.split(delimiter).map((folder) => join(folder, name))),
    '/Applications/Firefox.app/Contents/MacOS/firefox',
    join(process.env.PROGRAMFILES ?? '', 'Mozilla Firefox/firefox.exe'),
  ].find(existsSync);
if (!executablePath) throw new Error('Firefox was not found. Install it, or set FIREFOX_PATH.');

const browser = await puppeteer.launch({
  browser: 'firefox',
  executablePath,
  headless: false,
  timeout: 120_000,
  extraPrefsFirefox: { 'webgl.force-enabled': true },
});
const server = await serve();
after(() => Promise.all([browser.close(), server.close()]));
console.log(await browser.version());

const page = await browser.newPage();
const errors = [];
page.on('pageerror', (error) => errors.push(String(error)));
page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
await page.goto(`${server.url}test/support/blank.html`, { timeout: 120_000 });
await page.evaluate('import("/test/firefox/scenes.ts").then((kit) => { window.kit = kit; window.F = flamelet; })');
beforeEach(() => page.evaluate(() => document.body.replaceChildren()));
afterEach(() => assert.deepEqual(errors.splice(0), []));

const [BLACK, RED, LIME, BLUE] = [
  [0, 0, 0],
  [255, 0, 0],
  [0, 255, 0],
  [0, 0, 255],
];

function assertNear(actual, expected, tolerance) {
  const wanted = expected.flat();
  const isNear = actual.flat().every((value, i) => Math.abs(value - wanted[i]) <= tolerance);
  assert.ok(isNear && actual.flat().length === wanted.length, `${JSON.stringify(actual)} is not ${wanted}`);
}

test('half white over black is 128, from a canvas, a file and raw pixels', async () => {
  const pixels = await page.evaluate(async () => {
    const images = new F.Images();
    const raw = new ImageData(new Uint8ClampedArray([255, 255, 255, 128]), 1, 1);
    const canvas = kit.painted(1, 1, (context) => context.putImageData(raw, 0, 0));
    const all = [images.add('canvas', canvas), await images.load(canvas.toDataURL()), images.add('raw', raw)];
    const place = (i) => ({ position: { x: 8 * i, y: 0 }, size: { x: 8, y: 8 } });
    const { at } = await kit.show(all.map((it, i) => new F.SpriteComponent({ sprite: new F.Sprite(it), ...place(i) })));
    return [at(4, 4), at(12, 4), at(20, 4)];
  });
  assertNear(pixels, Array(9).fill(128), 1);
});

test('a shrunk sprite is averaged through its mipmaps, and a clip cuts it', async () => {
  const pixels = await page.evaluate(async () => {
    const sprite = kit.stripes(256, ...Array.from({ length: 256 }, (_, i) => (i % 8 < 2 ? 'white' : 'black')));
    const size = { x: 32, y: 32 };
    const red = () => [new F.SpriteComponent({ sprite: kit.stripes(64, 'red') })];
    const { at } = await kit.show([
      new F.SpriteComponent({ sprite, size }),
      F.ClipComponent.circle({ position: { x: 32, y: 0 }, size, children: red() }),
      F.ClipComponent.rectangle({ position: { x: 64, y: 0 }, size, children: red() }),
    ]);
    return [at(9, 9), at(20, 20), at(48, 16), at(34, 2), at(95, 31), at(96, 31), at(95, 32)];
  });
  assertNear(pixels, [Array(6).fill(64), RED, BLACK, RED, BLACK, BLACK], 2);
});

test('a sprite batch and a static layer draw, and return after a lost context', async () => {
  const [first, second] = await page.evaluate(async () => {
    const sprite = kit.stripes(16, 'red', 'blue');
    const bulk = new F.SpriteBatchComponent();
    bulk.batch.add({ sprite, x: 0, y: 0 });
    const moved = bulk.batch.add({ sprite });
    const layer = new F.StaticLayer({ children: [new F.SpriteComponent({ sprite, position: { x: 64, y: 0 } })] });
    const { at, widget } = await kit.show([bulk, layer]);
    bulk.batch.setTransform(moved, 48, 16, Math.PI);
    widget.step(0);
    const read = () => [4, 12, 36, 44, 68, 76].map((x) => at(x, 8));
    const before = read();
    const extension = widget.canvas.getContext('webgl2').getExtension('WEBGL_lose_context');
    const event = (name) => new Promise((resolve) => widget.canvas.addEventListener(name, resolve));
    extension.loseContext();
    await event('webglcontextlost');
    setTimeout(() => extension.restoreContext());
    await event('webglcontextrestored');
    return [before, read()];
  });
  assert.deepEqual(first, [RED, BLUE, BLUE, RED, RED, BLUE]);
  assert.deepEqual(second, first);
});

for (const source of ['the system font', 'a font file']) {
  test(`text in ${source} matches the browser’s own`, async () => {
    const mismatch = await page.evaluate(async (isFile) => {
      const font = isFile ? await F.Font.load(kit.fontUrl) : undefined;
      if (isFile) document.fonts.add(await new FontFace('Reference', `url(${kit.fontUrl})`).load());
      // Above 256 px the browser draws unhinted outlines too.
      const textRenderer = new F.TextPaint({ font, fontFamily: 'sans-serif', fontSize: 300, color: 'white' });
      const baseline = Math.round(textRenderer.format('AVg8').metrics.ascent);
      const position = { x: 0, y: baseline - textRenderer.format('AVg8').metrics.ascent };
      const label = new F.TextComponent({ text: 'AVg8', textRenderer, position });
      const { copy } = await kit.show([label], { width: 800, height: 400 });
      const expected = kit.painted(800, 400, (context) => {
        context.fillRect(0, 0, 800, 400);
        Object.assign(context, { fillStyle: 'white', font: `300px ${isFile ? 'Reference' : 'sans-serif'}` });
        context.fillText('AVg8', 0, baseline);
      });
      return kit.mismatch(copy(), expected);
    }, source === 'a font file');
    assert.ok(mismatch < 0.05, `${mismatch} of the ink differs`);
  });
}

test('an SVG with only a viewBox is sharp at 16 times its size, with its gradient and its hole', async () => {
  const pixels = await page.evaluate(async () => {
    const text = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 8 4">
      <linearGradient id="g"><stop stop-color="#000"/><stop offset="1" stop-color="#00f"/></linearGradient>
      <path fill="lime" fill-rule="evenodd" d="M0 0h4v4H0zM1 1h2v2H1z"/><rect x="4" width="4" height="4" fill="url(#g)"/></svg>`;
    const svg = await F.Svg.load(`data:image/svg+xml,${encodeURIComponent(text)}`);
    const { at } = await kit.show([new F.SvgComponent({ svg, size: { x: 128, y: 64 } })]);
    return [at(15, 32), at(16, 32), at(96, 32)];
  });
  assertNear(pixels, [LIME, BLACK, [0, 0, 129]], 3);
});

test('a paused game follows its container and the pixel ratio', async () => {
  const read = () =>
    page.evaluate(async () => {
      await kit.frames();
      const { width, height } = shown.widget.canvas;
      return [width, height, shown.at(width - 1, height - 1)];
    });
  await page.evaluate(async () => {
    window.shown = await kit.show([new F.SpriteComponent({ sprite: kit.stripes(256, 'red') })]);
    shown.game.paused = true;
    shown.parent.style.width = '201px';
  });
  assert.deepEqual(await read(), [201, 64, RED]);
  await page.setViewport({ width: 800, height: 600, deviceScaleFactor: 2 });
  const zoomed = await read();
  await page.setViewport({ width: 800, height: 600, deviceScaleFactor: 1 });
  assert.deepEqual(zoomed, [402, 128, RED]);
});

/** Shows a game that is one pad, which logs its input in `window.log`. */
const showPad = (style) =>
  page.evaluate(async (style) => {
    window.log = [];
    const pad = new F.PositionComponent({ size: { x: 128, y: 64 } });
    pad.onTapDown = ({ localPosition }) => log.push([localPosition.x, localPosition.y]);
    pad.onDragUpdate = ({ localDelta }) => log.push([localDelta.x, localDelta.y]);
    window.shown = await kit.show([pad]);
    Object.assign(shown.parent.style, style);
    await kit.frames();
  }, style);

for (const [style, x, y] of [
  [{}, 40, 20],
  [{ zoom: '2' }, 80, 40],
  [{ zoom: '1.5', padding: '10px', border: '2px solid' }, 78, 48],
  [{ transform: 'scale(2)', transformOrigin: '0 0' }, 80, 40],
  [{ transform: 'rotate(180deg)', zoom: '2' }, 176, 88],
]) {
  test(`a click maps within 1 px under ${JSON.stringify(style)}`, async () => {
    await showPad(style);
    await page.mouse.click(x, y);
    assertNear(await page.evaluate('log'), [40, 20], 1);
  });
}

test('a drag goes on outside the canvas, and keys are held and let go', async () => {
  await showPad({});
  await page.mouse.move(40, 20);
  await page.mouse.down();
  await page.mouse.move(100, 20);
  await page.mouse.move(300, 120);
  await page.mouse.up();
  const [, ...deltas] = await page.evaluate('log');
  const sum = (axis) => deltas.reduce((total, delta) => total + delta[axis], 0);
  assertNear([sum(0), sum(1)], [260, 100], 1);
  const isPressed = () => page.evaluate('shown.game.keyboard.isPressed("KeyW")');
  await page.keyboard.down('w');
  assert.equal(await isPressed(), true);
  await page.keyboard.up('w');
  await page.evaluate('shown.widget.step(0)');
  assert.equal(await isPressed(), false);
});
