// Each scene beside its peers, in interleaved rounds.
import { readFileSync } from 'node:fs';
import { ROOT } from '../../support/site.mjs';
import { median, openTrack, printRow, spread, startLane } from '../track.mjs';

export const scenes = JSON.parse(readFileSync(`${ROOT}/playground/race/scenes.json`, 'utf8'));

/** The mean difference of a channel, of 255, that two engines' pictures may have. Text sits up to a pixel apart. */
const SAME_PICTURE = { sprites: 2, text: 12 };

export default async function race({ only, rounds, solo }) {
  const track = await openTrack();
  printRow(
    'Scene',
    'Engine',
    'Engine ms',
    'Frame ms',
    'Draws',
    'Picture differs by',
    'Flamelet’s lead: engine',
    'frame',
  );
  for (const { name: scene, count, peers, hasText } of scenes.filter(({ name }) => only?.includes(name) ?? true)) {
    const engines = solo ? ['flamelet'] : ['flamelet', ...peers];
    const laps = Object.fromEntries(engines.map((engine) => [engine, []]));
    const pictures = {};
    for (let round = 0; round < rounds; round++) {
      for (const engine of engines) {
        await track.visit({ engine, scene, count, hasText }, async (page) => {
          await startLane(page);
          pictures[engine] = await page.evaluate(() => stopwatch.picture());
          laps[engine].push(await page.evaluate(() => stopwatch.lap(1000)));
        });
      }
    }
    for (const engine of engines) {
      const times = (kind, of = engine) => laps[of].map((lap) => lap[kind]);
      const lead = (kind) => `${(median(times(kind)) / median(times(kind, 'flamelet'))).toFixed(2)}×`;
      const gap =
        pictures[engine].reduce((sum, value, i) => sum + Math.abs(value - pictures.flamelet[i]), 0) /
        pictures[engine].length;
      const versus = engine === 'flamelet' ? ['', '', ''] : [gap.toFixed(2), lead('engine'), lead('frame')];
      printRow(scene, engine, spread(times('engine')), spread(times('frame')), laps[engine][0].draws, ...versus);
      if (gap > SAME_PICTURE[hasText ? 'text' : 'sprites'] || pictures[engine].every((value) => value === 0)) {
        console.error(`${engine} did not draw the same picture in "${scene}", so these times do not count.`);
        process.exitCode = 1;
      }
    }
  }
  await track.close();
}
