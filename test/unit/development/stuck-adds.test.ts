import { Component, FlameGame, RectangleComponent, TimerComponent, Vector2 } from 'flamelet';
import { mountGame } from 'flamelet/testing';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { gatherWarnings, watch } from './watch.js';

const box = () => new RectangleComponent({ size: new Vector2(10, 10) });
const sleep = (seconds) => new Promise((resolve) => setTimeout(resolve, seconds * 1000));
const wait = (seconds) => vi.advanceTimersByTimeAsync(seconds * 1000);
beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

test('a game whose onLoad awaits a child’s mount is told why it hangs', async () => {
  class Player extends Component {}
  class MyGame extends FlameGame {
    async onLoad() {
      await this.world.add(new Player()).mounted;
    }
  }
  const warnings = gatherWarnings();
  mountGame(new MyGame());
  await wait(0.3);
  expect(warnings).toEqual([expect.stringMatching(/MyGame: onLoad seems to await Player's mounted.*loaded instead/)]);
  await wait(60);
  expect([warnings.length, vi.getTimerCount()]).toEqual([1, 0]);
});

test('so is any component, also for its own mount, and in the end for an await that is out of sight', async () => {
  const settle = (child) => child.mounted;
  class Level extends Component {
    async onLoad() {
      await Promise.all([this.add(box())].map((child) => child.mounted));
    }
  }
  class Vain extends Component {
    async onLoad() {
      await this.mounted;
    }
  }
  class Indirect extends Component {
    async onLoad() {
      await settle(this.add(box()));
    }
  }
  const { warnings } = await watch([new Level(), new Vain(), new Indirect()]);
  await wait(1);
  expect(warnings).toEqual([expect.stringContaining('> Level: '), expect.stringMatching(/> Vain: .* its own/)]);
  await wait(10);
  expect(warnings.slice(2)).toEqual([expect.stringContaining('> Indirect: ')]);
});

test('a slow load that only listens for a mount is fine', async () => {
  class MyGame extends FlameGame {
    async onLoad() {
      const child = this.add(new Component());
      child.mounted.then(() => {});
      await child.loaded;
      await sleep(20);
    }
  }
  const watching = watch([], new MyGame());
  await wait(21);
  expect((await watching).warnings).toEqual([]);
});

test('adds to a paused game are reported once', async () => {
  const { game, warnings } = await watch();
  game.paused = true;
  for (let i = 0; i < 3; i++) {
    game.camera.viewport.add(new Component({ children: [box()] }));
    game.world.add(box());
    await wait(1);
  }
  expect(warnings).toEqual([
    expect.stringMatching(/Viewport > Component: It was added while the game is paused.*overlay/),
  ]);
});

test('one that is still loading is judged once it has loaded, since a dialog mounts then', async () => {
  const { game, warnings } = await watch();
  game.paused = true;
  game.camera.viewport.add(Object.assign(box(), { onLoad: () => sleep(2) }));
  await wait(1);
  expect(warnings).toEqual([]);
  await wait(2);
  expect(warnings).toEqual([expect.stringContaining('It was added while the game is paused')]);
});

test('a banner that is added in the tick that pauses is reported, but not what the world spawns in it', async () => {
  const { game, warnings, step } = await watch();
  for (const [parent, count] of [
    [game.world, 0],
    [game.camera.viewport, 1],
  ]) {
    game.update = () => {
      game.paused = true;
      parent.add(box());
    };
    step(0);
    await wait(1);
    expect(warnings).toHaveLength(count);
  }
});

test('an add before a pause, just before a resume or a step, or of nothing visible, is fine', async () => {
  const { game, warnings, step } = await watch();
  game.world.add(box());
  game.paused = true;
  game.add(new TimerComponent({ period: 1 }));
  await wait(1);
  game.world.add(box());
  step(0);
  await wait(1);
  game.world.add(box());
  game.paused = false;
  await wait(1);
  expect(warnings).toEqual([]);
});

test('a game that is disposed leaves no timer, and no longer warns', async () => {
  const { game, warnings, dispose } = await watch();
  game.paused = true;
  game.world.add(box());
  dispose();
  expect([vi.getTimerCount(), Object.hasOwn(game._tree, 'enqueue'), warnings]).toEqual([0, false, []]);
});
