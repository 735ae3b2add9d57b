import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { openPlayground } from '../../support/playground.mjs';
import { ROOT } from '../../support/site.mjs';

test('the viewer opens a folder of maps, shows their names as text, and names a file that is missing', async () => {
  const [source, folder] = [`${ROOT}/playground/public/assets/maps`, mkdtempSync(join(tmpdir(), 'maps-'))];
  // File by file, as `npm start` serves it.
  const playground = await openPlayground({ bundled: false });
  onTestFinished(() => Promise.all([playground.close(), rmSync(folder, { recursive: true })]));
  const map = readFileSync(`${source}/island.tmx`, 'utf8');
  mkdirSync(`${folder}/sets`);
  for (const name of ['island.tsj', 'island.png']) cpSync(`${source}/${name}`, `${folder}/sets/${name}`);
  writeFileSync(`${folder}/a.tmx`, map.replace('island.tsj', 'sets/island.tsj').replace('"Woods"', '"&lt;b>Trees"'));
  writeFileSync(`${folder}/b.tmx`, map.replace('island.tsj', 'gone.tsj'));
  const page = await playground.open('assets/map-viewer');
  await page.setInputFiles('input[type=file]', folder);
  await page.getByLabel('<b>Trees').uncheck();
  expect(
    await page.evaluate(() => game.ready().then(() => game.world.children[0].layers.map((layer) => layer.isVisible))),
  ).toEqual([true, false, true]);
  await page.getByLabel('Map', { exact: true }).selectOption({ index: 1 });
  await expect
    .poll(() => page.locator('#panel [role=status]').textContent())
    .toMatch(/b\.tmx: its tileset "gone.tsj" failed/);
});
