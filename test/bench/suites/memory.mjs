// Heap per moving sprite, and the garbage of a steady frame as the heap profiler samples it.
import { openTrack, printRow, startLane } from '../track.mjs';

const COUNT = 50_000;
const FRAMES = 200;

export default async () => {
  const track = await openTrack();
  printRow('Engine', 'Bytes a sprite, with buffers', `Bytes allocated a frame by ${COUNT} sprites`, 'Most of it in');
  for (const engine of ['flamelet', 'pixi', 'phaser']) {
    const measure = (count) =>
      track.visit({ engine, scene: 'movers', count }, async (page) => {
        const session = await page.context().newCDPSession(page);
        const run = () => page.evaluate((frames) => Array.from({ length: frames }, () => entrant.step()), FRAMES);
        await startLane(page);
        await page.evaluate(() => void [entrant.step(), stopwatch.mute()]);
        for (let i = 0; i < 3; i++) await run();
        for (let i = 0; i < 3; i++) await session.send('HeapProfiler.collectGarbage');
        const { usedSize, backingStorageSize } = await session.send('Runtime.getHeapUsage');
        const everything = { includeObjectsCollectedByMajorGC: true, includeObjectsCollectedByMinorGC: true };
        await session.send('HeapProfiler.startSampling', { samplingInterval: 512, ...everything });
        await run();
        const { profile } = await session.send('HeapProfiler.stopSampling');
        return { bytes: usedSize + backingStorageSize, sites: sitesOf(profile.head).sort((a, b) => b.size - a.size) };
      });
    const [few, many] = [await measure(1), await measure(COUNT + 1)];
    const garbage = many.sites.reduce((sum, { size }) => sum + size, 0);
    const top = many.sites.slice(0, 3).map(({ name, size }) => `${name || '(anonymous)'} ${Math.round(size / FRAMES)}`);
    printRow(engine, Math.round((many.bytes - few.bytes) / COUNT), Math.round(garbage / FRAMES), top.join(', '));
  }
  await track.close();
};

function sitesOf({ callFrame, selfSize, children }) {
  return [{ name: callFrame.functionName, size: selfSize }, ...children.flatMap(sitesOf)];
}
