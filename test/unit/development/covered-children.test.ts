import { Anchor, CameraComponent, Component, Paint, RectangleComponent, Vector2 } from 'flamelet';
import { expect, test } from 'vitest';
import { watch } from './watch.js';

class Score extends RectangleComponent {}
const score = (options) => new Score({ position: new Vector2(10, 10), size: new Vector2(80, 20), ...options });
const ground = (options) => new RectangleComponent({ size: new Vector2(900, 700), anchor: Anchor.center, ...options });

test.each([
  ['a background in the world', (game) => game.world.add(ground())],
  ['the backdrop', (game) => game.camera.backdrop.add(ground({ anchor: Anchor.topLeft }))],
  [
    'tiles, under a zoomed camera that has a minimap after it',
    (game) => {
      game.camera.viewfinder.zoom = 10;
      game.add(new CameraComponent());
      for (let i = 0; i < 20; i++) {
        game.world.add(new RectangleComponent({ position: new Vector2(i - 40, -30), size: new Vector2(1, 5) }));
      }
    },
  ],
])('a child of the game that lies under %s is reported once', async (_, cover) => {
  const { game, run } = await watch();
  game.add(new Component({ children: [score()] }));
  cover(game);
  expect(run(5)).toEqual([expect.stringMatching(/FlameGame > Component > Score: The camera draws over it.*viewport/)]);
});

test.each([
  ['an empty world', score, () => new Component()],
  ['a world that is elsewhere', score, () => ground({ size: new Vector2(100, 100) })],
  ['a translucent world', score, () => ground({ paint: new Paint({ opacity: 0.5 }) })],
  ['an outline', score, () => ground({ paint: new Paint({ style: 'stroke' }) })],
  ['a child that is above the camera', () => score({ priority: Infinity }), ground],
  ['a child that was sent to the back', () => score({ priority: -1 }), ground],
  ['a background of the whole canvas', () => score({ position: Vector2.zero(), size: new Vector2(800, 600) }), ground],
])('%s is fine', async (_, child, scene) => {
  const { game, run } = await watch([scene()]);
  game.add(child());
  expect(run(5)).toEqual([]);
});

test('something that only passes over it is fine', async () => {
  const cloud = ground();
  const { game, run } = await watch([cloud]);
  game.add(score());
  for (let i = 0; i < 10; i++) {
    cloud.isVisible = i % 2 === 0;
    run(0.7);
  }
  expect(run(0)).toEqual([]);
});
