import {
  CircularViewport,
  FlameGame,
  Game,
  RenderTexture,
  Sprite,
  SpriteBatchComponent,
  SpriteComponent,
  StaticLayer,
  Vector2,
} from 'flamelet';
import { expect, onTestFinished, test, vi } from 'vitest';
import { shaderSource } from '../../../src/gpu/programs/shader-source.js';
import { glCensus } from '../../support/gl-census.js';
import {
  difference,
  imageOf,
  loseAndRestore,
  painted,
  pixelAt,
  pixelsOf,
  show,
  showDrawing,
} from '../../support/stage.js';

const origin = Vector2.zero();
const GL = WebGL2RenderingContext;

/** Makes the real context answer one query differently, as a smaller device would. */
function answer(method, override) {
  const real = GL.prototype[method];
  const spy = vi.spyOn(GL.prototype, method).mockImplementation(function (name) {
    return override(name) ?? real.call(this, name);
  });
  onTestFinished(() => spy.mockRestore());
  return spy;
}

test('after each of three losses sprites, batches, static layers and clips return pixel for pixel', async () => {
  const sprite = new Sprite(
    imageOf(64, 64, (context) => Object.assign(context, { fillStyle: 'gold' }).fill(new Path2D('M0 0L64 9L20 64Z'))),
  );
  const game = new FlameGame();
  const piece = (x) => new SpriteComponent({ sprite, position: new Vector2(x, -9), size: Vector2.all(14) });
  game.camera.viewport = new CircularViewport({ radius: 30 });
  game.world.addAll([piece(-30), new StaticLayer({ children: [piece(-10)] })]);
  game.world.add(new SpriteBatchComponent()).batch.add({ sprite, x: 10, angle: 1 });
  const widget = await show(game);
  const before = pixelsOf(widget);
  expect(widget.stats.quads).toBe(4);
  for (let i = 0; i < 3; i++) {
    await loseAndRestore(widget, () => widget.step(0));
    expect(difference(pixelsOf(widget), before).max).toBe(0);
  }
  expect(widget.canvas.getContext('webgl2').getError()).toBe(0);
});

test('an image that finished loading during the loss appears', async () => {
  const widget = await show();
  await loseAndRestore(widget, async () => {
    const url = painted(4, 4, (context) =>
      Object.assign(context, { fillStyle: 'lime' }).fillRect(0, 0, 4, 4),
    ).toDataURL();
    widget.game.world.add(new SpriteComponent({ sprite: await widget.game.loadSprite(url) }));
    widget.step(0);
  });
  expect(pixelAt(pixelsOf(widget), 33, 33)).toEqual([0, 255, 0, 255]);
});

test('after 100 cycles of load, draw and dispose, GL objects, atlas area and the cache are at baseline', async () => {
  const glObjects = glCensus();
  const widget = await show();
  const { game } = widget;
  const cycle = (i) => {
    const sprite = new Sprite(game.images.add('cycle', new ImageData(i % 10 ? 20 + i : 2100, 30)));
    const target = new RenderTexture({ width: 8, height: 8 });
    const layer = game.world.add(new StaticLayer({ children: [new SpriteComponent({ sprite })] }));
    layer.render = (canvas) => canvas.renderTo(target, () => sprite.render(canvas));
    widget.step(0);
    expect(widget.stats.atlas.images).toBe(2);
    layer.removeFromParent();
    target.dispose();
    game.images.clear('cycle');
    widget.step(0);
  };
  cycle(1);
  const baseline = glObjects();
  for (let i = 0; i < 100; i++) cycle(i);
  expect([glObjects(), game.images.keys]).toEqual([baseline, []]);
  expect(widget.stats.atlas).toMatchObject({ pages: 0, images: 0, usedPixels: 0, ownTextures: 0 });
});

test('an image disposed in mid-frame keeps its place until the frame is drawn', async () => {
  const widget = await showDrawing((canvas) => {
    for (const [x, color] of ['red', 'blue'].entries()) {
      const image = imageOf(8, 8, color);
      canvas.drawImage(image, { x: 8 * x, y: 0 });
      image.dispose();
    }
  });
  expect([4, 12].map((x) => pixelAt(pixelsOf(widget), x, 4))).toEqual([
    [255, 0, 0, 255],
    [0, 0, 255, 255],
  ]);
});

test('at its page limit the atlas drops idle images, and refuses only a frame that needs more', async () => {
  const images = ['red', 'lime'].map((color) => imageOf(1500, 1500, color));
  const errors = [];
  let shown = [images[0]];
  const game = Object.assign(new Game(), {
    render: (canvas) => shown.map((image) => canvas.drawImage(image, origin)),
    onError: (error) => errors.push(error.message),
  });
  const widget = await show(game, { maxAtlasPages: 1 });
  for (const [i, expected] of [
    [1, [0, 255, 0, 255]],
    [0, [255, 0, 0, 255]],
  ]) {
    shown = [images[i]];
    widget.step(0);
    expect(pixelAt(pixelsOf(widget), 5, 5)).toEqual(expected);
  }
  shown = images;
  widget.step(0);
  expect(errors).toEqual([expect.stringMatching(/no room for the image "test image" \(1500×1500 px\).*maxAtlasPages/)]);
});

test('with WebGL2’s minimum limits all textures fit, and a larger image is refused with its name and size', async () => {
  answer('getParameter', (name) => (name === GL.MAX_TEXTURE_SIZE ? 2048 : undefined));
  const sizes = ['texStorage2D', 'texStorage3D'].map((name) => vi.spyOn(GL.prototype, name));
  const units = vi.spyOn(GL.prototype, 'activeTexture');
  onTestFinished(() => vi.restoreAllMocks());
  const game = new FlameGame();
  const sprite = new Sprite(imageOf(2048, 2048, 'red'));
  game.world.add(new SpriteComponent({ sprite }));
  game.world.add(new SpriteBatchComponent()).batch.add({ sprite, x: -2048 });
  const widget = await show(game);
  expect([10, 50].map((x) => pixelAt(pixelsOf(widget), x, 50))).toEqual([
    [255, 0, 0, 255],
    [255, 0, 0, 255],
  ]);
  expect(Math.max(...sizes.flatMap(({ mock }) => mock.calls.flatMap((call) => call.slice(3))))).toBe(2048);
  expect(Math.max(...units.mock.calls.flat()) - GL.TEXTURE0).toBeLessThan(16);
  expect(() => game.images.add('wide', new ImageData(2049, 2))).toThrow(/wide.*2049×2 px.*2048 px/);
});

test('running out of GPU memory is reported, and the game draws again when there is some', async () => {
  const errors = [];
  const image = imageOf(4, 4, 'red');
  const full = answer('getError', () => GL.OUT_OF_MEMORY);
  const widget = await show(
    Object.assign(new Game(), {
      render: (canvas) => canvas.drawImage(image, origin),
      onError: (error) => errors.push(error.message),
    }),
  );
  expect(errors).toEqual([expect.stringMatching(/GPU is out of memory: \d+ MB/)]);
  full.mockRestore();
  widget.step(0);
  expect(pixelAt(pixelsOf(widget), 1, 1)).toEqual([255, 0, 0, 255]);
});

test('both shader stages use highp, and the page travels as a flat integer', () => {
  for (const source of shaderSource(0xff)) {
    expect(source).toMatch(/precision highp float;\s*precision highp int;/);
    expect(source).toMatch(/flat FL_VARYING int \w+;/);
    expect(source).not.toMatch(/mediump/);
  }
});
