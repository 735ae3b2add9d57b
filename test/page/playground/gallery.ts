import { expect, onTestFinished, test } from 'vitest';
import { listExamples } from '../../../playground/plugins/listings.mjs';
import { go, ready, type StaticSite } from './static-site.js';

export function testGallery(site: StaticSite): void {
  test('the playground opens on a card with a picture for each example, which fit a phone', async () => {
    const page = await site.open('', { viewport: { width: 320, height: 640 } });
    onTestFinished(() => page.context().close());
    await page.locator('#cards a').first().waitFor();
    const cards = await page.locator('#cards a').evaluateAll((links) =>
      Promise.all(
        links.map(async (link) => {
          const image = Object.assign(link.querySelector('img'), { loading: 'eager' });
          await image.decode().catch(() => {});
          return [link.hash.slice(1), image.naturalWidth >= 480 ? 'picture' : 'run node scripts/gallery-pictures.mjs'];
        }),
      ),
    );
    expect(Object.fromEntries(cards)).toEqual(Object.fromEntries(listExamples().map(({ id }) => [id, 'picture'])));
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);

    await go(page, 'no/<b>such</b>');
    expect(await page.getByRole('alert').textContent()).toMatch(/^There is no example “no\/.*such/);

    // Below the fold, the editor is not even downloaded.
    await page.setViewportSize({ width: 320, height: 400 });
    site.requests.length = 0;
    await go(page, 'basics/bouncing-square');
    await ready(page, 'basics/bouncing-square');
    await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))));
    expect(site.requests.filter((path) => /workbench|sandbox|inspector/.test(path))).toEqual([]);
    await page.locator('#source').scrollIntoViewIfNeeded();
    await page.getByRole('textbox', { name: 'Code' }).waitFor();
    expect(site.requests.filter((path) => /workbench|sandbox/.test(path))).toEqual([
      expect.stringMatching('workbench'),
    ]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
    expect(page.errors).toEqual([]);
  });

  test('the keyboard leads from the gallery to an example, its inspector, its divider, its code and back', async () => {
    const page = await site.open('');
    onTestFinished(() => page.context().close());
    const tabTo = async (selector: string, key = 'Tab') => {
      const hasFocus = () => page.evaluate((selector) => document.activeElement.matches(selector), selector);
      for (let i = 0; i < 60 && !(await hasFocus()); i++) await page.keyboard.press(key);
      expect(await hasFocus(), selector).toBe(true);
    };
    await tabTo('[href="#basics/bouncing-square"]');
    await page.keyboard.press('Enter');
    await ready(page, 'basics/bouncing-square');
    await page.evaluate(() => game.pauseEngine());
    await page.locator('.cm-editor').waitFor();

    await page.getByLabel('Inspect', { exact: true }).press('Space');
    await page.locator('#inspector').getByText('Bounce').first().waitFor();
    await page.keyboard.press('Space');
    expect(await page.locator('#inspector').count()).toBe(0);

    await tabTo('#divider');
    const width = async () => (await page.locator('#source').boundingBox()).width;
    const before = await width();
    await page.keyboard.down('ArrowLeft');
    expect([await width(), await page.evaluate(() => game.keyboard.isPressed('ArrowLeft'))]).toEqual([
      before + 20,
      false,
    ]);
    await page.keyboard.up('ArrowLeft');

    // Tab indents, so Escape is the way out.
    await tabTo('.cm-content');
    await page.keyboard.press('Escape');
    await tabTo('nav a:first-child', 'Shift+Tab');
    await page.keyboard.press('Enter');
    await page.locator('#cards [href="#basics/bouncing-square"]:focus').waitFor();
    expect([await page.locator('canvas').count(), await page.locator('#cards mark').count()]).toEqual([0, 0]);
    expect(page.errors).toEqual([]);
  });
}
