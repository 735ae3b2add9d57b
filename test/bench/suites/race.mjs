// Each scene beside every way that its peers have to do it, in interleaved rounds.
import { isWorthTiming, lineUp } from '../race/lanes.mjs';
import { openOtherTrack } from '../race/other-checkout.mjs';
import { printBeforeAndAfter, printLanes, printLeads } from '../race/tables.mjs';
import { openTrack, startLane } from '../track.mjs';

/** Takes one time of each of `measures`, in a fresh browser. */
async function run(lane, rasteriser, measures, budget) {
  const measure = async (page) => {
    await startLane(page);
    const renderer = await page.evaluate(() => stopwatch.renderer());
    if (!renderer.toLowerCase().includes(rasteriser)) throw new Error(`It ran on ${renderer}.`);
    // As text, since Playwright is slow to carry a long array.
    lane.pictures[rasteriser] ??= JSON.parse(await page.evaluate(() => JSON.stringify(stopwatch.picture())));
    if (measures.includes(rasteriser))
      lane.times(rasteriser).push(await page.evaluate((ms) => stopwatch.frame(ms), budget));
    else await page.evaluate(() => entrant.step());
    if (measures.includes('engine'))
      lane.times('engine').push(await page.evaluate((ms) => stopwatch.engine(ms), budget));
    lane.work ??= await page.evaluate(() => stopwatch.work());
  };
  try {
    await lane.track.visit(lane.query, measure, rasteriser);
  } catch ({ message }) {
    // The race goes on without it. An older checkout may simply lack the scene.
    lane.isOut = true;
    if (lane.way === 'Flamelet before' && message.includes('There is no such scene')) return;
    lane.failure = `${lane.way} failed in "${lane.query.scene}" on ${rasteriser} (${message})`;
    console.error(lane.failure);
  }
}

export default async function race({ rounds, rasterisers, against, budget, ...choice }) {
  const started = Date.now();
  const otherTrack = against && (await openOtherTrack(against));
  const track = await openTrack();
  const { rows, lanes } = lineUp(choice, track, otherTrack);
  for (let round = 0; round < rounds; round++) {
    for (const rasteriser of rasterisers) {
      // Engine time leaves the rasteriser out, so one is enough for it.
      const offered = rasteriser === rasterisers[0] ? [rasteriser, 'engine'] : [rasteriser];
      // Every other round runs backwards, so that a machine that drifts favours no lane.
      for (const lane of round % 2 ? lanes.toReversed() : lanes) {
        const measures = offered.filter((measure) => isWorthTiming(lane, measure, rows));
        if (measures.length === 0) continue;
        const seconds = Math.round((Date.now() - started) / 1000);
        console.error(`${seconds} s: round ${round + 1} of ${rounds}, ${rasteriser}, ${lane.query.scene}, ${lane.way}`);
        await run(lane, rasteriser, measures, budget);
      }
    }
  }
  await Promise.all([track.close(), otherTrack?.close()]);

  const measures = ['engine', ...rasterisers];
  const finished = rows.filter(({ ours, peers }) => ![ours, ...peers].some(({ isOut }) => isOut));
  const faults = [...lanes.flatMap(({ failure }) => failure ?? []), ...printLanes(finished, measures)];
  if (otherTrack) printBeforeAndAfter(finished, measures);
  if (!choice.solo) printLeads(finished, measures);
  for (const fault of faults) console.error(`${fault}, so that scene does not count.`);
  if (faults.length > 0) process.exitCode = 1;
}
