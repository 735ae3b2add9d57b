import { expect, test, vi } from 'vitest';
import { addTapShape, reportRejection } from '../../../src/components/tree/node-access.js';
import { CircleComponent, FlameGame, PositionComponent } from '../../../src/index.js';
import { mountGame } from '../../../src/testing/index.js';

test.each([PositionComponent, CircleComponent])('tap shapes stand in for a shape until they are taken away', (Type) => {
  const component = new Type({ size: { x: 10, y: 10 } });
  const hits = () => [-5, 5, 15].map((x) => component.containsLocalPoint({ x, y: 5 }));
  const removeLeft = addTapShape(component, ({ x }) => x < 0);
  const removeRight = addTapShape(component, ({ x }) => x > 10);
  expect(hits()).toEqual([true, false, true]);
  removeLeft();
  expect(hits()).toEqual([false, false, true]);
  removeRight();
  expect(hits()).toEqual([false, true, false]);
});

test('a rejection is logged with the path that its component had, and does not pause', async () => {
  const log = vi.spyOn(console, 'error').mockImplementation(() => {});
  const { game, step } = await mountGame(new FlameGame());
  const component = game.world.add(new PositionComponent());
  const error = new Error('late');
  step(0);
  reportRejection(component, Promise.reject(error), 'input');
  component.removeFromParent();
  step(0);
  await Promise.resolve();
  expect(log.mock.calls).toEqual([['Error in input of FlameGame > World > PositionComponent:', error]]);
  expect(game.paused).toBe(false);
  log.mockRestore();
});
