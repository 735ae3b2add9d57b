import {
  Component,
  FlameGame,
  Game,
  MoveEffect,
  NoiseEffectController,
  ParticleEmitterComponent,
  PositionComponent,
  Random,
  Rect,
  SpawnComponent,
  Vector2,
} from 'flamelet';
import { record, recordable, replay } from 'flamelet/replay';
import { mountGame } from 'flamelet/testing';
import { Dialog } from 'flamelet/ui';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { Witness } from '../../fixtures/replay/witness.js';
import { plugPad } from '../../support/fake-pad.js';

/** Records what `play` does, and returns the recording as it would be stored. */
async function recorded(game, play, options?) {
  const mounted = await mountGame(game);
  const recorder = record(mounted, options);
  await play(mounted);
  return JSON.parse(JSON.stringify(recorder.stop()));
}

const steps = (count) => (mounted) => {
  for (let i = 0; i < count; i++) mounted.step(0.1 / 3 + i / 7001);
};

/** Walks right while D is held. From `slipsAt` on it goes a little further. */
class Walk extends FlameGame {
  hero = this.world.add(new PositionComponent());
  ticks = 0;
  score = 0;

  constructor(readonly slipsAt = Infinity) {
    super();
  }

  update(dt) {
    if (this.keyboard.isPressed('KeyD')) this.hero.x += 90 * dt;
    if (this.ticks++ >= this.slipsAt) this.hero.y += 0.002;
  }
}

describe('random numbers', () => {
  const shared = new Random();

  function luckyGame() {
    const game = new FlameGame();
    const drawn: number[] = [];
    const own = new Random();
    const shaken = game.world.add(new PositionComponent());
    const sparks = game.world.add(new ParticleEmitterComponent({ emitter: { rate: 300, lifespan: [0.05, 0.5] } }));
    const area = Rect.fromLTWH(0, 0, 99, 99);
    shaken.add(MoveEffect.by({ x: 9, y: 0 }, new NoiseEffectController({ duration: 9 })));
    game.world.add(
      new SpawnComponent({ factory: () => new PositionComponent(), minPeriod: 0.1, maxPeriod: 0.4, area }),
    );
    game.onLoad = async () => {
      await null;
      drawn.push(own.nextDouble(), Vector2.random().x);
      game.camera.shake({ intensity: 5, duration: 9 });
    };
    game.update = () =>
      void drawn.push(own.nextDouble(), shared.nextDouble(), new Random().nextDouble(), sparks.particleCount);
    const state = () => [
      drawn,
      game.world.children.map(({ x, y }) => [x, y]),
      game.camera.localToGlobal({ x: 0, y: 0 }),
    ];
    return { game, state };
  }

  test('those of the game and the engine come back, wherever their Random was made', async () => {
    const [first, second, other] = [luckyGame(), luckyGame(), luckyGame()];
    const recording = await recorded(first.game, steps(40));
    await recorded(other.game, steps(40));
    expect((await replay(second.game, recording)).divergence).toBeNull();
    expect(second.state()).toEqual(first.state());
    expect(first.game.world.children.length).toBeGreaterThan(4);
    expect(
      other
        .state()[0]
        .slice(0, 5)
        .filter((value) => first.state()[0].includes(value)),
    ).toEqual([]);
  });

  test('two replays at once, beside a game that is running, each reach the same state', async () => {
    const [first, second, third, other] = [luckyGame(), luckyGame(), luckyGame(), new Game()];
    other.update = () => void new Random().nextDouble();
    const { step } = await mountGame(other);
    const recording = await recorded(first.game, (mounted) => {
      for (let i = 0; i < 9; i++) [mounted.step(0.1), step(0.1)];
    });
    await Promise.all([
      replay(second.game, recording),
      replay(third.game, recording, { onTick: (tick) => tick % 2 && step(0) }),
    ]);
    expect([second.state(), third.state()]).toEqual([first.state(), first.state()]);
  });

  test('after a replay they cannot be foreseen', async () => {
    const recording = await recorded(new Game(), steps(1));
    const next = async () => (await replay(new Game(), recording)) && new Random().nextDouble();
    expect(await next()).not.toBe(await next());
  });
});

test('input, sizes, pauses and the time scale come back at their ticks, with exact doubles', async () => {
  const game = new Witness();
  const recording = await recorded(game, async (mounted) => {
    await game.ready();
    const { advance, keyDown, keyUp, pointerDown, pointerMove, pointerUp, scroll, resize, tap } = mounted;
    keyDown('KeyD', 'd');
    steps(3)(mounted);
    game.timeScale = 1 / 3;
    game.fixedTimeStep = 0.01;
    pointerDown({ x: 0.1 + 0.2, y: 20 });
    advance(0.1);
    pointerMove({ x: 100 / 3, y: 21 });
    advance(0.1);
    pointerUp({ x: 50, y: 21 });
    scroll({ x: 5, y: 5 }, { x: -0, y: 1e-320 });
    resize({ x: 300.5, y: 400 });
    game.paused = true;
    keyUp('KeyD');
    tap({ x: 100, y: 135 });
    for (const code of ['Tab', 'Enter']) [keyDown(code), keyUp(code)];
  });
  const again = new Witness();
  expect(await replay(again, recording)).toMatchObject({ divergence: null, tickCount: 9, duration: game.time });
  expect(again.state).toEqual(game.state);
  expect(game.log.filter((line) => line.endsWith('button'))).toHaveLength(2);
  expect(recording.events).toContainEqual(['scroll', 1, 5, 5, '-0', 1e-320]);
});

test('a pad that is pressed between two ticks, pushed and unplugged comes back where there is no pad', async () => {
  const pad = plugPad();
  const game = new Witness();
  const recording = await recorded(game, ({ step }) => {
    step(0.1);
    pad.press(2);
    pad.press(2, 0);
    for (const value of [0.3, 0.7, 1 / 3]) pad.push(1, value);
    step(0.1);
    pad.connected = false;
    step(0.1);
  });
  vi.useRealTimers();
  vi.unstubAllGlobals();
  const again = new Witness();
  await replay(again, recording);
  expect(again.state).toEqual(game.state);
  expect(game.log).toContain('2: action jump');
  expect(game.hero.y).toBeGreaterThan(1);
  // The stick is noted when a tick reads it, and not at each poll.
  expect(recording.events.filter((entry) => entry[0] === 'axes')).toHaveLength(2);
});

test('code that awaits gets as far between two ticks as it did', async () => {
  const make = () => {
    const game = Object.assign(new Game(), { turns: 0, seen: [] });
    game.update = async () => {
      game.seen.push(game.turns);
      for (let i = 0; i < 5; i++) game.turns += await 1;
    };
    return game;
  };
  const game = make();
  const recording = await recorded(game, async ({ step }) => {
    for (const turns of [99, 0, 0, 1, 2, 0, 3, 99, 1]) {
      for (let i = 0; i < turns; i++) await null;
      step(0.1);
    }
  });
  const again = make();
  await replay(again, recording);
  expect(again.seen).toEqual(game.seen);
});

test('a dialog that is awaited is answered by the same keys', async () => {
  const make = () => {
    const game = Object.assign(new FlameGame(), { answers: [] });
    const actions = ['No', 'Yes'].map((text) => ({ text, value: text }));
    game.onKeyDown = async ({ code }) => code === 'KeyQ' && game.answers.push(await new Dialog({ actions }).show(game));
    return game;
  };
  const game = make();
  const recording = await recorded(game, async (mounted) => {
    for (const code of ['KeyQ', 'ArrowRight', 'Enter']) {
      mounted.keyDown(code);
      mounted.keyUp(code);
      await game.ready();
      steps(4)(mounted);
    }
  });
  const again = make();
  await replay(again, recording);
  expect([game.answers, again.answers]).toEqual([['Yes'], ['Yes']]);
});

describe('checksums', () => {
  const walk = (mounted) => [mounted.keyDown('KeyD'), steps(30)(mounted)];

  test('the first tick that differs is found, and the replay still plays to the end', async () => {
    const recording = await recorded(new Walk(), walk);
    const game = new Walk(17);
    const time = recording.dts.slice(0, 17).reduce((sum, dt) => sum + dt);
    expect((await replay(game, recording)).divergence).toEqual({ tick: 17, time, checksum: 'tree' });
    expect(game.ticks).toBe(31);
  });

  test("the game's own sees what the tree's cannot, and counts only if both sides have it", async () => {
    const checksum = ({ score }) => new Map([['score', score]]);
    const recording = await recorded(new Walk(), walk, { checksum });
    const cheat = (options) => {
      const game = new Walk();
      return replay(game, recording, { ...options, onTick: (tick) => tick === 4 && game.score++ });
    };
    expect((await cheat({ checksum })).divergence).toMatchObject({ tick: 5, checksum: 'game' });
    expect((await cheat({})).divergence).toBeNull();
  });

  test('the last bit of a position is no difference, and with false there are none', async () => {
    const game = new Walk();
    game.hero.y = 1e-13;
    expect((await replay(game, await recorded(new Walk(), walk))).divergence).toBeNull();
    expect((await recorded(new Walk(), walk, { checksum: false })).checksums).toEqual({ tree: '', game: '' });
  });
});

describe('a bug report', () => {
  class Crash extends Walk {
    update(dt) {
      super.update(dt);
      if (this.hero.x > 20) throw new Error('Fell off the map');
    }
  }

  test('taken in onError, it fails the replay with the same exception, and passes once the bug is gone', async () => {
    vi.spyOn(console, 'error').mockImplementation(() => {});
    onTestFinished(() => void vi.restoreAllMocks());
    const game = new Crash();
    const mounted = await mountGame(game);
    const recorder = record(mounted);
    const reports = [];
    game.onError = () => void reports.push(JSON.stringify(recorder.snapshot()));
    mounted.keyDown('KeyD');
    steps(20)(mounted);
    expect(recorder).toMatchObject({ isRecording: true, tickCount: 20 });
    await expect(replay(new Crash(), reports[0])).rejects.toThrow('Fell off the map');
    expect(await replay(new Walk(), reports[0])).toMatchObject({ tickCount: 7, divergence: null });
  });

  test('the game is drawn after the ticks that were drawn, unless that is turned off', async () => {
    const make = () => {
      const game = Object.assign(new Game({ fixedTimeStep: 0.01 }), { drawn: 0 });
      game.render = () => void game.drawn++;
      return game;
    };
    const recording = await recorded(make(), ({ advance }) => [advance(0.05), advance(0.05)]);
    const [drawn, undrawn] = [make(), make()];
    await replay(drawn, recording);
    await replay(undrawn, recording, { draw: false });
    expect([recording.tickCount, drawn.drawn, undrawn.drawn]).toEqual([10, 3, 0]);
  });
});

test("a recordable function is called at its tick by the recording, and never by a replay's own timers", async () => {
  class Shop extends Walk {
    calls = [];
    buy = recordable(this, 'buy', (item, count = 1) => this.calls.push([this.ticks, item, count]));

    onKeyDown() {
      this.buy('inside');
      queueMicrotask(() => this.buy('later', 2));
    }
  }
  const game = new Shop();
  const recording = await recorded(game, async ({ step, keyDown }) => {
    step(0.1);
    game.buy({ name: 'axe' }, undefined);
    keyDown('KeyB');
    await null;
    step(0.1);
    expect(() => game.buy(1n)).toThrow('The arguments of "buy" must be JSON');
  });
  const again = new Shop();
  await replay(again, recording);
  expect(again.calls).toEqual(game.calls);
  expect(game.calls).toHaveLength(3);
  await expect(replay(new Walk(), recording)).rejects.toThrow('it calls "buy", but this game has no recordable');
  expect(() => recordable(game, 'buy', () => {})).toThrow('name must be a string that this game has not used yet');
});

test('a recording that begins late says so, and its replay shows where that matters', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  const mounted = await mountGame(new Walk());
  mounted.keyDown('KeyD');
  steps(3)(mounted);
  const recorder = record(mounted);
  steps(3)(mounted);
  expect(warn.mock.calls).toEqual([[expect.stringContaining("lacks the game's first 3 ticks")]]);
  expect(recorder.stop().missedTicks).toBe(3);
  expect((await replay(new Walk(), recorder.stop())).divergence?.tick).toBe(1);
});

test('a stopped recording no longer grows, and a replay changes nothing in it', async () => {
  const mounted = await mountGame(new Walk());
  const recorder = record(mounted, { data: { level: 2 } });
  expect(() => record(mounted)).toThrow('already being recorded');
  expect(() => mounted.step(-1)).toThrow('dt must be');
  const recording = recorder.stop();
  const text = JSON.stringify(recording);
  mounted.keyDown('KeyD');
  mounted.step(0.1);
  const game = new Walk();
  const removed = game.add(new Component()).removed;
  (await replay(game, recording)).dispose();
  await removed;
  expect(recorder.stop()).toStrictEqual(JSON.parse(text));
  expect(recording).toMatchObject({ tickCount: 0, data: { level: 2 } });
  expect(mounted.game.hero.x).toBe(9);
});

test('wrong arguments are refused by name', async () => {
  const mounted = await mountGame(new Game());
  expect(() => record(mounted.game)).toThrow('widget must be a GameWidget, but is an object (Game)');
  expect(() => record(mounted, { checksum: 'score' })).toThrow('checksum must be a function or false');
  const recording = record(mounted).stop();
  await expect(replay(mounted.game, recording)).rejects.toThrow('A replay needs a new game');
  await expect(replay(Game, recording)).rejects.toThrow('game must be a Game');
  await expect(replay(new Game(), recording, { timeout: 0 })).rejects.toThrow('timeout must be');
});

test('five minutes at 60 Hz, with a key each half second and a mouse that never rests, take under 600 kB', async () => {
  const recording = await recorded(new Game(), async ({ step, keyDown, keyUp, pointerMove }) => {
    for (let i = 0; i < 18_000; i++) {
      pointerMove({ x: i % 800, y: (i * 7) % 600 });
      if (i % 15 === 0) (i % 30 ? keyUp : keyDown)('ArrowLeft');
      // As the differences of a browser's time stamps come out.
      step((Math.round(((i + 1) * 1000) / 6) / 10 - Math.round((i * 1000) / 6) / 10) / 1000);
    }
  });
  expect(JSON.stringify(recording).length).toBeLessThan(600_000);
});
