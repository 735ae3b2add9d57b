/**
 * What a started lane allocates in a steady frame, by the heap profiler, with its GL calls muted: `bytes` in all,
 * and `sites`, the bytes of each function, largest first.
 */
export async function garbagePerFrame(page, frames = 200) {
  const run = () =>
    page.evaluate((count) => {
      const unmute = stopwatch.mute();
      for (let i = 0; i < count; i++) entrant.step();
      unmute();
    }, frames);
  for (let i = 0; i < 3; i++) await run();
  const session = await page.context().newCDPSession(page);
  await session.send('HeapProfiler.startSampling', {
    samplingInterval: 256,
    includeObjectsCollectedByMajorGC: true,
    includeObjectsCollectedByMinorGC: true,
  });
  await run();
  const { profile } = await session.send('HeapProfiler.stopSampling');
  const sitesOf = ({ callFrame, selfSize, children }) => [
    { name: callFrame.functionName || '(anonymous)', bytes: selfSize / frames },
    ...children.flatMap(sitesOf),
  ];
  const sites = sitesOf(profile.head).sort((a, b) => b.bytes - a.bytes);
  return { bytes: Math.round(sites.reduce((sum, site) => sum + site.bytes, 0)), sites };
}
