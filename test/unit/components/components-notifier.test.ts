import { Component, FlameGame } from 'flamelet';
import { expect, test, vi } from 'vitest';
import { run } from '../../support/pointing.js';

class Player extends Component {
  lives = 3;
}

test('listeners hear of the mount, the changes and the removal of one class, until they are removed', async () => {
  const game = new FlameGame();
  const players = game.componentsNotifier(Player);
  const seen = [];
  const stop = players.addListener(() => seen.push(players.single?.lives));
  const player = game.world.add(new Player());
  player.notifyListeners();
  const { step } = await run(game);
  player.lives--;
  player.notifyListeners();
  game.world.notifyListeners();
  player.removeFromParent();
  step(0);
  stop();
  game.add(player);
  step(0);
  expect(seen).toEqual([3, 2, undefined]);
  expect(game.componentsNotifier(Player)).toBe(players);
});

test('a late notifier knows those already mounted, and a faulty listener spares the others', async () => {
  const children = [new Player(), new (class extends Player {})()];
  const { game } = await run(Object.assign(new FlameGame({ children }), { onError: vi.fn() }));
  const players = game.componentsNotifier(Player);
  const last = vi.fn();
  for (const listener of [() => JSON.parse('{'), () => Promise.reject('late'), last]) players.addListener(listener);
  children[0].notifyListeners();
  await Promise.resolve();
  expect([players.components, last.mock.calls.length]).toEqual([children, 1]);
  expect(game.onError.mock.calls.map(([error]) => error)).toEqual([expect.any(SyntaxError), 'late']);
  expect(() => game.componentsNotifier('Player')).toThrow(/must be a class/);
});
