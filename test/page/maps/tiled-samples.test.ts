// Other people's maps, beside the pictures that Tiled's own rasteriser made of them.
import { existsSync, readFileSync } from 'node:fs';
import { PNG } from 'pngjs';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { difference } from '../../support/difference.js';
import { startSite } from '../../support/site.mjs';

const SAMPLES = '../shared/samples/tiled';
const samples = existsSync(SAMPLES) ? JSON.parse(readFileSync(`${SAMPLES}/index.json`, 'utf8')) : [];
let site: Awaited<ReturnType<typeof startSite>>;
let page: Awaited<ReturnType<typeof site.open>>;

beforeAll(async () => {
  site = await startSite();
  page = await site.open();
  await page.route('**/samples/**', (route) =>
    route.fulfill({ path: `${SAMPLES}/${decodeURIComponent(route.request().url().split('/samples/')[1])}` }),
  );
  await page.evaluate(`import('/src/maps/index.ts').then((maps) => void (window.maps = maps))`);
});
afterAll(() => site.close());

/** Over grey, since a clear pixel's colour means nothing. */
function overGrey({ data, width, height }) {
  return {
    width,
    height,
    data: data.map((value, i) =>
      i % 4 === 3 ? 255 : Math.round((value * data[i | 3] + 128 * (255 - data[i | 3])) / 255),
    ),
  };
}

test.skipIf(samples.length === 0).each(samples)('$expected', async (sample) => {
  const url = await page.evaluate(async ({ map: path, origin: [x, y], size: [width, height], timeMs }) => {
    const map = await maps.TiledMap.load(`/samples/${path}`);
    const level = new maps.TiledComponent({
      map,
      parallax: false,
      paint: new flamelet.Paint({ filter: 'pixelated' }),
      position: { x: -x, y: -y },
    });
    const game = Object.assign(new flamelet.Game({ children: [level] }), { backgroundColor: () => '#808080' });
    const parent = document.body.appendChild(document.createElement('div'));
    Object.assign(parent.style, { width: `${width}px`, height: `${height}px` });
    const widget = new flamelet.GameWidget({ game, parent, autoStart: false, pixelRatio: 1 });
    await widget.ready;
    widget.step(timeMs / 1000);
    const picture = widget.canvas.toDataURL();
    for (const each of [widget, map]) each.dispose();
    parent.remove();
    return picture;
  }, sample);
  const actual = PNG.sync.read(Buffer.from(url.split(',')[1], 'base64'));
  const expected = overGrey(PNG.sync.read(readFileSync(`${SAMPLES}/${sample.expected}`)));
  // The edges of turned tiles fall on other pixels here and there, as vertices snap to a sixteenth of one.
  const isTurned = /^(hex-turns|layers)/.test(sample.expected);
  expect(difference(actual, expected, 4).count).toBeLessThanOrEqual(
    isTurned ? (actual.width * actual.height) / 5000 : 0,
  );
  expect(page.errors).toEqual([]);
});
