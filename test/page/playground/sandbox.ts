import { readFileSync } from 'node:fs';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { listExamples, listLibraries } from '../../../playground/plugins/listings.mjs';
import { ROOT } from '../../support/site.mjs';
import { EXPECTED } from './expectations.js';
import { findFaults } from './find-faults.js';
import { go, type StaticSite, type WatchedPage } from './static-site.js';
import { editorOf, nextFrame, plainGame, runCode, stageColor } from './visitor.js';

/** Between them: many files, sound, fonts, and all three wasm modules. `SANDBOX=all` tries every example. */
const SAMPLES = ['assets/audio', 'bridges/rive', 'interface/settings', 'text/dialogue'];

export function testSandbox(site: StaticSite): void {
  let page: WatchedPage;
  beforeAll(async () => {
    page = await site.open('', { viewport: { width: 1000, height: 640 } });
  });
  afterAll(() => page.context().close());
  /** As a draft of an earlier visit, which spares the run in the page. */
  const openDraft = async (id: string, code: string) => {
    await page.evaluate(
      ([id, code]) => localStorage.setItem(`flamelet-draft:${id}:examples/${id}.ts`, code),
      [id, code],
    );
    await go(page, id);
  };

  const ids = process.env.SANDBOX === 'all' ? listExamples().map(({ id }) => id) : SAMPLES;
  test.each(ids)('%s shows the same once it is edited, and leaves the keys to the editor', async (id) => {
    page.errors.length = 0;
    await openDraft(id, `${readFileSync(`${ROOT}/playground/examples/${id}.ts`, 'utf8')}// edited`);
    const frame = await nextFrame(page, () => editorOf(page).press('ControlOrMeta+Enter'));
    expect(await page.locator('#problems').textContent()).toBe('');
    expect(await frame.evaluate(findFaults, EXPECTED[id])).toEqual([]);
    expect(await page.evaluate(() => document.activeElement.ariaLabel)).toBe('Code');
    expect(page.errors).toEqual([]);
  });

  test('edited code has every entry point, its controls, the inspector, keys and a storage of its own', async () => {
    await go(page, 'speed/race');
    const libraries = listLibraries();
    const frame = await runCode(
      page,
      `${libraries.map((name, i) => `import * as library${i} from '${name}';`).join('\n')}
import { element } from '../../shell/page.js';
import scenes from '../../race/scenes.json';
const { Game } = await import('flamelet');
class Mine extends Game {}
export default (page) => {
  const game = new Mine();
  localStorage.setItem('flamelet-playground:as-you-type', 'mine');
  const sizes = [${libraries.map((_, i) => `library${i}`)}].map((library) => Object.keys(library).length);
  page.panel.append(element('p', { textContent: [sizes.every(Boolean), scenes.length > 0, localStorage.length] }));
  page.slider('Blue', { min: 0, max: 255, value: 0 }, (blue) => (game.backgroundColor = () => 'rgb(0 0 ' + blue + ')'));
  game.onKeyDown = () => (game.backgroundColor = () => '#ffff00');
  return game;
};`,
    );
    expect(await frame.locator('#panel').textContent()).toBe('true,true,1');
    expect(await page.evaluate(() => localStorage.getItem('flamelet-playground:as-you-type'))).toBe(null);
    await frame.getByLabel('Blue').fill('200');
    await expect.poll(() => stageColor(page)).toEqual([0, 0, 200]);
    await frame.locator('#stage').click();
    await page.keyboard.press('k');
    await expect.poll(() => stageColor(page)).toEqual([255, 255, 0]);
    await frame.getByLabel('Inspect', { exact: true }).check();
    await frame.locator('#inspector').getByText('Mine').first().waitFor();
    // The frame grows to fit.
    await expect.poll(() => frame.evaluate(() => document.body.scrollHeight - innerHeight)).toBeLessThanOrEqual(0);
  });

  test('edited code reads the playground’s assets, and neither the page nor anything else on its server', async () => {
    await openDraft('basics/bouncing-square', '');
    const frame = await runCode(page, plainGame('#000'));
    site.requests.length = 0;
    const results = await frame.evaluate(async (home) => {
      const read = (url) => fetch(url).then(({ status }) => status);
      const attempts = {
        asset: () => read('assets/images/crate.png'),
        fromRoot: () => read('/assets/images/crate.png'),
        page: () => read('index.html'),
        above: () => read('assets/../../../private.txt'),
        escaped: () => read('assets/images/..%2f..%2findex.html'),
        image: () => Object.assign(new Image(), { src: `${home}private.png` }).decode(),
        parent: () => parent.document.title,
        storage: () => parent.localStorage.length,
        cookie: () => document.cookie,
      };
      const outcomes = Object.entries(attempts).map(async ([name, attempt]) => {
        try {
          return [name, await attempt()];
        } catch {
          return [name, 'refused'];
        }
      });
      return Object.fromEntries(await Promise.all(outcomes));
    }, site.url);
    expect(results).toEqual({
      ...{ asset: 200, fromRoot: 200, page: 404, above: 404, escaped: 404 },
      ...{ image: 'refused', parent: 'refused', storage: 'refused', cookie: 'refused' },
    });
    expect(new Set(site.requests)).toEqual(new Set(['/some/where/assets/images/crate.png']));
  });
}
