import {
  Component,
  FlameGame,
  PositionComponent,
  Rect,
  RectangleComponent,
  Sprite,
  SpriteComponent,
  Vector2,
} from 'flamelet';
import { expect, onTestFinished, test, vi } from 'vitest';
import { difference, imageOf, pixelsOf, show } from '../../support/stage.js';

/** A game with `trouble` between two squares, under a moved parent. */
function around(...trouble) {
  const game = new FlameGame();
  const square = (x) => new RectangleComponent({ position: new Vector2(x, 0), size: Vector2.all(8) });
  game.world.add(new PositionComponent({ position: Vector2.all(-9), children: [square(0), ...trouble, square(12)] }));
  return game;
}

class Faulty extends Component {}

test.each(['update', 'render'])(
  'an exception in %s pauses, shows as text with its place, and the game can resume',
  async (phase) => {
    const log = vi.spyOn(console, 'error').mockReturnValue();
    onTestFinished(() => log.mockRestore());
    const faulty = new Faulty();
    const widget = await show(around(faulty), { width: 300 });
    const healthy = pixelsOf(widget);
    const onError = vi.spyOn(widget.game, 'onError');
    faulty[phase] = (canvas) => {
      canvas.save?.();
      canvas.clipRect?.(Rect.fromLTWH(0, 0, 1, 1));
      throw new Error('<img src=x> broke');
    };
    widget.step(0);
    const view = () => widget.canvas.parentElement.querySelector('[role=alert]');
    expect(onError.mock.calls).toEqual([
      [expect.any(Error), { component: faulty, phase, path: 'FlameGame > World > PositionComponent > Faulty' }],
    ]);
    expect([widget.game.paused, view().children.length]).toEqual([true, 0]);
    expect(view().textContent).toMatch(/<img src=x> broke.*World > PositionComponent > Faulty/s);
    expect(difference(pixelsOf(widget), healthy).max).toBe(0);
    faulty.removeFromParent();
    widget.game.paused = false;
    widget.step(0);
    expect([view(), onError.mock.calls.length]).toEqual([null, 1]);
  },
);

test('stray saves and restores, and NaN, leave the rest of the scene as it was', async () => {
  const drawing = (render) => Object.assign(new Component(), { render });
  const sprite = new Sprite(imageOf(4, 4, 'red'));
  const nan = Vector2.all(Number.NaN);
  const widget = await show(
    around(
      drawing((canvas) => [canvas.save(), canvas.save(), canvas.scale(0)]),
      drawing((canvas) => [canvas.restore(), canvas.restore(), canvas.restore(), canvas.translate(Number.NaN, 0)]),
      new SpriteComponent({ sprite, position: nan }),
      new SpriteComponent({ sprite, angle: Number.NaN }),
      new SpriteComponent({ sprite, size: nan }),
      new RectangleComponent({ position: nan, size: Vector2.all(Infinity) }),
    ),
  );
  expect(difference(pixelsOf(widget), pixelsOf(await show(around()))).max).toBe(0);
  expect(widget.game.paused).toBe(false);
});

test('a widget can be disposed from inside its own update', async () => {
  const leaver = new Component();
  const widget = await show(around(leaver));
  leaver.update = () => widget.dispose();
  widget.step(0);
  await leaver.removed;
  expect(widget.canvas.isConnected).toBe(false);
});
