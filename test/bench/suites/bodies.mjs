// 2,000 bodies that fall, walk, turn and jump in a level that is not drawn, beside Phaser's Arcade, in interleaved rounds.
import { median, openTrack, printRow, spread } from '../track.mjs';

const COUNT = 2000;
const SCENES = {
  tiles: { level: 'tiles', isDrawn: true },
  solids: { level: 'solids', isDrawn: true },
  'tiles-undrawn': { level: 'tiles', isDrawn: false },
  'solids-undrawn': { level: 'solids', isDrawn: false },
};
/** How far the engines' counts of contacts may differ, as a share of all contacts, for the work to be the same. */
const SAME_WORK = 0.02;

export default async ({ only, rounds, solo }) => {
  const track = await openTrack('test/bench/pages/bodies.html');
  const engines = solo ? ['flamelet'] : ['flamelet', 'phaser'];
  printRow('Scene', 'Engine', 'Engine ms', 'On a floor', 'At a wall', 'Lost', 'Flamelet’s lead');
  printRow('---', '---', '---', '---', '---', '---', '---');
  try {
    for (const [name, scene] of Object.entries(SCENES).filter(([key]) => only?.includes(key) ?? true)) {
      const laps = Object.fromEntries(engines.map((engine) => [engine, []]));
      for (let round = 0; round < rounds; round++) {
        for (const engine of engines) {
          const settings = { ...scene, engine, count: COUNT };
          laps[engine].push(await track.visit({}, (page) => page.evaluate((given) => measure(given), settings)));
        }
      }
      const times = (engine) => laps[engine].map((lap) => lap.engine);
      for (const engine of engines) {
        const [{ floors, walls, lost }] = laps[engine];
        const [ours] = laps.flamelet;
        const lead = engine === 'flamelet' ? '' : `${(median(times(engine)) / median(times('flamelet'))).toFixed(2)}×`;
        printRow(name, engine, spread(times(engine)), Math.round(floors), walls.toFixed(1), lost, lead);
        const gap = (Math.abs(floors - ours.floors) + Math.abs(walls - ours.walls)) / (ours.floors + ours.walls);
        if (ours.lost === 0 && gap < SAME_WORK) continue;
        console.error(`The engines did not do the same work in "${name}", so these times do not count.`);
        process.exitCode = 1;
      }
    }
  } finally {
    await track.close();
  }
};
