// npm run soak -- [--frames 100000]
// Plays a busy game for a long time, and fails unless it ends holding what it held after warming up.
import { parseArgs } from 'node:util';
import { startSite } from '../support/site.mjs';
import { takeCensus } from './heap-census.mjs';

const ROUND = 1000;
const WARM_UP_ROUNDS = 10;
/** How much each count may grow; any other may not. The whole heap includes compiled code, which keeps settling. */
const SLACK = { 'Live object bytes': 32 * 1024, 'Whole heap bytes': 1024 * 1024 };

const { values } = parseArgs({ options: { frames: { type: 'string', default: '100000' } } });
const rounds = Math.ceil(Number(values.frames) / ROUND);
if (!(rounds >= 1)) throw new RangeError(`--frames must be a positive number, but is ${values.frames}.`);

const site = await startSite();
try {
  const page = await site.open();
  const devTools = await page.context().newCDPSession(page);
  const churn = await page.evaluateHandle('import("/test/soak/churn.ts").then((module) => module.startChurn())');
  const play = (losesContext) => churn.evaluate((it, args) => it.play(...args), [ROUND, losesContext]);
  const measure = async () => {
    for (let i = 0; i < 3; i++) await devTools.send('HeapProfiler.collectGarbage');
    const heap = await devTools.send('Runtime.getHeapUsage');
    const dom = await devTools.send('Memory.getDOMCounters');
    const { objects, buffers } = await takeCensus(devTools);
    return {
      'Live object bytes': objects,
      'Whole heap bytes': heap.usedSize,
      'Array buffer bytes': buffers,
      'DOM nodes': dom.nodes,
      'Event listeners': dom.jsEventListeners,
      ...(await churn.evaluate((it) => it.measure())),
    };
  };

  // A lost context takes leaked GL objects with it, so each stretch ends with rounds that lose none.
  for (let round = 0; round < WARM_UP_ROUNDS; round++) await play(round < 3);
  const before = await measure();
  const start = await churn.evaluate((it) => it.done);
  for (let round = 1; round <= rounds; round++) {
    await play(round % 5 === 1 && round <= rounds / 2);
    if (round % 20 === 0) console.log(`${round * ROUND} frames: ${JSON.stringify(await measure())}`);
  }
  const after = await measure();
  const done = Object.entries(await churn.evaluate((it) => it.done)).map(([name, n]) => [name, n - start[name]]);

  console.log(`\nChromium ${site.browser.version()}: ${done.map(([name, n]) => `${n} ${name}`).join(', ')}\n`);
  console.log('| | After warm-up | At the end |\n|---|---|---|');
  for (const name in before) console.log(`| ${name} | ${before[name]} | ${after[name]} |`);
  const grew = (name) => !(after[name] <= before[name] + (SLACK[name] ?? 0));
  const faults = [
    ...Object.keys(before).flatMap((name) => (grew(name) ? `${name} grew.` : [])),
    ...done.flatMap(([name, n]) => (n === 0 ? `The run had no ${name}.` : [])),
    ...page.errors,
  ];
  for (const fault of faults) console.error(fault);
  process.exitCode = faults.length > 0 ? 1 : 0;
} finally {
  await site.close();
}
