import { afterAll, beforeAll, expect, test } from 'vitest';
import { openPlayground } from '../../support/playground.mjs';

let playground: Awaited<ReturnType<typeof openPlayground>>;
beforeAll(async () => {
  playground = await openPlayground();
});
afterAll(() => playground.close());

test('the robot runs while its button is held, and the stats panel follows the example', async () => {
  const page = await playground.open('input/robot');
  const clock = () => page.evaluate(() => [widget.step(0.01), game.robot.elapsed][1]);
  const { x, y, width, height } = await page.locator('#stage').boundingBox();
  await page.mouse.click(x + 20, y + 20);
  expect(await clock()).toBe(0);
  await page.mouse.move(x + width / 2, y + height / 2 + 90);
  await page.mouse.down();
  expect(await clock()).toBeGreaterThan(0);
  await page.mouse.up();
  expect(await clock()).toBe(await clock());

  await page.evaluate(() => Object.assign(location, { hash: '#input/overlays' }).hash);
  await page.click('#stage >> text=Pause');
  expect(await page.evaluate(() => game.paused)).toBe(true);
  await page.keyboard.press('Escape');
  expect(await page.evaluate(() => [game.paused, game.overlays.activeOverlays])).toEqual([false, ['Hud']]);
  expect(await page.locator('main summary', { hasText: 'draw call' }).count()).toBe(1);
  expect(page.errors).toEqual([]);
});
