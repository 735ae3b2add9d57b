// A panning map of three layers, from one Tiled file, beside Phaser's TilemapLayer and TilemapGPULayer.
import { garbagePerFrame } from '../garbage.mjs';
import { median, openTrack, printRow, spread, startLane } from '../track.mjs';

const ENGINES = ['flamelet', 'phaser', 'phaser-gpu'];
/** `fills` is the share of each layer's cells that hold a tile. Phaser's two ways have their best case in one each. */
const MAPS = [
  { name: 'large', side: 1024, fills: [1, 0.3, 0.1] },
  { name: 'full', side: 1024, fills: [1, 1, 1] },
  { name: 'small', side: 128, fills: [1, 0.3, 0.1] },
];
/** The mean difference of a channel, of 255, that two engines' pictures may have. */
const SAME_PICTURE = 2;

export default async function tiles({ only, rounds, solo, budget = 1000 }) {
  const track = await openTrack('test/bench/pages/tiles.html');
  const engines = solo ? ['flamelet'] : ENGINES;
  const heads = ['Engine ms', 'Frame ms', 'Load ms', 'Heap bytes a cell', 'Draws', 'Picture differs by'];
  const notes = [];
  printRow('Map', 'Engine', ...heads, 'Flamelet’s lead: engine', 'frame', 'load');
  try {
    for (const { name, side, fills } of MAPS.filter((map) => only?.includes(map.name) ?? true)) {
      const runs = Object.fromEntries(engines.map((engine) => [engine, []]));
      for (let round = 0; round < rounds; round++) {
        for (const engine of engines) {
          const hasCounts = engine === 'flamelet' && round === 0;
          runs[engine].push(await track.visit({ engine, side, fills }, (page) => measure(page, budget, hasCounts)));
        }
      }
      for (const engine of engines) report(name, engine, runs, side * side * fills.length);
      const { edit, garbage, sorted } = runs.flamelet[0];
      notes.push(
        `${name}: one changed tile uploads ${edit} bytes. A frame allocates ${garbage.bytes}, or ${sorted.bytes} sorted by y.`,
      );
    }
  } finally {
    await track.close();
  }
  console.log(`\n${notes.join('\n')}`);
}

async function measure(page, budget, hasCounts) {
  const session = await page.context().newCDPSession(page);
  const heap = async () => {
    for (let i = 0; i < 2; i++) await session.send('HeapProfiler.collectGarbage');
    const { usedSize, backingStorageSize } = await session.send('Runtime.getHeapUsage');
    return usedSize + backingStorageSize;
  };
  await page.evaluate(() => lane.prepare());
  const before = await heap();
  await startLane(page);
  const bytes = (await heap()) - before;
  const picture = await page.evaluate(() => stopwatch.picture());
  const edit = hasCounts && (await page.evaluate(() => entrant.edit()));
  const lap = await page.evaluate(async (time) => ({ ...(await stopwatch.lap(time)), load: loadTime }), budget);
  if (!hasCounts) return { ...lap, bytes, picture };
  const garbage = await garbagePerFrame(page, 2000);
  await page.evaluate(() => entrant.sortByY());
  return { ...lap, bytes, picture, edit, garbage, sorted: await garbagePerFrame(page, 1000) };
}

function report(name, engine, runs, cells) {
  const all = (kind, of = engine) => runs[of].map((run) => run[kind]);
  const lead = (kind) => `${(median(all(kind)) / median(all(kind, 'flamelet'))).toFixed(2)}×`;
  const [{ picture, draws }] = runs[engine];
  const ours = runs.flamelet[0].picture;
  const gap = picture.reduce((sum, value, i) => sum + Math.abs(value - ours[i]), 0) / picture.length;
  const kinds = ['engine', 'frame', 'load'];
  const versus = engine === 'flamelet' ? ['', '', '', ''] : [gap.toFixed(2), ...kinds.map(lead)];
  printRow(
    name,
    engine,
    ...kinds.map((kind) => spread(all(kind))),
    (median(all('bytes')) / cells).toFixed(1),
    draws,
    ...versus,
  );
  if (gap <= SAME_PICTURE && picture.some((value) => value > 0)) return;
  console.error(`${engine} did not draw the same picture of the ${name} map, so these times do not count.`);
  process.exitCode = 1;
}
