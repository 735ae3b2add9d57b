// Where one scene's engine time goes, and its garbage: node test/bench/profile.mjs <scene> [count] [engine]
import { garbagePerFrame } from './garbage.mjs';
import { scenes } from './race/lanes.mjs';
import { openTrack, startLane } from './track.mjs';

const [scene, given, engine = 'flamelet'] = process.argv.slice(2);
const { count: usual, hasText, ours = scene } = scenes.find(({ name }) => name === scene);
const track = await openTrack();
await track.visit(
  { engine, scene: engine === 'flamelet' ? ours : scene, count: given ?? usual, hasText },
  async (page) => {
    const run = () =>
      page.evaluate(() => {
        let frames = 0;
        for (const start = performance.now(); performance.now() - start < 2000; frames++) entrant.step();
        return frames;
      });
    await startLane(page);
    await page.evaluate(() => void [entrant.step(), stopwatch.mute()]);
    await run();
    const session = await page.context().newCDPSession(page);
    await session.send('Profiler.enable');
    await session.send('Profiler.start');
    const frames = await run();
    const { profile } = await session.send('Profiler.stop');
    const hits = new Map();
    for (const { callFrame, hitCount } of profile.nodes)
      hits.set(callFrame.functionName, (hits.get(callFrame.functionName) ?? 0) + hitCount);
    const { bytes } = await garbagePerFrame(page, 60);
    console.log(`${(2000 / frames).toFixed(2)} ms and ${bytes} bytes a frame`);
    for (const [name, count] of [...hits].sort((a, b) => b[1] - a[1]).slice(0, 16)) {
      console.log(`${((100 * count) / profile.samples.length).toFixed(1).padStart(5)}%  ${name || '(anonymous)'}`);
    }
  },
);
await track.close();
