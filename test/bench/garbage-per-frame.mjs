/** The bytes that a started lane allocates in a steady frame, by the heap profiler, with its GL calls muted. */
export async function garbagePerFrame(page, frames = 200) {
  const run = () =>
    page.evaluate((count) => {
      const unmute = stopwatch.mute();
      for (let i = 0; i < count; i++) entrant.step();
      unmute();
    }, frames);
  await run();
  const session = await page.context().newCDPSession(page);
  await session.send('HeapProfiler.startSampling', {
    samplingInterval: 256,
    includeObjectsCollectedByMajorGC: true,
    includeObjectsCollectedByMinorGC: true,
  });
  await run();
  const { profile } = await session.send('HeapProfiler.stopSampling');
  const bytes = ({ selfSize, children }) => children.reduce((sum, child) => sum + bytes(child), selfSize);
  return Math.round(bytes(profile.head) / frames);
}
