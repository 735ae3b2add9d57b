import {
  FlameGame,
  FragmentShader,
  Game,
  Paint,
  PostProcess,
  Rect,
  RectangleComponent,
  RenderTexture,
  RRect,
  Vector2,
} from 'flamelet';
import { expect, test } from 'vitest';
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
