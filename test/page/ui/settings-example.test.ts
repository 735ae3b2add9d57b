import { expect, onTestFinished, test } from 'vitest';
import { openPlayground } from '../../support/playground.mjs';

test('the settings example is worked by mouse, touch and keys', async () => {
  const playground = await openPlayground();
  onTestFinished(playground.close);
  const page = await playground.open('interface/settings', { hasTouch: true, viewport: { width: 1150, height: 760 } });
  const devtools = await page.context().newCDPSession(page);
  const firefly = (name: string) => page.evaluate((key) => game.firefly[key], name);
  const press = async (...keys: string[]) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  const frames = () =>
    page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
  /** A point of a control: its middle, or `inset` from its right end. */
  const pointOf = async (role, name, inset?: number): Promise<[number, number]> => {
    const { x, y, width, height } = await page.locator('#stage').getByRole(role, { name }).boundingBox();
    return [x + width - (inset ?? width / 2), y + height / 2];
  };
  const swipe = async ([x, y]: number[], dx: number, dy: number) => {
    const touch = (type, ...touchPoints) => devtools.send('Input.dispatchTouchEvent', { type, touchPoints });
    await touch('touchStart', { x, y });
    for (const share of [0.5, 1]) await touch('touchMove', { x: x + share * dx, y: y + share * dy });
    // At rest, so that it is no fling.
    await page.waitForTimeout(150);
    await touch('touchEnd');
    await frames();
  };

  await page.mouse.click(...(await pointOf('switch', 'Glow')));
  await page.mouse.move(...(await pointOf('slider', 'Speed', 150)));
  await page.mouse.down();
  await page.mouse.move(1100, 50, { steps: 2 });
  await page.mouse.up();
  expect([await firefly('glows'), await firefly('speed')]).toEqual([false, 500]);

  const x = await firefly('x');
  await page.touchscreen.tap(...(await pointOf('textbox', 'Name', 10)));
  await press('End');
  await page.keyboard.type(' wasd');
  expect([await firefly('nickname'), await firefly('x'), await firefly('y')]).toEqual(['Ember wasd', x, 0]);

  // Along a slider a finger slides it, and across one it scrolls the list.
  const onSpeed = await pointOf('slider', 'Speed', 150);
  await swipe(onSpeed, -120, 6);
  expect([await firefly('speed'), await pointOf('slider', 'Speed', 150)]).toEqual([100, onSpeed]);
  await swipe(onSpeed, 4, -40);
  expect(await firefly('speed')).toBe(100);
  expect((await pointOf('slider', 'Speed'))[1]).toBeLessThan(onSpeed[1] - 20);

  await press('ArrowRight', ...Array(6).fill('ArrowDown'));
  const focused = page.locator('#stage :focus');
  expect([await firefly('speed'), await focused.textContent()]).toEqual([110, 'Up, keyboard: W']);
  await press('Enter', 'ArrowUp');
  await expect.poll(() => focused.textContent()).toMatch(/^Up, keyboard: (↑|Up|Arrow)/);

  await page.mouse.click(...(await pointOf('button', 'Reset')));
  await page.getByRole('dialog').waitFor();
  await press('Escape');
  expect([await focused.textContent(), await page.evaluate(() => game.screen.isOpen)]).toEqual(['Reset', true]);

  await page.touchscreen.tap(...(await pointOf('button', 'Done')));
  await frames();
  await page.keyboard.down('ArrowUp');
  await expect.poll(() => firefly('y')).toBeLessThan(0);
  await page.keyboard.up('ArrowUp');

  await press('Escape');
  await page.mouse.click(...(await pointOf('button', 'Reset')));
  await page.mouse.click(...(await pointOf('button', 'Reset all')));
  await expect.poll(() => firefly('nickname')).toBe('Ember');
  expect(await page.evaluate(() => game.actions.label('up', 'keyboard'))).toBe('W');
  expect(page.errors).toEqual([]);
});
