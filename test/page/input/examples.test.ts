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

test('gear is moved in the inventory by mouse, touch and keys, and what does not fit goes back', async () => {
  const page = await playground.open('interface/inventory', { hasTouch: true, viewport: { width: 700, height: 700 } });
  await page.evaluate(() => game.pauseEngine());
  await page.locator('#stage').scrollIntoViewIfNeeded();
  // The hero's head, weapon, body, shield and feet, and then the bag.
  const spots = await page.evaluate(() => {
    const corner = widget.canvas.getBoundingClientRect();
    return game.slots
      .map(({ position }) => game.camera.localToGlobal(position).add(corner))
      .map(({ x, y }) => ({ x, y }));
  });
  /** What is drawn in some slots, once all has settled. */
  const shown = (...slots) =>
    page.evaluate((slots) => {
      for (let i = 0; i < 2; i++) widget.step(0.2);
      const isIn = (item, i) => item.gear && item.position.distanceTo(game.slots[i].position) < 0.01;
      return slots.map((i) => game.world.children.find((item) => isIn(item, i))?.gear.name ?? '');
    }, slots);
  const drag = async (from, to) => {
    await page.mouse.move(from.x, from.y);
    await page.mouse.down();
    await page.mouse.move(to.x, to.y, { steps: 3 });
    const states = await page.evaluate(() =>
      game.slots.map(({ zone }) => zone.state).filter((state) => state !== 'idle'),
    );
    await page.mouse.up();
    return states;
  };
  expect(await drag(spots[6], spots[1])).toEqual(['accepting']);
  expect(await shown(1, 6)).toEqual(['Ember blade', 'Iron sword']);
  expect(await drag(spots[13], spots[0])).toEqual(['refusing']);
  expect(await drag(spots[7], { x: spots[7].x, y: 2 })).toEqual([]);
  expect(await shown(0, 13, 7)).toEqual(['', 'Ruby', 'Kite shield']);

  const session = await page.context().newCDPSession(page);
  const touch = (type, ...touchPoints) => session.send('Input.dispatchTouchEvent', { type, touchPoints });
  await touch('touchStart', spots[7]);
  await touch('touchMove', spots[3]);
  await touch('touchEnd');
  expect(await shown(3, 7)).toEqual(['Kite shield', '']);

  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await press('ArrowRight', 'ArrowUp', 'Space', 'ArrowLeft', 'ArrowDown', 'Enter');
  expect(await page.locator('#stage [role=status]').textContent()).toContain(
    'Knight’s helm does not fit the body slot',
  );
  await press('ArrowUp', 'Enter', 'ArrowDown', 'Space', 'ArrowRight', 'Escape');
  expect(await shown(0, 5, 2)).toEqual(['Knight’s helm', '', 'Leather jerkin']);
  expect(page.errors).toEqual([]);
  await page.close();
});
