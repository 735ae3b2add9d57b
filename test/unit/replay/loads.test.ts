import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { Component, FlameGame, Images, Route, RouterComponent, Sprite } from 'flamelet';
import { record, replay } from 'flamelet/replay';
import { mountGame } from 'flamelet/testing';
import { expect, onTestFinished, test } from 'vitest';
import { readFile } from '../../../src/assets/read-file.js';
import { GameRunner } from '../../../src/game/game-runner.js';

const IMAGE = 'test/fixtures/replay/late.png';
const sleep = (milliseconds = 0) => new Promise((resolve) => setTimeout(resolve, milliseconds));

class Logged extends FlameGame {
  log: string[] = [];
  ticks = 0;

  update() {
    this.ticks++;
  }

  note(text) {
    this.log.push(`${this.ticks}: ${text}`);
  }
}

/** It loads until `wait` resolves, or with no promise at once. */
class Slow extends Component<Logged> {
  updates = 0;

  constructor(
    readonly name: string,
    readonly wait: () => Promise<unknown> | undefined,
    children: Component[] = [],
  ) {
    super({ children });
  }

  onLoad() {
    return this.wait();
  }

  onMount() {
    this.game.note(`${this.name} mounts`);
  }

  update() {
    if (this.updates++ === 0) this.game.note(`${this.name} updates`);
  }
}

/** Ticks with a turn of the event loop before each, as a page does. */
async function run({ step }, count, before = (_tick: number) => {}) {
  for (let tick = 0; tick < count; tick++) {
    before(tick);
    await sleep();
    step(0.1);
  }
}

test.each([
  ['at once', () => undefined],
  ['in a microtask', async () => {}],
  ['in the other order', (name) => sleep(name === 'b' ? 30 : 1)],
])('components mount at their recorded ticks, though in the replay they load %s', async (_, waitOf) => {
  const make = (wait) => {
    const game = new Logged();
    game.world.add(new Slow('a', () => wait('a'), [new Slow('child', () => wait('child'))]));
    game.camera.viewport.add(new Slow('b', () => wait('b')));
    game.camera.backdrop.add(new Slow('never', () => wait('never')));
    return game;
  };
  const ends = {};
  const game = make((name) => new Promise((resolve) => (ends[name] = resolve)));
  const mounted = await mountGame(game);
  const recorder = record(mounted);
  await run(mounted, 9, (tick) => ends[{ 2: 'b', 4: 'a', 7: 'child' }[tick]]?.());
  const again = make(waitOf);
  expect((await replay(again, recorder.stop())).divergence).toBeNull();
  expect(again.log).toEqual(game.log);
  expect(game.log.filter((line) => line.endsWith('mounts'))).toEqual(['3: b mounts', '5: a mounts', '8: child mounts']);
});

test.each([false, true])(
  'loads that ended before record() are where they were (after game.ready(): %s)',
  async (waits) => {
    const make = (early, own, late) => {
      const game = new Logged();
      game.onLoad = async () => {
        game.add(new Slow('early', () => sleep(early)));
        game.add(new Slow('late', () => sleep(late), [new Slow('inner', () => sleep(early))]));
        await sleep(own);
      };
      return game;
    };
    const game = make(0, 5, 40);
    const mounted = await mountGame(game);
    if (waits) await game.ready();
    const recorder = record(mounted);
    mounted.step(0.1);
    await game.ready();
    mounted.step(0.1);
    const again = make(15, 0, 0);
    await replay(again, recorder.stop());
    expect(again.log).toEqual(game.log);
    expect(game.log).toHaveLength(6);
  },
);

test('what happens while the game loads comes back before its start', async () => {
  const make = (wait) => {
    const game = new Logged();
    game.onLoad = () => sleep(wait);
    game.onGameResize = (size) => game.note(`${size} ${game.isLoaded}`);
    return game;
  };
  const game = make(10);
  const runner = new GameRunner(game);
  const recorder = record({ game, _runner: runner });
  const starting = runner.start({ x: 10, y: 10 });
  await sleep();
  runner.resize({ x: 20, y: 10 });
  await starting;
  const again = make(0);
  await replay(again, recorder.stop());
  expect(again.log).toEqual(game.log);
  expect(game.log).toHaveLength(2);
});

test("a route's page is built at the tick at which its images had come, and Node needs no files for them", async () => {
  const make = (prefix) => {
    const game = new Logged({ images: new Images({ prefix }) });
    const build = () => {
      game.note(`built with ${game.images.fromCache(IMAGE).width}`);
      return new Slow('page', () => undefined);
    };
    const routes = { menu: new Route(() => new Component()), level: new Route(build, { images: [IMAGE] }) };
    const router = game.add(new RouterComponent({ initialRoute: 'menu', routes }));
    game.onKeyDown = () => router.pushNamed('level');
    return game;
  };
  const game = make('');
  const mounted = await mountGame(game);
  const recorder = record(mounted);
  mounted.keyDown('Enter');
  for (let i = 0; i < 5; i++) {
    for (let turn = 0; turn < 50; turn++) await null;
    mounted.step(0.1);
  }
  while (game.log.length < 3) await run(mounted, 1);
  const again = make('nowhere/');
  expect((await replay(again, recorder.stop())).divergence).toBeNull();
  expect(again.log).toEqual(game.log);
  expect(Number.parseInt(game.log[0], 10)).toBeGreaterThan(5);
});

test('an image that a canvas made, and one in the shared cache, have their recorded sizes in Node', async () => {
  const recording = record(await mountGame(new Logged())).stop();
  recording.images = ['drawn', 'shared.png'].map((key, i) => ({ key, width: 3 + i, height: 2, wasLoaded: true }));
  const game = new Logged();
  game.onLoad = async () => {
    game.note((await game.images.fetchOrGenerate('drawn', () => document.createElement('canvas'))).width);
    game.note((await Sprite.load('shared.png')).image.width);
  };
  await replay(game, recording);
  expect(game.log).toEqual(['0: 3', '0: 4']);
});

test('other files are read from assetRoot, and a missing one fails the replay by name', async () => {
  const assetRoot = mkdtempSync(`${tmpdir()}/replay-`);
  onTestFinished(() => rmSync(assetRoot, { recursive: true }));
  writeFileSync(`${assetRoot}/level 1.txt`, 'abc');
  const recording = record(await mountGame(new Logged())).stop();
  const make = () => {
    const game = Object.assign(new Logged(), { onError() {} });
    game.onLoad = async () => game.note((await readFile('/level%201.txt')).length);
    return game;
  };
  const game = make();
  await replay(game, recording, { assetRoot });
  expect(game.log).toEqual(['0: 3']);
  await expect(replay(make(), recording)).rejects.toThrow('Could not load /level%201.txt: not found');
});

test('a game that has changed does not hang a replay: a load that is gone is skipped, and one that never ends is named', async () => {
  const make = (wait?) => {
    const game = new Logged();
    game.onKeyDown = () => wait && void game.world.add(new Slow('a', wait));
    return game;
  };
  const mounted = await mountGame(make(async () => {}));
  const recorder = record(mounted);
  mounted.keyDown('Enter');
  await run(mounted, 2);
  expect(await replay(make(), recorder.stop())).toMatchObject({ tickCount: 2, divergence: { tick: 1 } });
  const stuck = replay(
    make(() => new Promise(() => {})),
    recorder.stop(),
    { timeout: 0.02 },
  );
  await expect(stuck).rejects.toThrow('Logged > World > Slow was still loading after 0.02 s');
});
