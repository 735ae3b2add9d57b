// A full-screen blur and 100 separately shadowed cards, beside PixiJS's and Phaser's filters. Each peer runs in several
// ways, and its best is the quickest whose picture is like Canvas 2D's.
import { garbagePerFrame } from '../garbage.mjs';
import { median, openTrack, printRow, spread, startLane } from '../track.mjs';

/** Of 255: the mean difference from Canvas 2D that a like look may have, and the one that 99.9% of pixels keep within. */
const LIKE_LOOK = { mean: 6, worst: 24 };

/** The first way of each is Flamelet's. In `coarse-blur`, every engine draws the scene itself at a quarter of the size. */
const RACES = [
  {
    name: 'blur',
    scene: 'blur',
    ways: [
      ['flamelet', {}],
      ['pixi', { quality: 1, kernelSize: 5 }],
      ['pixi', { quality: 1, kernelSize: 9 }],
      ['pixi', { quality: 2, kernelSize: 5 }],
      ['phaser', { quality: 2, shares: [1] }],
      ['phaser', { quality: 0, shares: [2, 1] }],
    ],
  },
  {
    name: 'coarse-blur',
    scene: 'blur',
    ways: [
      ['flamelet', { resolution: 0.25 }],
      ['pixi', { quality: 1, kernelSize: 9, resolution: 0.25 }],
      ['pixi', { quality: 2, kernelSize: 5, resolution: 0.25 }],
      ['phaser', { quality: 2, shares: [1], resolution: 0.25 }],
    ],
  },
  {
    name: 'cards',
    scene: 'cards',
    ways: [
      ['flamelet', {}],
      ['pixi', { kernels: [3, 1] }],
      ['phaser', { quality: 1, shares: [1] }],
    ],
  },
];

export default async function filters({ only, rounds, solo, budget }) {
  const track = await openTrack('test/bench/pages/filters.html');
  const notes = [];
  printRow('Race', 'Engine', 'Settings', 'Engine ms', 'Frame ms', 'Draws', 'Off by: mean', '99.9%', 'Like look');
  try {
    for (const { name, scene, ways } of RACES.filter((race) => only?.includes(race.name) ?? true)) {
      const lanes = ways.slice(0, solo ? 1 : undefined).map(([engine, settings]) => ({ engine, settings, runs: [] }));
      for (let round = 0; round < rounds; round++) {
        for (const { engine, settings, runs } of lanes) {
          const query = { engine, scene, settings: JSON.stringify(settings) };
          runs.push(await track.visit(query, (page) => measure(page, budget, engine === 'flamelet' && round === 0)));
        }
      }
      for (const lane of lanes) report(name, lane);
      notes.push(verdict(name, lanes));
    }
  } finally {
    await track.close();
  }
  console.log(`\n${notes.join('\n')}`);
}

async function measure(page, budget, hasGarbage) {
  await startLane(page);
  const look = await page.evaluate(() => entrant.look());
  const lap = await page.evaluate((time) => stopwatch.lap(time), budget);
  return { ...lap, look, garbage: hasGarbage && (await garbagePerFrame(page)) };
}

const timesOf = ({ runs }, kind) => runs.map((run) => run[kind]);
const isLike = ({ runs: [{ look }] }) => look.mean <= LIKE_LOOK.mean && look.worst <= LIKE_LOOK.worst;

function report(name, lane) {
  const [{ draws, look }] = lane.runs;
  const settings = Object.entries(lane.settings).map((entry) => entry.join(' '));
  const times = ['engine', 'frame'].map((kind) => spread(timesOf(lane, kind)));
  printRow(
    name,
    lane.engine,
    settings.join(', '),
    ...times,
    draws,
    look.mean.toFixed(2),
    look.worst,
    isLike(lane) ? 'yes' : 'no',
  );
}

function verdict(name, [ours, ...peers]) {
  const frameOf = (lane) => median(timesOf(lane, 'frame'));
  const [best] = peers.filter(isLike).sort((a, b) => frameOf(a) - frameOf(b));
  const garbage = `A frame allocates ${ours.runs[0].garbage.bytes} bytes.`;
  if (!isLike(ours)) {
    process.exitCode = 1;
    return `${name}: Flamelet's picture is not like Canvas 2D's, so its times do not count.`;
  }
  if (!best) return `${name}: no peer ran with a like look. ${garbage}`;
  return `${name}: a lead of ${(frameOf(best) / frameOf(ours)).toFixed(2)}× over ${best.engine}. ${garbage}`;
}
