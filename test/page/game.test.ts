import { afterAll, beforeAll, expect, test } from 'vitest';
import { openPlayground } from '../support/playground.mjs';

const PHONE = { viewport: { width: 390, height: 700 } };
let playground: Awaited<ReturnType<typeof openPlayground>>;
beforeAll(async () => {
  playground = await openPlayground();
});
afterAll(() => playground.close());

/** Opens the game with its loop held still, so that time passes only in `play`, the same on any machine. */
async function open(options) {
  const page = await playground.open('game/survivor', { ...PHONE, ...options });
  await page.evaluate(() => {
    const nextFrame = requestAnimationFrame.bind(window);
    window.requestAnimationFrame = () => 0;
    return new Promise((resolve) => nextFrame(() => nextFrame(resolve)));
  });
  return page;
}

/** Plays for some seconds, or until a menu opens. Only the last frame is drawn, to spare a software GPU. */
function play(page, seconds) {
  return page.evaluate((seconds) => {
    const { menu } = game;
    game.isVisible = false;
    for (let time = 0; time < seconds && game.menu === menu; time += 0.05) widget.step(0.05);
    game.isVisible = true;
    widget.step(0);
    const { player, horde, time, kills } = game.world;
    const { x, y, health, level, charge } = player;
    const [overlay] = game.overlays.activeOverlays;
    return { x, y, health, level, charge, time, kills, moths: horde.childCount, overlay, hasCards: !!game.menu?.cards };
  }, seconds);
}

/** Holds the keys that lead to the nearest ember for a moment. With none about, it backs away from the moths. */
async function gather(page) {
  const { x, y } = await page.evaluate(() => {
    const { player, children, horde } = game.world;
    const [ember] = children
      .filter(({ kind }) => kind === 'ember')
      .sort((a, b) => a.distance(player) - b.distance(player));
    return ember?.position.minus(player.position) ?? player.position.minus((horde.nearest(90) ?? player).position);
  });
  const keys = [x > 20 && 'KeyD', x < -20 && 'KeyA', y > 20 && 'KeyS', y < -20 && 'KeyW'].filter(Boolean);
  for (const key of keys) await page.keyboard.down(key);
  const state = await play(page, 0.5);
  for (const key of keys) await page.keyboard.up(key);
  return state;
}

/** Stands still, and takes what is offered, until the game is over. */
async function standStill(page, takeCard) {
  let state = await play(page, 0);
  for (let i = 0; i < 100 && !state.overlay; i++) {
    state = await play(page, state.hasCards ? 0.5 : 30);
    if (state.hasCards) await takeCard();
  }
  return state;
}

test('the keyboard plays it from the title, through a pause and an upgrade, to game over and a restart', async () => {
  const page = await open();
  await page.getByRole('heading', { name: 'Last Light', level: 2 }).waitFor();
  await page.keyboard.press('Enter');
  await page.keyboard.down('ArrowRight');
  const moved = await play(page, 1);
  await page.keyboard.up('ArrowRight');
  expect(moved).toMatchObject({ overlay: undefined, y: 0, health: 100 });
  expect(moved.x).toBeGreaterThan(100);
  expect(moved.moths).toBeGreaterThan(10);

  await page.keyboard.press('Escape');
  await page.getByRole('button', { name: 'Resume' }).waitFor();
  expect(await page.evaluate(() => game.paused)).toBe(true);
  for (const key of ['ArrowUp', 'Enter']) await page.keyboard.press(key);
  expect(await page.evaluate(() => game.sounds.audio.muted)).toBe(true);
  for (const key of ['ArrowDown', 'Enter']) await page.keyboard.press(key);
  expect(await page.evaluate(() => game.paused)).toBe(false);

  await play(page, 6);
  await page.keyboard.press('Space');
  let state = await play(page, 0.5);
  expect(state.charge).toBeLessThan(0.2);
  for (let i = 0; i < 80 && !state.hasCards; i++) state = await gather(page);
  expect(state).toMatchObject({ hasCards: true, level: 1 });
  expect((await play(page, 1)).time).toBe(state.time);
  const second = await page.evaluate(() => game.menu.cards[1].upgrade.name);
  for (const key of ['ArrowDown', 'Enter']) await page.keyboard.press(key);
  expect(await page.evaluate(() => game.world.player.taken.map(({ name }) => name))).toEqual([second]);

  const end = await standStill(page, () => page.keyboard.press('Enter'));
  expect(end).toMatchObject({ overlay: 'GameOver', health: 0 });
  expect(await page.locator('#stage').textContent()).toContain(`${end.kills.toLocaleString('en')} moths singed`);

  await page.keyboard.press('Enter');
  const again = await play(page, 0.2);
  expect(again).toMatchObject({ overlay: undefined, x: 0, health: 100, level: 1, kills: 0 });
  expect(again.time).toBeLessThan(1);
  expect(page.errors).toEqual([]);
  await page.close();
}, 180_000);

test('fingers start it, steer with the stick, flare, take a card and pause', async () => {
  const page = await open({ hasTouch: true, isMobile: true });
  await page.getByRole('button', { name: 'Play', exact: true }).tap();
  await play(page, 0.1);
  const box = await page.locator('#stage').boundingBox();
  const placeOf = async (component) => {
    const { x, y } = await page.evaluate(`${component}.absoluteCenter`);
    return { x: box.x + x, y: box.y + y };
  };
  const tap = async (component) => page.touchscreen.tap(...Object.values(await placeOf(component)));

  const session = await page.context().newCDPSession(page);
  const touch = (type, ...touchPoints) => session.send('Input.dispatchTouchEvent', { type, touchPoints });
  const stick = await placeOf('game.controls.stick');
  await touch('touchStart', stick);
  await touch('touchMove', { x: stick.x, y: stick.y - 50 });
  await page.waitForFunction(() => game.controls.stick.intensity > 0.9, null, { polling: 20 });
  expect((await play(page, 1)).y).toBeLessThan(-100);
  await touch('touchEnd');

  await tap('game.controls.flare');
  expect((await play(page, 0.1)).charge).toBeLessThan(0.2);

  await page.evaluate(() => game.offerUpgrades());
  await play(page, 0.1);
  await play(page, 0.6);
  await tap('game.menu.cards[2]');
  expect(await play(page, 0.1)).toMatchObject({ level: 2, hasCards: false });

  await tap('game.controls.pause');
  await page.getByRole('button', { name: 'Resume' }).tap();
  expect(await page.evaluate(() => [game.paused, game.overlays.activeOverlays])).toEqual([false, []]);
  expect(page.errors).toEqual([]);
  await page.close();
}, 180_000);

test('a gamepad works the menus and the flame, and the late horde is a spread crowd of over 10,000', async () => {
  const page = await open();
  // No browser can be given a real pad by a test, so this one stands in for the browser's list.
  await page.evaluate(() => {
    window.pad = { connected: true, axes: [0, 0, 0, 0], buttons: [] };
    navigator.getGamepads = () => [pad];
  });
  const press = async (index) => {
    for (const pressed of [true, false]) {
      await page.evaluate((change) => Object.assign(pad.buttons, change), { [index]: { pressed } });
      await play(page, 0);
    }
  };
  const [A, START, DOWN] = [0, 9, 13];
  await press(A);
  await page.evaluate(() => pad.axes.splice(0, 1, -1));
  expect((await play(page, 1)).x).toBeLessThan(-100);
  await press(START);
  expect((await play(page, 0)).overlay).toBe('Pause');
  await page.evaluate(() => pad.axes.fill(0));
  await press(DOWN);
  await press(A);
  expect(await play(page, 0.1)).toMatchObject({ overlay: undefined, x: 0 });

  await page.evaluate(() => Object.assign(game.world, { time: 235 }).time);
  expect((await play(page, 7)).moths).toBeGreaterThan(10_000);
  const cells = await page.evaluate(
    () => new Set(game.world.horde.children.map(({ x, y }) => `${Math.round(x / 20)} ${Math.round(y / 20)}`)).size,
  );
  expect(cells).toBeGreaterThan(4000);
  expect(page.errors).toEqual([]);
  await page.close();
}, 180_000);
