// Makes the gallery's pictures from the running examples: all of them, or `node scripts/gallery-pictures.mjs text/zoom …`.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { listExamples } from '../playground/plugins/listings.mjs';
import { openPlayground } from '../test/support/playground.mjs';
import { ROOT } from '../test/support/site.mjs';

const STAGE = { width: 800, height: 500 };

const play = (page, seconds) =>
  page.evaluate(async (seconds) => {
    for (let i = 0; i < 60 * seconds; i++) {
      game.updateTree(1 / 60);
      if (i % 60 === 0) await game.ready();
    }
  }, seconds);
const zoom = (page, factor) =>
  page.evaluate((factor) => {
    game.camera.viewfinder.zoom *= factor;
  }, factor);
const closer = (factor) => (page) => play(page, 2).then(() => zoom(page, factor));

/** What to do before the picture, where two seconds of play do not show an example at its best. */
const POSES = {
  'assets/audio': (page) => play(page, 3.2),
  'assets/svg': closer(1.35),
  'basics/sprite-storm': (page) => page.getByLabel('Zoom').fill('2.2'),
  'gameplay/replay': closer(1.3),
  'input/actions': closer(1.5),
  'input/controls': closer(2.5),
  'input/overlays': closer(1.8),
  'input/pointer': closer(2),
  async 'speed/race'(page) {
    await page.evaluate(
      () => Object.assign(game.camera.viewport.lastChild(), { scale: { x: 2, y: 2 }, x: 60, y: 220 }).x,
    );
  },
  'text/dialogue': (page) => play(page, 4).then(() => zoom(page, 1.3)),
  async 'text/scripts'(page) {
    await page.getByLabel('Size').fill('48');
    // Without the two lines whose fonts a machine may lack.
    await page.evaluate(() => {
      game.box.text = game.box.text.split('\n').toSpliced(5, 2).join('\n');
    });
  },
  'text/zoom': (page) =>
    page
      .getByLabel('Look')
      .selectOption('Outline')
      .then(() => play(page, 1.8)),
  async 'game/survivor'(page) {
    // Late in the night, when the horde is large.
    await page.evaluate(() => {
      game.start();
      game.pauseEngine();
      game.world.time = 130;
    });
    await play(page, 4.5);
  },
};

/** Runs in the page, whose encoder makes the WebP. */
async function shrink([png, width]) {
  const file = await (await fetch(`data:image/png;base64,${png}`)).blob();
  const bitmap = await createImageBitmap(file, { resizeWidth: width, resizeQuality: 'high' });
  const canvas = Object.assign(document.createElement('canvas'), { width, height: bitmap.height });
  canvas.getContext('2d').drawImage(bitmap, 0, 0);
  return canvas.toDataURL('image/webp', 0.72).split(',')[1];
}

const known = listExamples().map(({ id }) => id);
const ids = process.argv.length > 2 ? process.argv.slice(2) : known;
const unknown = ids.filter((id) => !known.includes(id));
if (unknown.length > 0) throw new Error(`There is no example ${unknown.join(', ')}. There are: ${known.join(', ')}.`);

const playground = await openPlayground();
try {
  for (const id of ids) {
    const page = await playground.open(id, { viewport: { width: 900, height: 640 } });
    await page.addStyleTag({
      content: `#stage { width: ${STAGE.width}px; height: ${STAGE.height}px; border-radius: 0 } #source { display: none }`,
    });
    await page.waitForFunction(({ width }) => game.canvasSize.x === width, STAGE);
    await page.evaluate(() => game.pauseEngine());
    await (POSES[id]?.(page) ?? play(page, 2));
    await page.evaluate(() => [game.pauseEngine(), widget.step(0), widget.step(0)]);
    const png = (await page.locator('#stage').screenshot()).toString('base64');
    if (page.errors.length > 0) throw new Error(`${id} failed: ${page.errors.join('\n')}`);
    // The games have larger cards.
    const webp = Buffer.from(await page.evaluate(shrink, [png, id.startsWith('game/') ? 800 : 480]), 'base64');
    const path = `${ROOT}/playground/public/pictures/${id}.webp`;
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, webp);
    console.log(`${id}: ${Math.round(webp.length / 1000)} kB`);
    await page.close();
  }
} finally {
  await playground.close();
}
