// An idle settings screen of 50 controls, all on the canvas, with one focused and the mouse resting on another.
import { garbagePerFrame } from '../garbage.mjs';
import { median, openTrack, printRow, spread, startLane } from '../track.mjs';

const SCREENS = {
  'An empty game': {},
  '50 controls': { views: 0 },
  '50 controls in two scroll views': { views: 2 },
  'The same, from nine-tile sprites': { views: 2, theme: 'Wood' },
};

export default async ({ rounds }) => {
  const track = await openTrack('test/bench/pages/ui.html');
  printRow('Idle', 'Engine ms', 'Frame ms', 'Draws', 'Garbage, bytes a frame', 'Most of it from');
  printRow(...Array(6).fill('---'));
  try {
    for (const [name, query] of Object.entries(SCREENS)) {
      const laps = [];
      for (let round = 0; round < rounds; round++) {
        await track.visit(query, async (page) => {
          await page.setViewportSize({ width: 800, height: 1000 });
          await startLane(page);
          await page.mouse.move(200, 120);
          const lap = await page.evaluate(() => stopwatch.lap(500));
          laps.push({ ...lap, ...(await garbagePerFrame(page, 1000)) });
        });
      }
      const all = (key) => laps.map((lap) => lap[key]);
      const sites = laps[0].sites.slice(0, 3).map((site) => `${site.name} ${Math.round(site.bytes)}`);
      printRow(
        name,
        spread(all('engine')),
        spread(all('frame')),
        laps[0].draws,
        median(all('bytes')),
        sites.join(', '),
      );
    }
  } finally {
    await track.close();
  }
};
