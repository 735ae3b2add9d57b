import { existsSync, readdirSync } from 'node:fs';
import type { Browser } from 'playwright';
import { build, type PreviewServer, preview } from 'vite';
import { afterAll, beforeAll, expect, test } from 'vitest';
import config from '../../playground/vite.config.mjs';
import { launch, openPage, ROOT, screenshotPixels } from '../support/site.mjs';

const ids = readdirSync(`${ROOT}/playground/examples`, { recursive: true })
  .map((file) => file.replaceAll('\\', '/'))
  .filter((file) => /^[^/]+\/[^/]+\.ts$/.test(file))
  .map((file) => file.slice(0, -3));
const CHOPPER = `${ROOT}/../shared/samples/aseprite/chopper.png`;
let server: PreviewServer;
let browser: Browser;

// The built files, served from under a path that the build knew nothing of.
beforeAll(async () => {
  const built = {
    ...config,
    configFile: false,
    logLevel: 'error',
    // With the development warnings, as under `npm start`.
    resolve: { ...config.resolve, conditions: ['module', 'browser', 'development'] },
    build: { ...config.build, outDir: `${ROOT}/node_modules/.cache/gallery`, emptyOutDir: true },
  };
  await build(built);
  server = await preview({ ...built, base: '/some/where/', preview: { host: '127.0.0.1', port: 0 } });
  browser = await launch();
}, 300_000);
afterAll(() => Promise.all([browser?.close(), server?.close()]));

async function open(id, options) {
  const page = await openPage(browser, `${server.resolvedUrls.local[0]}#${id}`, options);
  await page.waitForSelector(`body[data-ready="${id}"]`, { timeout: 60_000 }).catch(() => {
    throw new Error(`${id} did not start: ${page.errors.join('\n')}`);
  });
  return page;
}

async function warningsOf(page) {
  return (await page.consoleMessages()).map((message) => message.text()).filter((text) => text.startsWith('Flamelet:'));
}

test.each(ids)('%s draws, with no error or warning, also in debug mode and at phone width', async (id) => {
  const page = await open(id, { viewport: { width: 390, height: 760 } });
  const colors = await page.evaluate(() => {
    game.paused = true;
    for (let i = 0; i < 4; i++) widget.step(0.1);
    const { width, height } = widget.canvas;
    const context = new OffscreenCanvas(width, height).getContext('2d');
    context.drawImage(widget.canvas, 0, 0);
    game.debugMode = true;
    widget.step(0);
    // Long enough for the warnings that give a component time, and with no drawing.
    game.paused = false;
    for (let i = 0; i < 25; i++) game.updateTree(0.1);
    game.paused = true;
    return new Set(new Uint32Array(context.getImageData(0, 0, width, height).data.buffer)).size;
  });
  expect(colors).toBeGreaterThan(4);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(390);
  expect(await page.locator('#source').textContent()).toContain('export default');
  expect(page.errors).toEqual([]);
  expect(await warningsOf(page)).toEqual([]);
  await page.close();
});

test('a mistake in an example would be reported', async () => {
  const page = await open('basics/bouncing-square');
  await page.evaluate(() => Object.assign(game, { onTapdown() {} }) && widget.step(0));
  await expect.poll(() => warningsOf(page)).toEqual([expect.stringContaining('Did you mean onTapDown?')]);
  await page.close();
});

test('the gallery works from the keyboard, and leaves one canvas', async () => {
  const page = await open('basics/bouncing-square', { viewport: { width: 1400, height: 800 } });
  const target = '#camera/split-screen';
  for (let i = 0; i < 60 && (await page.evaluate(() => document.activeElement.hash)) !== target; i++)
    await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await page.waitForSelector('body[data-ready="camera/split-screen"]');
  expect(
    await page.locator('#stage canvas[width]').evaluateAll((all) => all.filter((canvas) => canvas.width > 500).length),
  ).toBe(1);
  await page.close();
});

test.for([
  ['its own sheet', `${ROOT}/playground/public/assets/images/meadow.png`],
  ['an Aseprite export', CHOPPER],
])('the storm flies %s when given one, in one draw call', async ([, file], { skip }) => {
  skip(!existsSync(file), 'The sample files are not here.');
  const page = await open('basics/sprite-storm');
  await page.getByLabel('Sprites').fill('1000');
  await page.evaluate(() => [game.pauseEngine(), widget.step(0), widget.step(0)]);
  const before = await screenshotPixels(page.locator('#stage'));
  await page.getByLabel('Your sheet').setInputFiles(file);
  await page.waitForFunction(() => game.world.firstChild().animation.frames.length === 4);
  expect(
    await page.evaluate(() => [widget.step(0), widget.stats.drawCalls, game.world.children.length].slice(1)),
  ).toEqual([1, 1000]);
  expect((await screenshotPixels(page.locator('#stage'))).data.equals(before.data)).toBe(false);
  await page.close();
});
