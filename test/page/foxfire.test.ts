import { replay } from 'flamelet/replay';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { FoxfireGame } from '../../playground/examples/game/platformer/foxfire-game.js';
import { stateOf } from '../support/foxfire-pilot.js';
import { ROOT, screenshotPixels, startSite } from '../support/site.mjs';

const KEYS = { left: 'ArrowLeft', right: 'ArrowRight', jump: 'Space' };
const PUBLIC = `${ROOT}/playground/public`;
let site: Awaited<ReturnType<typeof startSite>>;
beforeAll(async () => {
  site = await startSite({ publicDir: PUBLIC });
});
afterAll(() => site.close());

/** In the page. Time passes only when the test says, and few ticks are drawn, to spare a software GPU. */
const START = `(async () => {
  document.head.append(Object.assign(document.createElement('base'), { href: '/' }));
  const [{ default: createGame }, { record }, { pilot, stateOf }] = await Promise.all(
    ['/playground/examples/game/platformer.ts', '/src/replay/index.ts', '/test/support/foxfire-pilot.ts'].map((url) => import(url)),
  );
  const game = createGame();
  const widget = new flamelet.GameWidget({ game, parent: document.body, autoStart: false });
  const recorder = record(widget, { checksum: stateOf });
  await widget.ready;
  const tick = () => {
    game.isVisible = false;
    widget.step(1 / 60);
    game.isVisible = true;
  };
  const wait = async (seconds) => {
    for (let i = 0; i < 60 * seconds; i++, await game.ready()) tick();
  };
  let moves, held;
  /** Plays until the pilot wants other keys. Gives those, or null at the gate. */
  const fly = () => {
    moves ??= pilot(game.level);
    for (;;) {
      if (held !== undefined) tick();
      const { value, done } = moves.next();
      if (done) return null;
      const wanted = Object.keys(value).filter((name) => value[name]).sort();
      if (held === wanted.join()) continue;
      held = wanted.join();
      return wanted;
    }
  };
  Object.assign(window, { game, widget, recorder, stateOf, wait, fly });
})()`;

test('the first level of Foxfire is played by real keys, saved, and replayed in Node to the same state', async () => {
  const page = await site.open({ viewport: { width: 384, height: 216 } });
  await page.evaluate(START);
  await page.evaluate('wait(0.1)');
  for (const _menu of ['title', 'levels']) {
    await page.keyboard.press('Enter');
    await page.evaluate('wait(0.6)');
  }
  let held: string[] = [];
  for (let wanted: string[] | null = []; wanted; wanted = await page.evaluate('fly()')) {
    for (const name of held) if (!wanted.includes(name)) await page.keyboard.up(KEYS[name]);
    for (const name of wanted) if (!held.includes(name)) await page.keyboard.down(KEYS[name]);
    held = wanted;
  }
  await page.evaluate('wait(0.5).then(() => widget.step(0))');
  const { data } = await screenshotPixels(page);
  const isFur = (at: number) => [242, 118, 46].every((level, i) => Math.abs(data[at + i] - level) < 12);
  expect(Array.from({ length: data.length / 4 }, (_, i) => 4 * i).filter(isFur).length).toBeGreaterThan(20);

  await page.evaluate('wait(1.2).then(() => widget.step(0))');
  await page.getByRole('button', { name: 'Next level' }).waitFor({ state: 'attached' });
  const [state, saved, recording] = await page.evaluate('[stateOf(game), localStorage.foxfire, recorder.stop()]');
  expect(state).toMatchObject({ route: 'results', isWon: true, falls: 0 });
  expect(JSON.parse(saved).bestTimes).toEqual({ hollow: state.time });
  expect(page.errors).toEqual([]);

  const game = new FoxfireGame({ storage: { getItem: () => null, setItem() {} } });
  const { divergence, tickCount, dispose } = await replay(game, recording, {
    assetRoot: PUBLIC,
    checksum: stateOf,
    draw: false,
  });
  expect([divergence, stateOf(game)]).toEqual([null, state]);
  expect(tickCount).toBeGreaterThan(1800);
  dispose();
});
