import {
  Anchor,
  FlameGame,
  PackedSprite,
  Paint,
  Sprite,
  SpriteBatch,
  SpriteBatchComponent,
  SpriteComponent,
  Vector2,
} from 'flamelet';
import { expect, test, vi } from 'vitest';
import { difference, imageOf, pixelAt, pixelsOf, show } from '../../support/stage.js';

async function showBatch(batch, options) {
  const game = new FlameGame();
  game.camera.viewfinder.anchor = Anchor.topLeft;
  game.world.add(new SpriteBatchComponent({ batch, ...options }));
  return show(game);
}

test('a batch draws what sprite components draw: turned, anchored, trimmed, sideways, shrunk and oversized', async () => {
  const flag = (context) => {
    Object.assign(context, { fillStyle: 'red' }).fillRect(0, 0, 99, 99);
    Object.assign(context, { fillStyle: 'cyan' }).fillRect(0, 0, 4, 3);
  };
  const trim = { size: new Vector2(14, 12), offset: new Vector2(1, 3) };
  const options = [{}, { trim }, { trim, rotation: 'clockwise' }, { trim, rotation: 'counterclockwise' }];
  const sprites = [
    ...options.map((more) => new PackedSprite(imageOf(8, 6, flag), more)),
    new Sprite(imageOf(2100, 8, flag), { srcSize: Vector2.all(8) }),
  ];
  const batch = new SpriteBatch();
  const game = new FlameGame();
  game.camera.viewfinder.anchor = Anchor.topLeft;
  for (let i = 0; i < 15; i++) {
    const item = { sprite: sprites[i % 5], angle: i < 5 ? 0 : i / 3, anchor: i % 2 ? Anchor.center : Anchor.topLeft };
    const [x, y, scale] = [8 + (i % 5) * 11, 8 + Math.floor(i / 5) * 20, i > 9 ? 0.45 : 1];
    batch.add({ ...item, x, y, scale });
    game.world.add(new SpriteComponent({ ...item, position: { x, y }, scale: Vector2.all(scale) }));
  }
  // The GPU's sine is less exact, which can move an edge across a pixel's centre.
  expect(difference(pixelsOf(await showBatch(batch)), pixelsOf(await show(game)), 4).count).toBeLessThanOrEqual(3);
});

test('sprites move, change frame and colour, leave, and their indices are used again', async () => {
  const [white, blue] = ['white', 'blue'].map((color) => new Sprite(imageOf(4, 4, color)));
  const batch = new SpriteBatch();
  const indices = [0, 4, 8, 12].map((x) => batch.add({ sprite: white, x }));
  const widget = await showBatch(batch, { paint: new Paint({ tint: '#f0f' }) });
  batch.setTransform(indices[0], 16, 0);
  batch.setSprite(indices[1], blue);
  batch.setColor(indices[2], '#ff0');
  batch.remove(indices[3]);
  widget.step(0);
  const row = [1, 5, 9, 13, 17].map((x) => pixelAt(pixelsOf(widget), x, 1).slice(0, 3));
  expect(row).toEqual([
    [0, 0, 0],
    [0, 0, 255],
    [255, 0, 0],
    [0, 0, 0],
    [255, 0, 255],
  ]);
  expect(() => batch.setTransform(indices[3], 0, 0)).toThrow(/index must be that of a sprite in the batch, but is 3/);
  expect([batch.length, batch.add({ sprite: white }), widget.stats.drawCalls]).toEqual([3, 3, 1]);
  white.image.dispose();
  widget.step(0);
  expect([5, 9].map((x) => pixelAt(pixelsOf(widget), x, 1)[x === 5 ? 2 : 0])).toEqual([255, 0]);
});

test('only what changed is uploaded', async () => {
  const sprite = new Sprite(imageOf(2, 2, 'white'));
  const batch = new SpriteBatch();
  for (let i = 0; i < 50_000; i++) batch.add({ sprite, x: -9 });
  const widget = await showBatch(batch);
  widget.step(0);
  expect(widget.stats).toMatchObject({ drawCalls: 1, quads: 50_000, uploadedBytes: 0 });
  batch.setTransform(7, 0, 0);
  batch.setTransform(48_000, 4, 0);
  widget.step(0);
  expect(widget.stats.uploadedBytes).toBe(2048);
  expect([0, 2, 4].map((x) => pixelAt(pixelsOf(widget), x, 0)[0])).toEqual([255, 0, 255]);
});

test('a sprite moves in every frame, also around one in which the batch grows', async () => {
  const sprite = new Sprite(imageOf(2, 2, 'white'));
  const batch = new SpriteBatch();
  const index = batch.add({ sprite });
  const widget = await showBatch(batch);
  for (const x of [4, 8, 12, 16]) {
    batch.setTransform(index, x, 0);
    if (x === 8) for (let i = 0; i < 5000; i++) batch.add({ sprite, x: -9 });
    widget.step(0);
    expect([x - 4, x].map((at) => pixelAt(pixelsOf(widget), at, 0)[0])).toEqual([0, 255]);
  }
});

test('a batch that is long out of sight gives its GPU memory back, and still draws afterwards', async () => {
  const batch = new SpriteBatch();
  batch.add({ sprite: new Sprite(imageOf(2, 2, 'white')) });
  const widget = await showBatch(batch);
  const freed = vi.spyOn(widget.canvas.getContext('webgl2'), 'deleteTexture');
  widget.game.world.isVisible = false;
  for (let i = 0; i < 600; i++) widget.step(0);
  expect(freed).toHaveBeenCalledTimes(2);
  widget.game.world.isVisible = true;
  widget.step(0);
  expect(pixelAt(pixelsOf(widget), 0, 0)).toEqual([255, 255, 255, 255]);
});
