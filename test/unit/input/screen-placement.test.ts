import { Anchor, CameraComponent, DomComponent, FixedSizeViewport, FlameGame, World } from 'flamelet';
import { expect, test, vi } from 'vitest';
import { ScreenPlacement } from '../../../src/input/placement/screen-placement.js';
import { transformPoint } from '../../../src/math/matrix.js';
import { at, near, piece, run } from '../../support/pointing.js';

test('a point is placed where a tap finds it: in the world, the HUD, the viewfinder and a camera in a camera', async () => {
  const game = new FlameGame({ camera: CameraComponent.withFixedResolution({ width: 400, height: 200 }) });
  Object.assign(game.camera.viewfinder, { zoom: 1.5, angle: 0.3, position: at(10, 20) });
  const inner = game.add(new World());
  game.world.add(new CameraComponent({ world: inner, viewport: new FixedSizeViewport({ width: 70, height: 70 }) }));
  const { tap, step } = await run(game);
  for (const parent of [game.world, game.camera.viewport, game.camera.viewfinder, inner]) {
    const onTapDown = vi.fn();
    const child = piece({ onTapDown }, { position: at(20, 20), angle: 1, scale: at(-0.5, 0.3), anchor: Anchor.center });
    const holder = parent.add(piece({}, { angle: 0.2, children: [child] }));
    step(0);
    const placement = new ScreenPlacement();
    expect([placement.measure(child), placement.measure(child), placement.isShown]).toEqual([true, false, true]);
    tap(transformPoint(placement.matrix, at(10, 30)));
    expect(onTapDown.mock.calls[0][0].localPosition).toMatchObject(near(10, 30));
    if (parent !== inner) expect(placement.clip).toEqual([0, 100, 800, 500]);
    holder.removeFromParent();
  }
});

test('it goes through the game’s camera, or a chosen one, or the next that shows it', async () => {
  const game = new FlameGame();
  const child = game.world.add(piece());
  const { step } = await run(game);
  const second = game.add(
    new CameraComponent({ world: game.world, viewport: new FixedSizeViewport({ width: 100, height: 100 }) }),
  );
  step(0);
  const where = (camera?) => {
    const placement = Object.assign(new ScreenPlacement(), { camera });
    placement.measure(child);
    return placement.isShown && placement.matrix[4];
  };
  expect([where(), where(second)]).toEqual([400, 50]);
  game.camera.hiddenComponents = [child];
  expect(where()).toBe(50);
  second.removeFromParent();
  step(0);
  expect(where()).toBe(false);
});

test('with no page, a DomComponent makes no element and does no harm', async () => {
  const element = vi.fn();
  const game = new FlameGame();
  const tag = game.world.add(new DomComponent({ element }));
  (await run(game)).step(0.1);
  expect([tag.isMounted, tag.element, element.mock.calls]).toEqual([true, null, []]);
  expect(() => new DomComponent({ element: '<b>' })).toThrow(/element must be an element, but is "<b>"/);
});
