// Time per sprite as the count rises.
import { median, openTrack, printRow, spread, startLane } from '../track.mjs';

const STEPS = { movers: [5000, 50_000, 500_000], batch: [50_000, 1_000_000] };

export default async ({ rounds }) => {
  const track = await openTrack();
  printRow('Scene', 'Sprites', 'Engine ns a sprite', 'Growth', 'Frame ns a sprite', 'Growth', 'Draws');
  for (const [scene, counts] of Object.entries(STEPS)) {
    const laps = counts.map(() => []);
    for (let round = 0; round < rounds; round++) {
      for (const [i, count] of counts.entries()) {
        await track.visit({ engine: 'flamelet', scene, count }, async (page) => {
          await startLane(page);
          await page.evaluate(() => entrant.step());
          laps[i].push(await page.evaluate(() => stopwatch.lap(1000)));
        });
      }
    }
    const each = (i, kind) => laps[i].map((lap) => (lap[kind] * 1e6) / counts[i]);
    for (const [i, count] of counts.entries()) {
      const cells = (kind) => [
        spread(each(i, kind)),
        i ? `${(median(each(i, kind)) / median(each(i - 1, kind))).toFixed(2)}×` : '',
      ];
      printRow(scene, count, ...cells('engine'), ...cells('frame'), laps[i][0].draws);
    }
  }
  await track.close();
};
