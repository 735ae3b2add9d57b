import { Component, ComponentPool, Game } from 'flamelet';
import { expect, test, vi } from 'vitest';
import { run } from '../../support/pointing.js';

const poolOf = (options?) => new ComponentPool({ factory: () => new Component(), ...options });

test('a steady stream of bullets reuses a few, which load once and mount each time', async () => {
  const [onLoad, onMount] = [vi.fn(), vi.fn()];
  const factory = vi.fn(() => Object.assign(new Component(), { onLoad, onMount }));
  const pool = poolOf({ factory });
  const { game, step } = await run(new Game());
  for (let i = 0; i < 100; i++) {
    game.removeAll();
    game.add(pool.acquire());
    step(0);
  }
  expect([factory, onLoad, onMount].map(({ mock }) => mock.calls.length)).toEqual([2, 2, 100]);
});

test('one that moves, is added again, or leaves with its parent is still in use', async () => {
  const pool = poolOf();
  const { game, step } = await run(new Game());
  const [other, bullet] = [game.add(new Component()), game.add(pool.acquire())];
  const changes = [
    () => other.add(bullet),
    () => [bullet.removeFromParent(), other.add(bullet)],
    () => other.removeFromParent(),
    () => [bullet.removeFromParent(), bullet.removeFromParent()],
  ];
  step(0);
  expect(changes.map((change) => [change(), step(0), pool.availableCount][2])).toEqual([0, 0, 0, 1]);
});

test('an idle one that the game adds again is not handed out', async () => {
  const pool = poolOf();
  const { game } = await run(new Game());
  const bullet = game.add(pool.acquire());
  bullet.removeFromParent();
  game.add(bullet);
  expect(pool.acquire()).not.toBe(bullet);
});

test('it keeps at most maxSize, and refuses bad settings', () => {
  const pool = poolOf({ maxSize: 2, initialSize: 5 });
  expect(pool.availableCount).toBe(2);
  new Component({ children: [1, 2, 3].map(() => pool.acquire()) }).removeAll();
  expect(pool.availableCount).toBe(2);
  pool.clear();
  expect(pool.availableCount).toBe(0);
  expect(() => new ComponentPool({})).toThrow(/factory must be a function/);
  expect(() => poolOf({ maxSize: -1 })).toThrow(/maxSize.*-1/);
  expect(() => poolOf({ factory() {} }).acquire()).toThrow(/factory returns must be a Component/);
});
