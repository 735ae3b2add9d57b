// Lights over 20,000 moving sprites, beside each of Phaser's ways to light them. --only takes scenes and ways.
import { garbagePerFrame } from '../garbage.mjs';
import { SCENES } from '../pages/lights/scenes.js';
import { median, openTrack, printRow, spread, startLane } from '../track.mjs';

/** The mean difference of a channel, of 255, that two engines' pictures may have. */
const SAME_PICTURE = 4;

export default async function lights({ only = [], rounds, solo, budget }) {
  const track = await openTrack('test/bench/pages/lights.html');
  const chosen = (names) =>
    names.some((name) => only.includes(name)) ? names.filter((name) => only.includes(name)) : names;
  const notes = [];
  printRow('Scene', 'Way', 'Engine ms', 'Frame ms', 'Draws', 'Picture differs by', 'Flamelet’s lead: engine', 'frame');
  try {
    for (const scene of chosen(Object.keys(SCENES))) {
      const [ours, ...others] = SCENES[scene].ways;
      const ways = solo ? [ours] : [ours, ...chosen(others)];
      const runs = Object.fromEntries(ways.map((way) => [way, []]));
      for (let round = 0; round < rounds; round++) {
        for (const way of ways) {
          runs[way].push(
            await track.visit({ scene, way }, (page) => measure(page, budget, way === ours && round === 0)),
          );
        }
      }
      for (const way of ways) report(scene, way, runs);
      const { bytes, sites } = runs[ours][0].garbage;
      const largest = sites.slice(0, 4).map((site) => `${site.name} ${Math.round(site.bytes)}`);
      notes.push(`${scene}: a frame allocates ${bytes} bytes (${largest.join(', ')}).`);
    }
  } finally {
    await track.close();
  }
  console.log(`\n${notes.join('\n')}`);
}

async function measure(page, budget, hasCounts) {
  await startLane(page);
  const picture = await page.evaluate(() => stopwatch.picture());
  const lap = await page.evaluate((time) => stopwatch.lap(time), budget);
  return { ...lap, picture, garbage: hasCounts && (await garbagePerFrame(page)) };
}

function report(scene, way, runs) {
  const all = (kind, of = way) => runs[of].map((run) => run[kind]);
  const lead = (kind) => `${(median(all(kind)) / median(all(kind, 'flamelet'))).toFixed(2)}×`;
  const [{ picture, draws }] = runs[way];
  const ours = runs.flamelet[0].picture;
  const gap = picture.reduce((sum, value, i) => sum + Math.abs(value - ours[i]), 0) / picture.length;
  const isPeer = !way.startsWith('flamelet');
  printRow(
    scene,
    way,
    spread(all('engine')),
    spread(all('frame')),
    draws,
    ...(isPeer ? [gap.toFixed(2), lead('engine'), lead('frame')] : ['', '', '']),
  );
  if (!isPeer || (gap <= SAME_PICTURE && picture.some((value) => value > 0))) return;
  console.error(`${way} did not draw the same picture of the ${scene} scene, so these times do not count.`);
  process.exitCode = 1;
}
