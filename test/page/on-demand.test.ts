// The code for input handlers, overlays and debug drawing, which a running game fetches when it first needs it.
import type { Route } from 'playwright';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { screenshotPixels, startSite } from '../support/site.mjs';

const SCRIPT = '**/widgets/interaction.ts*';
let site: Awaited<ReturnType<typeof startSite>>;

beforeAll(async () => {
  site = await startSite();
});
afterAll(() => site.close());

/** A page whose request for that code goes to `route`. `page.fetches` counts those. */
async function open(route = (request) => request.continue()) {
  const page = Object.assign(await site.open(), { fetches: 0 });
  await page.route(SCRIPT, (request) => [page.fetches++, route(request)]);
  await page.evaluate(() => {
    const { Anchor, FlameGame, GameWidget, RectangleComponent } = flamelet;
    window.log = [];
    window.box = new RectangleComponent({ position: { x: 100, y: 100 }, size: { x: 50, y: 50 } });
    window.start = async (options) => {
      window.game = new FlameGame();
      game.camera.viewfinder.anchor = Anchor.topLeft;
      game.world.add(box);
      await new GameWidget({ game, parent: document.body, ...options }).ready;
      await game.ready();
    };
  });
  return page;
}

test('a game that only draws and polls keys never fetches it', async () => {
  const page = await open();
  await page.evaluate(() => start());
  await page.mouse.click(120, 120);
  await page.keyboard.down('KeyW');
  expect(await page.evaluate(() => game.keyboard.isPressed('KeyW'))).toBe(true);
  expect([page.fetches, page.errors]).toEqual([0, []]);
});

test('ready waits for it when the game starts with a handler or an overlay', async () => {
  const slowly = (request) => setTimeout(() => request.continue(), 300);
  const tapped = await open(slowly);
  const taps = await tapped.evaluate(async () => {
    box.onTapDown = ({ localPosition }) => log.push(String(localPosition));
    await start();
    document.querySelector('canvas').dispatchEvent(new PointerEvent('pointerdown', { clientX: 110, clientY: 120 }));
    return log;
  });
  const covered = await open(slowly);
  const menus = await covered.evaluate(async () => {
    await start({ overlayBuilderMap: { menu: () => document.createElement('menu') }, initialActiveOverlays: ['menu'] });
    return document.querySelectorAll('menu').length;
  });
  expect([taps, menus]).toEqual([['(10, 20)'], 1]);
});

test('a first handler that comes later gets the taps and keys from while it was on its way', async () => {
  let held: Route;
  const page = await open((request) => (held = request));
  await page.evaluate(async () => {
    await start();
    class Button extends flamelet.PositionComponent {
      onTapUp = ({ localPosition }) => log.push(String(localPosition));
      onKeyDown = ({ code }) => log.push(code);
    }
    await box.add(new Button({ size: box.size })).mounted;
  });
  await page.mouse.click(110, 120);
  await page.keyboard.press('KeyA');
  await expect.poll(() => held).toBeDefined();
  expect(await page.evaluate(() => log)).toEqual([]);
  await held.continue();
  expect(await page.evaluate(() => game.ready().then(() => log))).toEqual(['(10, 20)', 'KeyA']);
  expect([page.fetches, page.errors]).toEqual([1, []]);
});

test('debug drawing appears when it arrives, also in a game that has paused meanwhile', async () => {
  const page = await open((request) => setTimeout(() => request.continue(), 300));
  await page.evaluate(async () => {
    await start();
    Object.assign(box, { debugMode: true, debugPaint: new flamelet.Paint({ color: 'red' }) });
    await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
    game.paused = true;
    await game.ready();
  });
  const { data, width } = await screenshotPixels(page);
  expect([...data.subarray(4 * (120 * width + 120)).subarray(0, 3)]).toEqual([255, 0, 0]);
});

test('if it cannot be fetched, the player is told', async () => {
  const page = await open((request) => request.abort());
  await page.evaluate(() => {
    box.onTapDown = () => {};
    return start();
  });
  expect(await page.getByRole('alert').textContent()).toMatch(/interaction\.ts/);
});
