import {
  Anchor,
  CameraComponent,
  CanvasImage,
  FixedSizeViewport,
  FlameGame,
  FragmentShader,
  MaskFilter,
  Mesh,
  PackedSprite,
  Paint,
  Rect,
  RectangleComponent,
  Sprite,
  SpriteComponent,
  StaticLayer,
  TextureLayer,
} from 'flamelet';
import { expect, test } from 'vitest';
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

const ORIGIN = { x: 0, y: 0 };

/** Four quarters that all differ, one translucent and one clear. */
function quarters(canvas, color) {
  const context = canvas.getContext('2d');
  const [x, y] = [canvas.width / 2, canvas.height / 2];
  context.clearRect(0, 0, 2 * x, 2 * y);
  for (const [i, fillStyle] of [color, 'white', 'rgb(255 0 255 / 0.5)'].entries()) {
    Object.assign(context, { fillStyle }).fillRect((i & 1) * x, (i >> 1) * y, x, y);
  }
  return canvas;
}
const source = (color = 'red') =>
  quarters(Object.assign(document.createElement('canvas'), { width: 32, height: 32 }), color);
const onBlack = (draw, width = 64, height = 64) =>
  painted(width, height, (context) => {
    context.fillRect(0, 0, width, height);
    draw(context);
  }).pixels();
const worst = (widget, wanted) => difference(pixelsOf(widget), wanted).max;

test.each([
  ['a canvas element', source],
  [
    'a canvas in main memory',
    () =>
      quarters(
        painted(32, 32, () => {}),
        'red',
      ),
  ],
  ['an OffscreenCanvas', () => quarters(new OffscreenCanvas(32, 32), 'red')],
])('%s feeds a sprite, a mesh and a shader with one upload for each new frame', async (_, make) => {
  const canvas = make();
  const image = new CanvasImage({ canvas });
  const uvs = [0, 0, 1, 0, 0, 1, 1, 1];
  const mesh = new Mesh({
    positions: [32, 0, 64, 0, 32, 32, 64, 32],
    uvs,
    indices: [0, 1, 2, 2, 1, 3],
    sprite: new Sprite(image),
  });
  const blank = imageOf(32, 32, 'black');
  const glsl = 'uniform sampler2D live; vec4 effect(vec4 color, vec2 uv) { return texture(live, uv); }';
  const paint = new Paint({ shader: new FragmentShader({ source: glsl, textures: { live: image } }) });
  const widget = await showDrawing((c) => {
    c.drawImage(image, ORIGIN);
    c.drawImage(blank, { x: 0, y: 32 }, paint);
    c.drawMesh(mesh);
  });
  const wanted = () =>
    onBlack((c) =>
      [
        [0, 0],
        [32, 0],
        [0, 32],
      ].map((at) => c.drawImage(canvas, ...at)),
    );
  const uploads = () => widget.step(0) ?? widget.stats.textureUploads;
  expect(worst(widget, wanted())).toBeLessThanOrEqual(1);
  expect([uploads(), uploads()]).toEqual([0, 0]);
  quarters(canvas, 'lime');
  image.invalidate();
  image.invalidate();
  expect([uploads(), uploads()]).toEqual([1, 0]);
  expect(worst(widget, wanted())).toBeLessThanOrEqual(1);
  await loseAndRestore(widget);
  expect(worst(widget, wanted())).toBeLessThanOrEqual(1);
});

test('new frames make no GL object and leave the shared pages alone; out of view they are not uploaded', async () => {
  const census = glCensus();
  const still = imageOf(4, 4, 'rgb(255 0 0 / 0.5)');
  const at = { x: 0, y: 0 };
  let image = new CanvasImage({ canvas: source() });
  const widget = await showDrawing((c) => {
    c.drawImage(image, at);
    c.drawImage(still, { x: 60, y: 60 });
  });
  const [objects, atlas] = [census(), widget.stats.atlas];
  for (let i = 0; i < 20; i++) {
    if (i % 2) image.invalidate();
    else {
      image.dispose();
      image = new CanvasImage({ canvas: source() });
    }
    widget.step(0);
    expect([census(), widget.stats.atlas, widget.stats.textureUploads]).toEqual([objects, atlas, 1]);
  }
  expect(pixelAt(pixelsOf(widget), 62, 62)).toEqual([128, 0, 0, 255]);
  at.x = 500;
  image.invalidate();
  widget.step(0);
  expect(widget.stats.textureUploads).toBe(0);
  image.dispose();
  widget.step(0);
  expect([census(), widget.stats.atlas.ownTextures]).toEqual([objects - 3, 0]);
});

test('a resized canvas is stretched to the image, and an empty one keeps the last frame', async () => {
  const canvas = source();
  const image = new CanvasImage({ canvas });
  const widget = await showDrawing((c) => c.drawImage(image, ORIGIN));
  for (const [width, height, color] of [
    [100, 20, 'lime'],
    [0, 0, 'blue'],
  ]) {
    quarters(Object.assign(canvas, { width, height }), color);
    image.invalidate();
    widget.step(0);
    const pixels = pixelsOf(widget);
    expect([pixelAt(pixels, 12, 12), pixelAt(pixels, 30, 2)]).toEqual([
      [0, 255, 0, 255],
      [255, 255, 255, 255],
    ]);
    expect([image.width, image.sourceSize.x]).toEqual([32, width]);
  }
});

test('drawn small, its mipmaps follow each frame', async () => {
  const canvas = source();
  const image = new CanvasImage({ canvas });
  const widget = await showDrawing((c) =>
    c.drawImageRect(image, Rect.fromLTWH(0, 0, 32, 32), Rect.fromLTWH(0, 0, 4, 4)),
  );
  quarters(canvas, 'lime');
  image.invalidate();
  widget.step(0);
  expect(pixelAt(pixelsOf(widget), 0, 0)).toEqual([0, 255, 0, 255]);
});

test('it stays live in a StaticLayer and a TextureLayer, flipped and as a turned frame, through two cameras', async () => {
  const canvas = source();
  const image = new CanvasImage({ canvas });
  const game = new FlameGame();
  const second = new CameraComponent({ world: game.world, viewport: new FixedSizeViewport({ width: 64, height: 32 }) });
  const flipped = new SpriteComponent({ sprite: new Sprite(image), position: { x: 32, y: 0 }, scale: { x: -1, y: 1 } });
  const turned = new SpriteComponent({
    sprite: new PackedSprite(image, { rotation: 'clockwise' }),
    position: { x: 32, y: 0 },
  });
  game.world.addAll([new StaticLayer({ children: [flipped] }), new TextureLayer({ children: [turned] })]);
  game.add(second).viewport.position = { x: 0, y: 32 };
  game.camera.viewfinder.anchor = second.viewfinder.anchor = Anchor.topLeft;
  const widget = await show(game);
  quarters(canvas, 'lime');
  image.invalidate();
  widget.step(0);
  const wanted = onBlack((c) => {
    for (const y of [0, 32]) {
      for (const matrix of [
        [-1, 0, 0, 1, 32, y],
        [0, -1, 1, 0, 32, y + 32],
      ]) {
        c.setTransform(...matrix);
        c.drawImage(canvas, 0, 0);
      }
    }
  });
  expect(worst(widget, wanted)).toBeLessThanOrEqual(1);
  expect(widget.stats.textureUploads).toBe(1);
});

test('two games show one canvas, each with its own upload', async () => {
  const canvas = source();
  const image = new CanvasImage({ canvas });
  const draw = (c) => c.drawImage(image, ORIGIN);
  const widgets = [await showDrawing(draw), await showDrawing(draw, { width: 33, height: 31, pixelRatio: 1.5 })];
  quarters(canvas, 'lime');
  image.invalidate();
  for (const widget of widgets) {
    widget.step(0);
    expect(pixelAt(pixelsOf(widget), 4, 4)).toEqual([0, 255, 0, 255]);
  }
});

test('it shows another game’s WebGL canvas', async () => {
  const inner = await showDrawing((c) => c.drawRect(Rect.fromLTWH(0, 0, 64, 20), new Paint({ color: 'lime' })), {
    background: 'blue',
  });
  const image = new CanvasImage({ canvas: inner.canvas });
  expect(worst(await showDrawing((c) => c.drawImage(image, ORIGIN)), pixelsOf(inner))).toBe(0);
});

test('as a filter’s mask it follows each frame', async () => {
  const canvas = source();
  const image = new CanvasImage({ canvas });
  const game = new FlameGame();
  game.camera.viewfinder.anchor = Anchor.topLeft;
  game.world.add(
    new RectangleComponent({ size: { x: 32, y: 32 }, imageFilters: [new MaskFilter({ sprite: new Sprite(image) })] }),
  );
  const widget = await show(game);
  expect(pixelAt(pixelsOf(widget), 8, 8)).toEqual([255, 255, 255, 255]);
  quarters(canvas, 'transparent');
  image.invalidate();
  widget.step(0);
  expect([8, 24].map((x) => pixelAt(pixelsOf(widget), x, 8)[0])).toEqual([0, 255]);
});
