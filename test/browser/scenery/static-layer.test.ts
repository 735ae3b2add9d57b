import {
  CircleComponent,
  Component,
  FlameGame,
  Gradient,
  Paint,
  PolygonComponent,
  Rect,
  Sprite,
  SpriteComponent,
  StaticLayer,
  Vector2,
} from 'flamelet';
import { expect, test, vi } from 'vitest';
import { difference, imageOf, pixelAt, pixelsOf, show } from '../../support/stage.js';

const v = (x, y) => new Vector2(x, y);

/** The same children in a static layer and in a plain component, compared under each camera. */
async function compare(children, cameras, tolerance) {
  const widgets = [];
  for (const Layer of [StaticLayer, Component]) {
    const game = new FlameGame();
    game.world.add(new Layer({ children: children() }));
    widgets.push(await show(game));
  }
  for (const camera of cameras) {
    for (const widget of widgets) {
      Object.assign(widget.game.camera.viewfinder, camera);
      widget.step(0);
    }
    expect(widgets[1].stats.quads).toBeGreaterThan(0);
    expect(difference(...widgets.map(pixelsOf), tolerance).count, JSON.stringify(camera)).toBe(0);
  }
  return widgets[0];
}

test('20,000 overlapping sprites in random order keep their order, are culled, and upload nothing', async () => {
  const sprites = ['#f00', '#0f08', '#00f', '#ff08'].map((color) => new Sprite(imageOf(8, 8, color)));
  const crowd = () => {
    let seed = 1;
    const random = () => {
      seed = (seed * 48271) % 2147483647;
      return (seed % 1000) - 500;
    };
    return Array.from(
      { length: 20_000 },
      (_, i) => new SpriteComponent({ sprite: sprites[i % 4], position: v(random(), random()) }),
    );
  };
  const { stats } = await compare(crowd, [{ zoom: 0.5 }, { x: 300, y: -200, zoom: 2 }, { x: -113, y: 47, zoom: 1 }], 0);
  expect(stats.uploadedBytes).toBe(0);
  expect(stats.quads).toBeLessThan(2500);
  expect(stats.drawCalls).toBeLessThan(12);
});

test('shapes, gradients, paths and blends stay smooth under any camera, also very far away', async () => {
  const gradient = Gradient.linear({ from: v(0, 0), to: v(20, 0), colors: ['red', 'blue'] });
  const pieces = () =>
    [0, 1e7].flatMap((far) => [
      new CircleComponent({ radius: 10, position: v(far - 5, -5), paint: new Paint({ gradient }) }),
      new CircleComponent({
        radius: 6,
        position: v(far, 0),
        paint: new Paint({ color: '#8f8', blendMode: 'multiply' }),
      }),
      new PolygonComponent({ vertices: [v(far - 9, -9), v(far - 1, -6), v(far - 7, 2)] }),
    ]);
  await compare(pieces, [{}, { zoom: 3, angle: 0.7 }, { zoom: 0.4 }, { x: 1e7 + 0.3, zoom: 1 }], 12);
});

test('children that clip are drawn live', async () => {
  const clipped = () => [
    Object.assign(new Component(), {
      render: (canvas) => [canvas.clipRect(Rect.fromLTWH(0, 0, 9, 9)), canvas.drawCircle(v(0, 0), 12, new Paint())],
    }),
  ];
  await compare(clipped, [{}, { zoom: 2, angle: 0.5 }], 0);
});

test('children cost no update or render, and it records again on a change of members or on invalidate', async () => {
  const game = new FlameGame();
  const sprite = new Sprite(imageOf(4, 4, 'white'));
  const watched = Object.assign(new Component(), { update: vi.fn(), render: vi.fn() });
  const layer = game.world.add(new StaticLayer({ children: [watched] }));
  const widget = await show(game);
  const litAfterStep = () => {
    widget.step(0.1);
    return [33, 43].map((x) => pixelAt(pixelsOf(widget), x, 33)[0] > 0);
  };
  const tile = watched.add(new SpriteComponent({ sprite }));
  expect(litAfterStep()).toEqual([true, false]);
  tile.x = 10;
  expect(litAfterStep()).toEqual([true, false]);
  layer.invalidate();
  expect(litAfterStep()).toEqual([false, true]);
  tile.removeFromParent();
  expect(litAfterStep()).toEqual([false, false]);
  expect([watched.update.mock.calls.length, watched.render.mock.calls.length]).toEqual([0, 4]);
});
