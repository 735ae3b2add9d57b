import { readFileSync } from 'node:fs';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { ROOT } from '../../support/site.mjs';
import { go, type StaticSite, type WatchedPage } from './static-site.js';
import { buttonOf, editorOf, nextFrame, plainGame, replaceCode, stageColor } from './visitor.js';

const ID = 'basics/bouncing-square';
const OLD_LINK = readFileSync(`${ROOT}/test/fixtures/playground/link-v1.txt`, 'utf8').trim();

export function testLinks(site: StaticSite): void {
  let page: WatchedPage;
  beforeAll(async () => {
    page = await site.open(ID, { permissions: ['clipboard-read', 'clipboard-write'] });
  });
  afterAll(() => page.context().close());

  test('a link holds the code, runs only when asked, and leaves the draft of its example alone', async () => {
    await page.clock.install();
    await replaceCode(page, `${plainGame('#ff00ff')} // ünï 🔥`);
    await buttonOf(page, 'Share').click();
    const link = await page.getByLabel('Link', { exact: true }).inputValue();
    expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(link);
    await replaceCode(page, '// my draft');

    await page.goto(link);
    await buttonOf(page, 'Run this code').waitFor();
    expect(await editorOf(page).textContent()).toContain('ünï 🔥');
    // Neither to type in it nor to reset it is a yes.
    await editorOf(page).press('Enter');
    await page.clock.fastForward(5000);
    await buttonOf(page, 'Reset').click();
    await replaceCode(page, plainGame('#00ffff'));
    await page.clock.fastForward(5000);
    expect(await page.locator('iframe').count()).toBe(0);

    await page.reload();
    await nextFrame(page, () => buttonOf(page, 'Run this code').click());
    await expect.poll(() => stageColor(page)).toEqual([0, 255, 255]);
    await nextFrame(page, () => buttonOf(page, 'Reset').click());
    await expect.poll(() => stageColor(page)).toEqual([255, 0, 255]);

    await go(page, ID);
    expect(await editorOf(page).textContent()).toBe('// my draft');
  });

  test('a link of version 1 still opens and runs', async () => {
    page.errors.length = 0;
    await go(page, OLD_LINK);
    const frame = await nextFrame(page, () => buttonOf(page, 'Run this code').click());
    expect(await page.getByRole('tab').allTextContents()).toEqual(['retired.ts', 'colors.ts']);
    await expect.poll(() => stageColor(page)).toEqual([0x12, 0x34, 0x56]);
    expect(await frame.locator('#panel').textContent()).toBe('Grüße 🔥, 64 px');
    expect(page.errors).toEqual([]);
  });

  test('a link that was cut short says so, above the gallery', async () => {
    await go(page, OLD_LINK.slice(0, -9));
    expect(await page.getByRole('alert').textContent()).toContain('This link is damaged');
    expect(await page.locator('#cards a').first().isVisible()).toBe(true);
  });
}
