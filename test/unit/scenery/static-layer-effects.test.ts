import {
  Component,
  FlameGame,
  MoveEffect,
  PositionComponent,
  RotateEffect,
  SequenceEffect,
  StaticLayer,
  TimerComponent,
} from 'flamelet';
import { mountGame } from 'flamelet/testing';
import { expect, test, vi } from 'vitest';

const slide = () => MoveEffect.by({ x: 10, y: 0 }, { duration: 1 });

test('effects and timers on a static layer run, with no new recording, and its other children do not', async () => {
  const { game, step } = await mountGame(new FlameGame());
  const tile = Object.assign(new PositionComponent({ children: [slide()] }), { update: vi.fn(), render: vi.fn() });
  const onTick = vi.fn();
  const layer = game.world.add(new StaticLayer({ children: [tile, slide()] }));
  step(0.5);
  expect(layer.x).toBe(5);
  layer.add(new SequenceEffect({ effects: [slide(), RotateEffect.by(1, { duration: 1 })] }));
  layer.add(new TimerComponent({ period: 1, repeat: true, onTick }));
  for (let i = 0; i < 6; i++) step(0.5);
  expect([layer.x, layer.angle, onTick.mock.calls.length, layer.children.length]).toEqual([20, 1, 3, 2]);
  expect([tile.x, tile.update.mock.calls.length, tile.render.mock.calls.length]).toEqual([0, 0, 1]);
  layer.add(new Component());
  step(0);
  expect(tile.render).toHaveBeenCalledTimes(2);
});

test('an effect that has moved to another parent is no longer run by the layer', async () => {
  const { game, step } = await mountGame(new FlameGame());
  const onTick = vi.fn();
  const timer = game.world.add(new StaticLayer()).add(new TimerComponent({ period: 1, repeat: true, onTick }));
  step(1);
  game.world.add(timer);
  step(1);
  timer.removeFromParent();
  step(1);
  expect(onTick).toHaveBeenCalledTimes(2);
});
