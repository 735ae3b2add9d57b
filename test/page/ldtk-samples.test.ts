import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { PNG } from 'pngjs';
import { expect, onTestFinished, test } from 'vitest';
import { ROOT, startSite } from '../support/site.mjs';

const SAMPLES = `${ROOT}/../shared/samples/ldtk`;

/** Runs in the page. It gives a PNG of a level's tiles alone, on black. */
async function draw([url, name]) {
  const level = await (await maps.LdtkProject.load(url)).level(name);
  const game = new flamelet.Game({ children: [new maps.LdtkLevelComponent({ level, background: false })] });
  game.backgroundColor = () => 'black';
  const parent = document.body.appendChild(document.createElement('div'));
  Object.assign(parent.style, { width: `${level.size.x}px`, height: `${level.size.y}px` });
  const widget = new flamelet.GameWidget({ game, parent, autoStart: false, pixelRatio: 1 });
  await widget.ready;
  widget.step(0);
  const picture = widget.canvas.toDataURL().split(',')[1];
  widget.dispose();
  parent.remove();
  return picture;
}

test.skipIf(!existsSync(SAMPLES))('the levels of real LDtk projects match their pictures', async () => {
  const site = await startSite({ publicDir: SAMPLES });
  onTestFinished(site.close);
  const page = await site.open();
  await page.evaluate(`import('/src/maps/index.ts').then((maps) => { window.maps = maps; })`);
  const pictures = readdirSync(SAMPLES).filter((name) => name.endsWith('.expected.png'));
  expect(pictures.length).toBeGreaterThan(0);
  for (const picture of pictures) {
    const [project, level] = picture.split('.');
    const actual = PNG.sync.read(Buffer.from(await page.evaluate(draw, [`/${project}.ldtk`, level]), 'base64'));
    const { data, width, height } = PNG.sync.read(readFileSync(`${SAMPLES}/${picture}`));
    const wrong = data.filter(
      (byte, i) => i % 4 < 3 && Math.abs((byte * data[i | 3]) / 255 - actual.data[i]) > 2,
    ).length;
    expect([picture, actual.width, actual.height, wrong]).toEqual([picture, width, height, 0]);
  }
  expect(page.errors).toEqual([]);
});
