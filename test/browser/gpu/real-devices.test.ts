// What Metal, Direct3D, Adreno and Safari need, as far as it can be seen from the calls that are made.
import {
  ClipComponent,
  FlameGame,
  Game,
  Images,
  Paint,
  Rect,
  RenderTexture,
  Sprite,
  SpriteBatch,
  SpriteComponent,
  StaticLayer,
  TextComponent,
  Vector2,
} from 'flamelet';
import { afterEach, expect, test, vi } from 'vitest';
import { frames, imageOf, pixelAt, pixelsOf, show, showDrawing } from '../../support/stage.js';

const GL = WebGL2RenderingContext.prototype;
const origin = Vector2.zero();

afterEach(() => vi.restoreAllMocks());

/** Runs `before` ahead of each real call of a method. If it returns anything, that is the answer, and the call is not made. */
function intercept(method, before) {
  const real = GL[method];
  return vi.spyOn(GL, method).mockImplementation(function (...args) {
    const answer = before.apply(this, args);
    return answer === undefined ? real.apply(this, args) : answer;
  });
}

test('flat varyings come from the first vertex where a driver offers that', async () => {
  const extension = { FIRST_VERTEX_CONVENTION_WEBGL: 0x8e4d, provokingVertexWEBGL: vi.fn() };
  intercept('getExtension', (name) => (name === 'WEBGL_provoking_vertex' ? extension : undefined));
  await show();
  expect(extension.provokingVertexWEBGL.mock.calls).toEqual([[0x8e4d]]);
});

test('where blits do nothing, images and redrawn render textures still have their mipmaps', async () => {
  vi.spyOn(GL, 'blitFramebuffer').mockReturnValue();
  const image = imageOf(64, 64, (context) => {
    Object.assign(context, { fillStyle: 'red' }).fillRect(0, 0, 64, 32);
    Object.assign(context, { fillStyle: 'blue' }).fillRect(0, 32, 64, 32);
  });
  const target = new RenderTexture({ width: 65, height: 67 });
  const paint = new Paint();
  const widget = await showDrawing((canvas) => {
    canvas.renderTo(target, () => canvas.drawImage(image, origin, paint));
    for (const [i, each] of [image, target].entries())
      canvas.drawImageRect(each, Rect.fromLTWH(0, 0, 64, 64), Rect.fromLTWH(8 * i, 0, 8, 8));
  });
  const reds = (x) => [3, 4].map((y) => pixelAt(pixelsOf(widget), x, y)[0]);
  expect([reds(4), reds(12)]).toEqual([
    [255, 0],
    [255, 0],
  ]);
  paint.tint = '#808080';
  widget.step(0);
  expect([reds(4), reds(12)]).toEqual([
    [255, 0],
    [128, 0],
  ]);
});

test('no data texture is written within two frames of a draw from it, and every change shows', async () => {
  const sprite = new Sprite(imageOf(1, 1, 'white'));
  const batch = new SpriteBatch();
  for (let i = 0; i < 20_000; i++) batch.add({ sprite, x: -9 });
  const written = [[]];
  intercept('texSubImage2D', function () {
    written.at(-1).push(this.getParameter(this.TEXTURE_BINDING_2D));
  });
  const widget = await showDrawing((canvas) => [sprite.render(canvas), batch.render(canvas)]);
  for (let frame = 1; frame <= 8; frame++) {
    written.push([]);
    batch.setTransform(2000 * frame, frame, 0);
    widget.step(0);
    expect(written.at(-1).length).toBeGreaterThanOrEqual(2);
    expect(written.at(-1).filter((texture) => written.slice(-3, -1).flat().includes(texture))).toEqual([]);
    expect(widget.stats.uploadedBytes).toBeLessThan(4000);
    const pixels = pixelsOf(widget);
    expect(Array.from({ length: 10 }, (_, x) => pixelAt(pixels, x, 0)[0] > 0)).toEqual(
      Array.from({ length: 10 }, (_, x) => x <= frame),
    );
  }
});

test.each([true, false])(
  'once a game has loaded, no new mix of features waits for a link; parallel linking: %s',
  async (isParallel) => {
    const COMPLETION_STATUS = 0x91b1;
    // A driver that takes for ever over what it is given from some moment on.
    const slow = new Set();
    let hasLoaded = false;
    intercept('getExtension', (name) =>
      name === 'KHR_parallel_shader_compile'
        ? isParallel
          ? { COMPLETION_STATUS_KHR: COMPLETION_STATUS }
          : null
        : undefined,
    );
    intercept('linkProgram', (program) => void (hasLoaded && slow.add(program)));
    let waits = 0;
    intercept('getProgramParameter', (program, name) => {
      if (name === COMPLETION_STATUS) return !slow.has(program);
      if (slow.has(program)) waits++;
    });
    const game = new FlameGame();
    const widget = await show(game);
    pixelsOf(widget);
    await frames(3);
    hasLoaded = true;
    const sprite = new Sprite(imageOf(32, 32, 'red'));
    const red = (x, options) =>
      new SpriteComponent({ sprite, position: { x, y: 0 }, size: Vector2.all(8), ...options });
    const scenes = [
      [red(0)],
      [
        red(0, { paint: new Paint({ filter: 'pixelated' }) }),
        new TextComponent({ text: 'Hi', position: { x: 9, y: 9 } }),
      ],
      [ClipComponent.circle({ size: Vector2.all(8), children: [red(0)] })],
      [new StaticLayer({ children: [red(0)] })],
    ];
    const read = () => {
      const [gl, pixel] = [widget.canvas.getContext('webgl2'), new Uint8Array(4)];
      gl.readPixels(4, 59, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, pixel);
      return [...pixel];
    };
    for (const children of scenes) {
      game.camera.viewport.removeAll();
      game.camera.viewport.addAll(children);
      widget.step(0);
      expect(read()).toEqual([255, 0, 0, 255]);
    }
    expect([slow.size > 3, waits]).toEqual([true, 0]);
  },
);

async function showErrors(render, options) {
  const errors = [];
  const widget = await show(
    Object.assign(new Game(), { render, onError: (error) => errors.push(error.message) }),
    options,
  );
  return { widget, errors };
}

test('52 atlas pages draw, from textures that every driver can make', async () => {
  const sizes = vi.spyOn(GL, 'texStorage3D');
  // Each is just too large to share a page, and all but three have no pixels to speak of.
  const blank = new ImageData(1032, 1032);
  const images = Array.from({ length: 52 }, (_, i) =>
    [0, 31, 51].includes(i) ? imageOf(1032, 1032, 'lime') : new Images().add('blank', blank),
  );
  const { widget, errors } = await showErrors(
    (canvas) =>
      images.map((image, x) => canvas.drawImageRect(image, Rect.fromLTWH(0, 0, 1, 1), Rect.fromLTWH(x, 0, 1, 1))),
    { maxAtlasPages: 60 },
  );
  const pixels = pixelsOf(widget);
  expect([0, 1, 31, 32, 51].map((x) => pixelAt(pixels, x, 0)[1])).toEqual([255, 0, 255, 0, 255]);
  expect([errors, widget.stats.atlas.pages, widget.stats.drawCalls]).toEqual([[], 52, 2]);
  expect(Math.max(...sizes.mock.calls.map((call) => call[5]))).toBe(32);
});

test('a texture that is refused with no OUT_OF_MEMORY is reported', async () => {
  const image = imageOf(4, 4, 'red');
  const real = GL.texStorage3D;
  vi.spyOn(GL, 'texStorage3D').mockImplementation(function (target, _levels, ...rest) {
    // Too many levels: a real INVALID_OPERATION.
    real.call(this, target, 20, ...rest);
  });
  const { errors } = await showErrors((canvas) => canvas.drawImage(image, origin));
  expect(errors).toEqual([expect.stringMatching(/GPU is out of memory: 22 MB/)]);
});

test('a texture that costs the context is reported, and not asked for again when the context returns', async () => {
  let extension = null;
  const huge = intercept('texStorage3D', function (_target, _levels, _format, width) {
    if (width < 8192) return undefined;
    extension = this.getExtension('WEBGL_lose_context');
    extension.loseContext();
    return null;
  });
  const target = new RenderTexture({ width: 8192, height: 8192 });
  const { widget, errors } = await showErrors((canvas) => {
    canvas.renderTo(target, () => {});
    canvas.drawRect(Rect.fromLTWH(0, 0, 8, 8), new Paint());
  });
  expect(errors).toEqual([expect.stringMatching(/GPU is out of memory: 342 MB/)]);
  await frames();
  extension.restoreContext();
  await expect.poll(() => errors.length).toBe(2);
  expect(pixelAt(pixelsOf(widget), 4, 4)).toEqual([255, 255, 255, 255]);
  expect(huge.mock.calls.filter((call) => call[3] === 8192)).toHaveLength(1);
});
