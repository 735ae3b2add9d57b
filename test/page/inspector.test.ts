import { expect, onTestFinished, test } from 'vitest';
import { startSite } from '../support/site.mjs';

test('real clicks and keys pick and edit a scaled, zoomed game, under a policy that forbids inline styles', async () => {
  const policy = "default-src 'self'; img-src data:";
  const site = await startSite({ server: { headers: { 'Content-Security-Policy': policy } } });
  onTestFinished(site.close);
  const page = await site.open({ deviceScaleFactor: 1.5 });
  // A string, so that the test runner leaves the import alone.
  await page.evaluate('import("/src/inspector/index.ts").then((module) => Object.assign(window, module))');
  await page.evaluate(async () => {
    const { FlameGame, GameWidget, RectangleComponent } = window.flamelet;
    const [parent, dock] = [0, 0].map(() => document.body.appendChild(document.createElement('div')));
    parent.style.cssText =
      'width:101px;height:101px;zoom:2;transform:translate(10px,10px) scale(1.5);transform-origin:0 0';
    dock.style.cssText = 'position:absolute;top:0;right:0;width:320px';
    const game = new FlameGame();
    const heard = [];
    const hero = game.world.add(new RectangleComponent({ position: { x: 9.5, y: 9.5 }, size: { x: 10, y: 10 } }));
    hero.onTapDown = () => heard.push('tap');
    game.onKeyDown = ({ code }) => heard.push(code);
    const widget = new GameWidget({ game, parent, autoStart: false });
    // Before it is ready.
    Object.assign(window, { hero, heard, inspector: new window.Inspector({ widget, parent: dock }) });
    await widget.ready;
  });
  await page.getByRole('button', { name: 'Pick' }).click();
  // The hero covers 60 to 70 of the canvas, which is 200 to 230 of the page.
  await page.mouse.click(197, 215);
  expect(await page.evaluate(() => window.inspector.selected)).toBe(null);
  await page.mouse.click(203, 215);
  const outline = await page.locator('polygon').evaluate((shape) => shape.getBoundingClientRect().toJSON());
  for (const side of ['left', 'top']) expect(Math.abs(outline[side] - 200)).toBeLessThan(3);
  const row = page.getByRole('treeitem', { selected: true });
  expect([await row.textContent(), (await row.boundingBox()).height]).toEqual(['RectangleComponent10, 10', 22]);

  await page.keyboard.press('Escape');
  await page.keyboard.type('rect');
  expect(await page.getByRole('treeitem').count()).toBe(1);
  await page.getByRole('textbox', { name: 'width' }).fill('30');
  await page.keyboard.press('Tab');
  await page.mouse.click(260, 215);
  await page.keyboard.down('w');
  await page.getByRole('button', { name: 'Step' }).click();
  expect(await page.evaluate(() => window.hero.game.keyboard.isPressed('KeyW'))).toBe(true);
  expect(await page.evaluate(() => [window.hero.width, window.heard])).toEqual([30, ['tap', 'KeyW']]);
  expect(page.errors).toEqual([]);
});
