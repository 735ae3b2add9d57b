// 50,000 moving, rotating sprites as entities, beside the same scene as a component tree.
import { garbagePerFrame } from '../garbage.mjs';
import { median, openTrack, printRow, spread, startLane } from '../track.mjs';

export default async ({ rounds }) => {
  const track = await openTrack();
  const results = { flamelet: [], ecs: [] };
  for (let round = 0; round < rounds; round++) {
    for (const engine of Object.keys(results)) {
      await track.visit({ engine, scene: 'movers', count: 50_000 }, async (page) => {
        await startLane(page);
        const picture = await page.evaluate(() => stopwatch.picture());
        const lap = await page.evaluate(() => stopwatch.lap(1000));
        results[engine].push({ ...lap, picture, garbage: (await garbagePerFrame(page)).bytes });
      });
    }
  }
  await track.close();

  const all = (engine, key) => results[engine].map((result) => result[key]);
  printRow(
    '50,000 sprites',
    'Engine ms',
    'Frame ms',
    'Draws',
    'Garbage, bytes a frame',
    'Engine time against the tree',
  );
  printRow(...Array(6).fill('---'));
  for (const [engine, title] of Object.entries({ flamelet: 'Component tree', ecs: 'Entities' })) {
    const ratio = median(all(engine, 'engine')) / median(all('flamelet', 'engine'));
    const times = ['engine', 'frame'].map((key) => spread(all(engine, key)));
    printRow(title, ...times, results[engine][0].draws, median(all(engine, 'garbage')), `${ratio.toFixed(2)}×`);
  }
  const [tree, entities] = Object.values(results).map(([{ picture }]) => picture);
  if (tree.every((value) => value === 0) || tree.some((value, i) => Math.abs(value - entities[i]) > 2)) {
    console.error('The entities did not draw the same picture as the tree, so these times do not count.');
    process.exitCode = 1;
  }
};
