import { Session } from 'node:inspector/promises';
import { FlameGame, RectangleComponent, TextBoxComponent, TextComponent } from 'flamelet';
import { Box, Label, ListView, ScrollView } from 'flamelet/ui';
import { expect, test } from 'vitest';
import { at, run } from '../../support/pointing.js';

const FRAMES = 2000;

test('idle boxes, scroll views and lists allocate nothing', async () => {
  const row = () =>
    new Box({
      style: { padding: 1.5, backgroundColor: 'red', borderWidth: 1.5, borderColor: 'blue', borderRadius: 2.5 },
      children: [
        new Label({ text: 'a' }),
        new RectangleComponent({ size: at(5.5, 5.5) }),
        new TextComponent({ text: 'b' }),
      ],
    });
  const view = new ScrollView({
    style: { flex: 1 },
    children: [new TextBoxComponent(), ...Array.from({ length: 9 }, row)],
  });
  const list = new ListView({ style: { flex: 2 }, itemCount: 1000, itemBuilder: row });
  const root = new Box({ style: { width: '33.3%', height: 100.5 }, children: [view, list] });
  view.scrollOffset = list.scrollOffset = at(0, 20.5);
  const { game, step } = await run(new FlameGame({ children: [root] }));
  await game.ready();
  const play = () => {
    for (let i = 0; i < FRAMES; i++) step(1 / 60);
  };
  const session = new Session();
  session.connect();
  const sitesOf = ({ callFrame, selfSize, children }) => [
    ...(/src\/ui\/(layout|scrolling)|batch-clip/.test(callFrame.url)
      ? [[callFrame.functionName, selfSize / FRAMES]]
      : []),
    ...children.flatMap(sitesOf),
  ];
  // V8 boxes fractions until it has optimised a function, which it does in its own time.
  let sites = [];
  for (let attempt = 0; attempt < 15; attempt++) {
    play();
    const options = {
      samplingInterval: 256,
      includeObjectsCollectedByMinorGC: true,
      includeObjectsCollectedByMajorGC: true,
    };
    await session.post('HeapProfiler.startSampling', options);
    play();
    const { profile } = await session.post('HeapProfiler.stopSampling');
    sites = sitesOf(profile.head).filter(([, bytes]) => bytes >= 4);
    if (sites.length === 0) break;
  }
  session.disconnect();
  expect(sites).toEqual([]);
});
