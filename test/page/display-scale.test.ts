import { afterAll, beforeAll, expect, test } from 'vitest';
import { launch, openPage, screenshotPixels, serve } from '../support/site.mjs';

let server: Awaited<ReturnType<typeof serve>>;
let browser: Awaited<ReturnType<typeof launch>>;
beforeAll(async () => {
  // An emulated scale factor does not snap boxes to the display's pixels, so this is a real one.
  [server, browser] = await Promise.all([serve(), launch('--force-device-scale-factor=1.25', '--window-size=900,400')]);
});
afterAll(() => Promise.all([browser.close(), server.close()]));

test('at a display scale of 1.25 the buffer is the pixels that the canvas covers, wherever it moves', async () => {
  const page = await openPage(browser, `${server.url}test/support/blank.html`, { viewport: null });
  await page.evaluate(async () => {
    const { Game, GameWidget, Paint, Rect } = flamelet;
    const place = (top) => {
      const parent = document.body.appendChild(document.createElement('div'));
      parent.style.cssText = `position:absolute;left:50px;top:${top}px;width:750px;height:40px`;
      return parent;
    };
    const game = new Game();
    window.resizes = 0;
    game.onGameResize = () => resizes++;
    game.render = (canvas) => {
      const pixel = 750 / widget.canvas.width;
      for (let x = 0; x < 940; x += 2) canvas.drawRect(Rect.fromLTWH(x * pixel, 0, pixel, 40), new Paint());
    };
    window.box = place(0);
    window.widget = new GameWidget({ game, parent: box, autoStart: false });
    window.fixed = new GameWidget({ game: new Game(), parent: place(80), autoStart: false, pixelRatio: 1.25 });
    await Promise.all([widget.ready, fixed.ready]);
  });
  const state = () => page.evaluate(() => [widget.canvas.width, widget.canvas.height, fixed.canvas.width, resizes]);
  await expect.poll(state, { timeout: 20_000 }).toEqual([937, 50, 938, 1]);
  const { data, width } = await screenshotPixels(page);
  const row = Array.from({ length: 937 }, (_, x) => data[(20 * width + 63 + x) * 4]);
  expect(row.filter((red, x) => Math.abs(red - (x % 2 ? 0 : 255)) > 8)).toEqual([]);

  await page.evaluate(() => box.style.setProperty('left', '48px'));
  await expect.poll(state, { timeout: 20_000 }).toEqual([938, 50, 938, 1]);
  expect(page.errors).toEqual([]);
});
