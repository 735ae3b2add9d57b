import {
  CameraComponent,
  Component,
  FixedSizeViewport,
  FlameGame,
  FragmentShader,
  Game,
  Paint,
  PostProcess,
  Rect,
  RectangleComponent,
  RenderTexture,
  RRect,
  Sprite,
  StaticLayer,
  Vector2,
} from 'flamelet';
import { expect, onTestFinished, test, vi } from 'vitest';
import { glCensus } from '../../support/gl-census.js';
import { difference, imageOf, loseAndRestore, pixelAt, pixelsOf, show, showDrawing } from '../../support/stage.js';

const origin = Vector2.zero();

test('drawing through a render texture gives the pixels of drawing directly', async () => {
  const scene = (canvas) => {
    canvas.clipRRect(RRect.fromLTRBR(4, 2, 50, 40, 9));
    canvas.drawRect(Rect.fromLTWH(0, 0, 30, 20), new Paint({ color: '#f80c' }));
  };
  const target = new RenderTexture({ width: 64, height: 64 });
  const through = await showDrawing((canvas) => [canvas.renderTo(target, scene), canvas.drawImage(target, origin)]);
  expect(pixelAt(pixelsOf(through), 20, 10)).toEqual([204, 109, 0, 255]);
  expect(difference(pixelsOf(through), pixelsOf(await showDrawing(scene))).max).toBeLessThanOrEqual(1);
});

test('a render texture is told to redraw after a lost context', async () => {
  let losses = 0;
  const target = new RenderTexture({ width: 8, height: 8, onLost: () => losses++ });
  const widget = await showDrawing((canvas) => {
    if (target.needsRedraw) canvas.renderTo(target, () => {}, { clear: 'lime' });
    canvas.drawImage(target, origin);
  });
  await loseAndRestore(widget);
  expect(losses).toBe(1);
  expect(pixelAt(pixelsOf(widget), 4, 4)).toEqual([0, 255, 0, 255]);
});

test('a shader on a paint samples its sprite, and each draw keeps its uniforms', async () => {
  const image = imageOf(8, 8, (context) => Object.assign(context, { fillStyle: 'white' }).fillRect(0, 0, 4, 8));
  const source =
    'uniform vec3 ink;\nvec4 effect(vec4 color, vec2 uv) { return sampleImage(vec2(1.0 - uv.x, uv.y)) * vec4(ink, 1.0); }';
  const paint = new Paint({ shader: new FragmentShader({ source }) });
  const widget = await showDrawing((canvas) => {
    for (const [y, ink] of [
      [0, [1, 0, 0]],
      [8, [0, 0, 1]],
    ]) {
      paint.shader.setUniform('ink', ink);
      canvas.drawImage(image, { x: 0, y }, paint);
    }
  });
  const pixels = pixelsOf(widget);
  expect([pixelAt(pixels, 1, 1), pixelAt(pixels, 6, 1), pixelAt(pixels, 6, 9)]).toEqual([
    [0, 0, 0, 255],
    [255, 0, 0, 255],
    [0, 0, 255, 255],
  ]);
});

test('a post-process changes the world and leaves the HUD', async () => {
  const game = new FlameGame();
  const shader = new FragmentShader({ source: 'vec4 effect(vec4 color, vec2 uv) { return color.bgra; }' });
  const red = { size: Vector2.all(8), paint: new Paint({ color: 'red' }) };
  game.camera.postProcess = new PostProcess({ shader });
  game.world.add(new RectangleComponent(red));
  game.camera.viewport.add(new RectangleComponent(red));
  const pixels = pixelsOf(await show(game));
  expect([pixelAt(pixels, 36, 36), pixelAt(pixels, 4, 4)]).toEqual([
    [0, 0, 255, 255],
    [255, 0, 0, 255],
  ]);
});

test('a shader that does not compile is reported with its line, and the rest still draws', async () => {
  const shader = new FragmentShader({ source: 'vec4 effect(vec4 color, vec2 uv) {\n  return colour;\n}' });
  const errors = [];
  const game = new Game();
  game.onError = (error) => errors.push(error.message);
  game.render = (canvas) => {
    canvas.drawRect(Rect.fromLTWH(0, 0, 8, 8), new Paint({ shader }));
    canvas.drawRect(Rect.fromLTWH(8, 0, 8, 8), new Paint());
  };
  const widget = await show(game);
  expect(errors).toEqual([expect.stringMatching(/line 2:\nreturn colour;\n.*'colour' : undeclared identifier/)]);
  expect(pixelAt(pixelsOf(widget), 12, 4)).toEqual([255, 255, 255, 255]);
});

test('a shader may use any name that is not prefixed', async () => {
  const source = `
    #define FEATURES 0.25
    uniform vec4 uTint;
    uniform float uView, uTexture;
    vec4 vColor, fragColor;
    vec4 unpackColor(float grey) { return vec4(grey); }
    vec4 effect(vec4 color, vec2 uv) { return uTint + unpackColor(uView * uTexture * FEATURES); }`;
  const shader = new FragmentShader({ source, uniforms: { uTint: [1, 0, 0, 1], uView: 2, uTexture: 0.4 } });
  const layer = new StaticLayer({
    children: [new RectangleComponent({ size: Vector2.all(8), paint: new Paint({ shader }) })],
  });
  expect(pixelAt(pixelsOf(await show(new Game({ children: [layer] }))), 4, 4)).toEqual([255, 51, 51, 255]);
});

test('a static layer keeps the uniforms of each draw', async () => {
  const shader = new FragmentShader({ source: 'uniform vec4 ink;\nvec4 effect(vec4 color, vec2 uv) { return ink; }' });
  const inks = [
    [1, 0, 0, 1],
    [0, 0, 1, 1],
  ];
  const render = (canvas) => {
    for (const [i, ink] of inks.entries()) {
      shader.setUniform('ink', ink);
      canvas.drawRect(Rect.fromLTWH(8 * i, 0, 8, 8), new Paint({ shader }));
    }
  };
  const widget = await show(
    new Game({ children: [new StaticLayer({ children: [Object.assign(new Component(), { render })] })] }),
  );
  widget.step(0);
  expect([4, 12].map((x) => pixelAt(pixelsOf(widget), x, 4))).toEqual(
    inks.map((ink) => ink.map((value) => 255 * value)),
  );
});

test('static layers that share a shader each keep the value that they set', async () => {
  const shader = new FragmentShader({
    source: 'uniform float grey;\nvec4 effect(vec4 color, vec2 uv) { return color * grey; }',
  });
  const children = [0.2, 1].map((grey, i) => {
    const render = (canvas) => [
      shader.setUniform('grey', grey),
      canvas.drawRect(Rect.fromLTWH(8 * i, 0, 8, 8), new Paint({ shader })),
    ];
    return new StaticLayer({ children: [Object.assign(new Component(), { render })] });
  });
  const widget = await show(new Game({ children }));
  widget.step(0);
  expect([4, 12].map((x) => pixelAt(pixelsOf(widget), x, 4)[0])).toEqual([51, 255]);
});

test('a colour multiplied over nothing shows as it is, in a texture and on a clear canvas', async () => {
  const target = new RenderTexture({ width: 8, height: 8 });
  const multiply = (canvas) =>
    canvas.drawRect(Rect.fromLTWH(0, 0, 8, 8), new Paint({ color: '#ff8040', blendMode: 'multiply' }));
  const draw = (canvas) => [
    multiply(canvas),
    canvas.renderTo(target, multiply),
    canvas.drawImage(target, { x: 8, y: 0 }),
  ];
  const pixels = pixelsOf(await showDrawing(draw, { background: 'transparent' }));
  expect([4, 12].map((x) => pixelAt(pixels, x, 4))).toEqual(Array(2).fill([255, 128, 64, 255]));
});

test('a static layer follows a uniform that changes after it was recorded', async () => {
  const shader = new FragmentShader({
    source: 'uniform float time;\nvec4 effect(vec4 color, vec2 uv) { return color * time; }',
    uniforms: { time: 1 },
  });
  const water = new RectangleComponent({ size: Vector2.all(8), paint: new Paint({ shader }) });
  const widget = await show(new Game({ children: [new StaticLayer({ children: [water] })] }));
  shader.setUniform('time', 0.2);
  widget.step(0);
  expect(pixelAt(pixelsOf(widget), 4, 4)).toEqual([51, 51, 51, 255]);
});

const READ =
  'uniform sampler2D ramp;\nuniform float reach;\nvec4 effect(vec4 color, vec2 uv) { return texture(ramp, uv * reach); }';
const quarters = (fill) => ['red', 'lime', 'blue', '#fff8'].map((color, i) => fill(color, i % 2, i >> 1));
const QUARTERS = [
  [255, 0, 0, 255],
  [0, 255, 0, 255],
  [0, 0, 255, 255],
  [136, 136, 136, 255],
];
const cornersOf = (widget, far = 62) =>
  [
    [1, 1],
    [far, 1],
    [1, far],
    [far, far],
  ].map(([x, y]) => pixelAt(pixelsOf(widget), x, y));

test('a shader reads its own textures from 0 to 1, each draw keeps its own, and they return after a loss', async () => {
  const glObjects = glCensus();
  const image = imageOf(2, 2, (it) =>
    quarters((fillStyle, x, y) => Object.assign(it, { fillStyle }).fillRect(x, y, 1, 1)),
  );
  const other = imageOf(3, 5, 'yellow');
  const shader = new FragmentShader({ source: READ, uniforms: { reach: 1 }, textures: { ramp: image } });
  const sprite = new Sprite(imageOf(9, 9, 'white'));
  let texture = image;
  const widget = await showDrawing((canvas) => {
    shader.setTexture('ramp', texture);
    sprite.render(canvas, { size: Vector2.all(64), overridePaint: new Paint({ shader }) });
    shader.setTexture('ramp', other);
    canvas.drawRect(Rect.fromLTWH(40, 40, 4, 4), new Paint({ shader }));
  });
  expect([cornersOf(widget), pixelAt(pixelsOf(widget), 42, 42)]).toEqual([QUARTERS, [255, 255, 0, 255]]);
  expect(Math.abs(pixelAt(pixelsOf(widget), 32, 1)[1] - 131)).toBeLessThanOrEqual(1);
  await loseAndRestore(widget);
  widget.step(0);
  expect([cornersOf(widget), widget.stats.textureUploads]).toEqual([QUARTERS, 0]);

  texture = { image, filter: 'pixelated', wrap: 'repeat' };
  shader.setUniform('reach', 2);
  widget.step(0);
  expect([cornersOf(widget, 17), pixelAt(pixelsOf(widget), 33, 33)]).toEqual([QUARTERS, QUARTERS[0]]);
  image.dispose();
  for (let i = 0; i < 2; i++) widget.step(0);
  const before = glObjects();
  other.dispose();
  widget.step(0);
  expect([pixelAt(pixelsOf(widget), 1, 1), glObjects()]).toEqual([[0, 0, 0, 255], before - 1]);
});

test('a render texture feeds a shader the right way up, as it is at each draw', async () => {
  const target = new RenderTexture({ width: 2, height: 2 });
  const paint = new Paint({
    shader: new FragmentShader({ source: READ, uniforms: { reach: 1 }, textures: { ramp: target } }),
  });
  const widget = await showDrawing((canvas) => {
    canvas.renderTo(target, () =>
      quarters((color, x, y) => canvas.drawRect(Rect.fromLTWH(x, y, 1, 1), new Paint({ color }))),
    );
    canvas.drawRect(Rect.fromLTWH(0, 0, 64, 64), paint);
    canvas.renderTo(target, () => {}, { clear: 'cyan' });
    canvas.drawRect(Rect.fromLTWH(30, 30, 4, 4), paint);
  });
  expect([cornersOf(widget), pixelAt(pixelsOf(widget), 32, 32)]).toEqual([QUARTERS, [0, 255, 255, 255]]);
});

test('a texture that is missing or of the wrong kind is named', async () => {
  const sprite = new Sprite(imageOf(2, 2, 'red'));
  expect(() => new FragmentShader({ source: READ, textures: { ramp: sprite } })).toThrow(
    /"ramp" must be a whole image.*Sprite/,
  );
  expect(() => new FragmentShader({ source: READ, uniforms: { ramp: sprite.image } })).toThrow('Give it in textures');
  const errors = [];
  const paint = new Paint({ shader: new FragmentShader({ source: READ }) });
  const render = (canvas) => sprite.render(canvas, { overridePaint: paint });
  await show(Object.assign(new Game(), { render, onError: (error) => errors.push(error.message) }));
  expect(errors).toEqual([expect.stringContaining('sampler2D "ramp", but has no texture')]);
});

test('passes run in order, and one post-process on cameras of two sizes allocates nothing in a steady frame', async () => {
  const shaders = ['color.gbra', 'sampleImage(vec2(uv.x, 1.0 - uv.y))', 'color * vec4(1.0, 1.0, 0.6, 1.0)'].map(
    (result) => new FragmentShader({ source: `vec4 effect(vec4 color, vec2 uv) { return ${result}; }` }),
  );
  const game = new FlameGame();
  const postProcess = new PostProcess({ shaders });
  game.camera.postProcess = postProcess;
  game.add(
    new CameraComponent({ world: game.world, viewport: new FixedSizeViewport({ width: 20, height: 20 }), postProcess }),
  );
  game.world.add(new RectangleComponent({ size: Vector2.all(8), paint: new Paint({ color: 'red' }) }));
  const widget = await show(game, { width: 200, height: 200 });
  const allocations = vi.spyOn(WebGL2RenderingContext.prototype, 'createTexture');
  onTestFinished(() => allocations.mockRestore());
  for (let i = 0; i < 3; i++) widget.step(0);
  expect(
    [
      [104, 96],
      [14, 6],
      [104, 104],
    ].map(([x, y]) => pixelAt(pixelsOf(widget), x, y)[2]),
  ).toEqual([153, 153, 0]);
  expect([allocations.mock.calls.length, widget.stats.atlas.ownTextures]).toEqual([0, 4]);
  for (const camera of game.children) camera.postProcess = null;
  widget.step(0);
  expect(widget.stats.atlas.ownTextures).toBe(0);
});

test('a clip mask has the shape of its surface', async () => {
  const sizes = vi.spyOn(WebGL2RenderingContext.prototype, 'texStorage3D');
  onTestFinished(() => sizes.mockRestore());
  await showDrawing((canvas) => canvas.clipOval(Rect.fromLTWH(0, 0, 9, 9)), { width: 900, height: 20 });
  expect(sizes.mock.calls.map((call) => call.slice(3))).toEqual([[900, 20, 1]]);
});
