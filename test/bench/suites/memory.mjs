// Heap per moving sprite, and the garbage of a steady frame as the heap profiler samples it.
import { garbagePerFrame } from '../garbage.mjs';
import { openTrack, printRow, startLane } from '../track.mjs';

const COUNT = 50_000;

export default async () => {
  const track = await openTrack();
  printRow('Engine', 'Bytes a sprite, with buffers', `Bytes allocated a frame by ${COUNT} sprites`, 'Most of it in');
  for (const engine of ['flamelet', 'pixi', 'phaser']) {
    const measure = (count) =>
      track.visit({ engine, scene: 'movers', count }, async (page) => {
        await startLane(page);
        await page.evaluate(() => entrant.step());
        const garbage = await garbagePerFrame(page);
        const session = await page.context().newCDPSession(page);
        for (let i = 0; i < 3; i++) await session.send('HeapProfiler.collectGarbage');
        const { usedSize, backingStorageSize } = await session.send('Runtime.getHeapUsage');
        return { heap: usedSize + backingStorageSize, garbage };
      });
    const [few, many] = [await measure(1), await measure(COUNT + 1)];
    const top = many.garbage.sites.slice(0, 3).map(({ name, bytes }) => `${name} ${Math.round(bytes)}`);
    printRow(engine, Math.round((many.heap - few.heap) / COUNT), many.garbage.bytes, top.join(', '));
  }
  await track.close();
};
