import {
  CameraComponent,
  CircleHitbox,
  FlameGame,
  HudMarginComponent,
  OpacityEffect,
  PositionComponent,
  RectangleComponent,
  Vector2,
} from 'flamelet';
import { mountGame } from 'flamelet/testing';
import { expect, test, vi } from 'vitest';

test('a world’s timeScale slows it, and at 0 stops its updates and collisions but not the HUD', async () => {
  const { game, step } = await mountGame(new FlameGame());
  const ball = () =>
    Object.assign(new PositionComponent({ size: Vector2.all(4), children: [new CircleHitbox()] }), {
      update: vi.fn(),
      onCollision: vi.fn(),
    });
  const [inWorld, onHud] = [game.world.add(ball()), game.camera.viewport.add(ball())];
  game.world.add(ball());
  for (game.world.timeScale of [0.5, 0]) step(1);
  expect([inWorld.update.mock.calls, inWorld.onCollision.mock.calls.length, onHud.update.mock.calls]).toEqual([
    [[0.5]],
    1,
    [[1], [1]],
  ]);
});

test('a camera leaves out its hidden components, and another still draws them', async () => {
  const { game, step } = await mountGame(new FlameGame());
  const drawnBy = [];
  const detail = game.world.add(
    Object.assign(new PositionComponent(), { render: () => drawnBy.push(CameraComponent.currentCamera) }),
  );
  const other = game.add(new CameraComponent({ world: game.world }));
  game.camera.hiddenComponents = [detail];
  step(0);
  expect([drawnBy, detail.isVisible]).toEqual([[other], true]);
});

test('a HUD margin follows a resize, and a fade can remove its target', async () => {
  const { game, step, resize } = await mountGame(new FlameGame());
  const corner = game.camera.viewport.add(
    new HudMarginComponent({ margin: { right: 10, bottom: 5 }, size: Vector2.all(20) }),
  );
  corner.add(new RectangleComponent()).add(OpacityEffect.fadeOut({ duration: 1 }, { removeTarget: true }));
  step(0.5);
  resize(new Vector2(100, 100));
  expect([corner.position, corner.childCount]).toEqual([new Vector2(70, 75), 1]);
  step(0.5);
  step(0);
  expect(corner.childCount).toBe(0);
});
