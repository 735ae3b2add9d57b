// 100,000 live particles of 8 px in one emitter, with 50,000 dying and being born each second.
import { garbagePerFrame } from '../garbage.mjs';
import { median, openTrack, printRow, spread, startLane } from '../track.mjs';

export default async ({ rounds }) => {
  const track = await openTrack();
  printRow('100,000 particles', 'Engine ms', 'Frame ms', 'Draws', 'Garbage, bytes a frame');
  printRow(...Array(5).fill('---'));
  for (const scene of ['sprites', 'circles']) {
    const laps = [];
    for (let round = 0; round < rounds; round++) {
      await track.visit({ engine: 'particles', scene, count: 100_000 }, async (page) => {
        await startLane(page);
        const lap = await page.evaluate(() => stopwatch.lap(1000));
        laps.push({ ...lap, garbage: (await garbagePerFrame(page)).bytes });
      });
    }
    const all = (key) => laps.map((lap) => lap[key]);
    printRow(`As ${scene}`, spread(all('engine')), spread(all('frame')), laps[0].draws, median(all('garbage')));
  }
  await track.close();
};
