// The longest frames of five minutes of Last Light, and what they held. Frames are ranked by the main thread's CPU
// time, which other programs cannot lengthen; the wall time beside it shows a wait for another process.
import { figure, median, openTrack, printRow, spread } from '../track.mjs';

const SECONDS = 300;
const FRAMES_PER_TRACE = 1800;
const LISTED = 10;

export default async () => {
  const track = await openTrack('test/bench/pages/hitches.html', 'playground/public');
  try {
    report(await track.visit({}, playNight));
  } finally {
    await track.close();
  }
};

async function playNight(page) {
  const session = await page.context().newCDPSession(page);
  await session.send('Profiler.enable');
  await page.evaluate(() => load());
  await page.evaluate(() => play(60));
  // A real key, so that the sound starts too.
  await page.keyboard.press('Enter');
  const frames = [];
  do {
    frames.push(...(await record(page, session)));
    if (!frames.at(-1).isUnderWay) throw new Error(`The night stopped at ${figure(frames.at(-1).time)} s.`);
  } while (frames.at(-1).time < SECONDS);
  return frames.filter(({ time }) => time <= SECONDS);
}

/** Plays a stretch, and gives each frame its times from a trace and its busiest functions from a profile. */
async function record(page, session) {
  const browser = page.context().browser();
  await browser.startTracing(page, { categories: ['devtools.timeline'] });
  await session.send('Profiler.start');
  const frames = await page.evaluate((count) => play(count), FRAMES_PER_TRACE);
  const { profile } = await session.send('Profiler.stop');
  const { traceEvents } = JSON.parse(await browser.stopTracing());
  const marks = (message) => traceEvents.filter(({ args }) => args?.data?.message === message);
  const [starts, ends] = [marks('frame start'), marks('frame end')];
  if (ends.length !== frames.length) throw new Error(`The trace has ${ends.length} of ${frames.length} frames.`);
  const collections = traceEvents.filter(({ name, tid }) => tid === starts[0].tid && /^M(in|aj)orGC$/.test(name));
  const names = new Map(profile.nodes.map(({ id, callFrame }) => [id, callFrame.functionName || '(anonymous)']));
  let sample = 0;
  let time = profile.startTime + profile.timeDeltas[0];
  return frames.map((frame, i) => {
    const hits = new Map();
    for (; time < ends[i].ts; time += profile.timeDeltas[++sample]) {
      const name = names.get(profile.samples[sample]);
      if (time >= starts[i].ts) hits.set(name, (hits.get(name) ?? 0) + 1);
    }
    // With those that ran since the last frame ended, which can delay this one.
    const pauses = collections.filter(({ ts }) => ts < ends[i].ts && ts >= (ends[i - 1]?.ts ?? 0));
    return {
      ...frame,
      pauses,
      cpu: (ends[i].tts - starts[i].tts) / 1000,
      wall: (ends[i].ts - starts[i].ts) / 1000,
      hits,
    };
  });
}

function report(frames) {
  const ranked = frames.map((frame, index) => ({ ...frame, index })).sort((a, b) => b.cpu - a.cpu);
  const share = (part) => figure(ranked[Math.floor(ranked.length * part)].cpu);
  const peak = Math.max(...frames.map(({ moths }) => moths));
  console.log(`${frames.length} frames, to level ${frames.at(-1).level}, with up to ${peak} moths.`);
  console.log(`CPU ms: median ${share(0.5)}, 99% under ${share(0.01)}, 99.9% under ${share(0.001)}.`);
  for (const kind of ['MinorGC', 'MajorGC']) {
    const times = frames.flatMap(({ pauses }) =>
      pauses.filter(({ name }) => name === kind).map(({ tdur }) => tdur / 1000),
    );
    if (times.length > 0) console.log(`${kind}: ${times.length} pauses, of ${spread(times)} CPU ms.`);
  }
  console.log();
  printRow('At, s', 'CPU ms', 'Wall ms', 'Its neighbours, CPU ms', 'Moths', 'Uploads', 'Links', 'Held');
  printRow(...Array(8).fill('---'));
  for (const { index, time, cpu, wall, moths, textureUploads, links, hits } of ranked.slice(0, LISTED)) {
    const usual = median(frames.slice(Math.max(0, index - 60), index + 60).map((frame) => frame.cpu));
    printRow(time.toFixed(1), figure(cpu), figure(wall), figure(usual), moths, textureUploads, links, busiest(hits));
  }
}

function busiest(hits) {
  const total = [...hits.values()].reduce((sum, count) => sum + count, 0);
  return [...hits]
    .sort((a, b) => b[1] - a[1])
    .slice(0, 5)
    .map(([name, count]) => `${name} ${Math.round((100 * count) / total)}%`)
    .join(', ');
}
