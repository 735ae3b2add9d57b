import { Circle, FlameGame, PositionComponent, Random, Rect, SpawnComponent, Timer, TimerComponent } from 'flamelet';
import { mountGame } from 'flamelet/testing';
import { expect, test, vi } from 'vitest';

test('a timer ticks once, on the step that reaches its limit', () => {
  const onTick = vi.fn();
  const timer = new Timer({ limit: 1, onTick });
  for (let i = 0; i < 9; i++) timer.update(0.1);
  expect(timer.progress).toBeCloseTo(0.9);
  expect(onTick).not.toHaveBeenCalled();
  timer.update(0.1);
  expect([timer.finished, timer.isRunning(), timer.progress]).toEqual([true, false, 1]);
  timer.update(5);
  expect(onTick).toHaveBeenCalledOnce();
});

test('a repeating timer catches up, keeps the remainder, and can be stopped from its callback', () => {
  let ticks = 0;
  const timer = new Timer({ limit: 1, repeat: true, onTick: () => ++ticks === 5 && timer.stop() });
  timer.update(3.25);
  expect([ticks, timer.current]).toEqual([3, 0.25]);
  timer.update(100);
  expect([ticks, timer.current]).toEqual([5, 0]);
});

test('a zero limit ticks once an update, and a huge dt is capped', () => {
  let ticks = 0;
  new Timer({ limit: 0, repeat: true, onTick: () => ticks++ }).update(1);
  expect(ticks).toBe(1);
  new Timer({ limit: 1, repeat: true, onTick: () => ticks++ }).update(1e300);
  expect(ticks).toBe(10_001);
  expect(() => new Timer({ limit: -1 })).toThrow(/limit .* -1/);
});

test('a timer component counts its ticks and leaves', async () => {
  const { game, step } = await mountGame(new FlameGame());
  const onTick = vi.fn();
  const timer = game.add(
    new TimerComponent({ period: 1, repeat: true, tickCount: 3, tickWhenLoaded: true, removeOnFinish: true, onTick }),
  );
  step(10);
  step(0);
  expect(onTick).toHaveBeenCalledTimes(4);
  expect(timer.isRemoved).toBe(true);
});

async function spawned(options, steps = [100]) {
  const { game, step } = await mountGame(new FlameGame());
  game.world.add(
    new SpawnComponent({ factory: () => new PositionComponent(), period: 1, random: new Random(1), ...options }),
  );
  for (const dt of [...steps, 0]) step(dt);
  return game.world.children.filter((child) => child instanceof PositionComponent).map((child) => child.position);
}

test('spawns land in their area, on its edge, or by default in view', async () => {
  const area = Rect.fromLTWH(10, 20, 30, 40);
  expect((await spawned({ area })).filter((point) => area.contains(point))).toHaveLength(100);
  const rim = await spawned({ area: new Circle({ x: 5, y: 5 }, 10), within: false });
  for (const point of rim) expect(point.distanceTo({ x: 5, y: 5 })).toBeCloseTo(10);
  const edge = await spawned({ area, within: false });
  expect(edge.filter(({ x, y }) => x === 10 || x === 40 || y === 20 || y === 60)).toHaveLength(100);
  const xs = (await spawned({})).map(({ x }) => x);
  expect(Math.min(...xs)).toBeCloseTo(-375, -2);
  expect(Math.max(...xs)).toBeCloseTo(375, -2);
});

test('a seeded spawner gives the same at any frame rate, and stops at its count', async () => {
  const options = { period: undefined, minPeriod: 0.5, maxPeriod: 2 };
  expect(await spawned(options, Array(400).fill(0.25))).toEqual(await spawned(options));
  const factory = () => [new PositionComponent(), new PositionComponent()];
  expect(await spawned({ factory, spawnCount: 5 })).toHaveLength(5);
  expect(await spawned({ spawnWhenLoaded: true }, [])).toHaveLength(1);
  expect(() => new SpawnComponent({ factory, period: 0 })).toThrow(/period .* 0/);
});
