import { afterAll, beforeAll, expect, test } from 'vitest';
import { openPlayground } from '../../support/playground.mjs';

let playground: Awaited<ReturnType<typeof openPlayground>>;
beforeAll(async () => {
  playground = await openPlayground();
});
afterAll(() => playground.close());

test('the title, a level and its pause menu are played by mouse, touch and keys', async () => {
  const page = await playground.open('interface/scenes', { hasTouch: true, viewport: { width: 480, height: 700 } });
  await page.evaluate(() => game.pauseEngine());
  await page.locator('#stage').scrollIntoViewIfNeeded();
  /** Lets loads and transitions end, and gives the stack. */
  const settled = () =>
    page.evaluate(async () => {
      await game.ready();
      game.updateTree(1);
      widget.step(0);
      return game.router.stack.map(({ name }) => name ?? 'question').join(' ');
    });
  const heroX = () => page.evaluate(() => game.world.hero.x);
  const spotOf = (text) =>
    page.evaluate((text) => {
      const button = game.descendants().find((one) => one.text === text && one.onPressed);
      const { x, y } = button.absoluteCenter.clone().add(widget.canvas.getBoundingClientRect());
      return [x, y];
    }, text);
  const click = async (text) => page.mouse.click(...(await spotOf(text))).then(settled);
  const tap = async (text) => page.touchscreen.tap(...(await spotOf(text))).then(settled);
  const press = (key) => page.keyboard.press(key).then(settled);
  expect(await settled()).toBe('title');

  expect(await click('How to play')).toBe('title help');
  expect(await tap('Back')).toBe('title');
  expect(await tap('Play')).toBe('level/1');
  const { x, y, width, height } = await page.locator('#stage').boundingBox();
  await page.touchscreen.tap(x + width / 2 - 100, y + height / 2);
  await settled();
  expect(await heroX()).toBeCloseTo(-100, -0.5);

  // Neither the key that is held nor a click beside the menu moves the hero, then or after the pause.
  const before = await heroX();
  await page.keyboard.down('ArrowLeft');
  expect(await press('Escape')).toBe('level/1 pause');
  await page.mouse.click(x + 10, y + height / 2);
  expect(await click('Pause')).toBe('level/1 pause');
  await page.keyboard.up('ArrowLeft');
  expect(await press('Escape')).toBe('level/1');
  expect(await heroX()).toBe(before);

  expect(await click('Pause')).toBe('level/1 pause');
  expect(await tap('Restart')).toBe('level/1');
  expect(await heroX()).toBe(0);

  await page.evaluate(() => {
    for (const { position } of game.world.embers) {
      game.world.hero.position = position;
      widget.step(0);
    }
  });
  expect(await settled()).toBe('level/2');
  expect(await tap('Pause')).toBe('level/2 pause');
  expect(await click('Quit')).toBe('level/2 pause question');
  expect(await press('Escape')).toBe('level/2 pause');
  expect(await press('Enter')).toBe('level/2 pause question');
  await page.keyboard.press('ArrowDown');
  expect(await press('Enter')).toBe('title');
  expect(await press('Enter')).toBe('level/1');
  expect(page.errors).toEqual([]);
});
