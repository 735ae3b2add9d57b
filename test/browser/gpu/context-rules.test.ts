// What the WebGL specification allows a browser to do, and a desktop seldom does.
import fontUrl from '@fontsource/inter/files/inter-latin-400-normal.woff2?url';
import {
  Anchor,
  ClipComponent,
  FlameGame,
  Font,
  Game,
  Images,
  Paint,
  Rect,
  RenderTexture,
  Sprite,
  SpriteBatch,
  SpriteComponent,
  StaticLayer,
  Svg,
  SvgComponent,
  TextComponent,
  TextPaint,
  Vector2,
} from 'flamelet';
import { afterEach, expect, test, vi } from 'vitest';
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

const GL = WebGL2RenderingContext;
const RED = [255, 0, 0, 255];
const origin = Vector2.zero();
const eventOf = (canvas, name) =>
  new Promise((resolve) => canvas.addEventListener(name, () => setTimeout(resolve), { once: true }));

afterEach(() => vi.restoreAllMocks());

function gameOf(...children) {
  const game = Object.assign(new FlameGame(), { errors: [] });
  game.onError = (error) => game.errors.push(error.message);
  game.camera.viewfinder.anchor = Anchor.topLeft;
  game.world.addAll(children);
  return game;
}

test('text, SVG and a static layer of both return after three losses, and look the same in a second game', async () => {
  const font = await Font.load(fontUrl);
  const markup =
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 4 4"><circle cx="2" cy="2" r="2" fill="red"/></svg>';
  const svg = await Svg.load(`data:image/svg+xml,${encodeURIComponent(markup)}`);
  const styles = [new TextPaint({ font, fontSize: 24 }), new TextPaint({ fontSize: 24 })];
  const row = () => [
    ...styles.map((textRenderer, i) => new TextComponent({ text: 'H', textRenderer, position: { x: 20 * i, y: 0 } })),
    new SvgComponent({ svg, position: { x: 40, y: 0 }, size: Vector2.all(20) }),
  ];
  const scene = () => gameOf(...row(), new StaticLayer({ position: { x: 0, y: 32 }, children: row() }));
  const [widget, other] = [await show(scene()), await show(scene())];
  const before = pixelsOf(widget);
  for (const y of [14, 46]) {
    const brightest = (left) => Math.max(...Array.from({ length: 20 }, (_, x) => pixelAt(before, left + x, y)[0]));
    expect(Math.min(...[0, 20, 40].map(brightest))).toBeGreaterThan(200);
  }
  for (let i = 0; i < 3; i++) {
    await loseAndRestore(widget, () => [widget.step(0), other.step(0)]);
    for (const each of [widget, other]) expect(difference(pixelsOf(each), before).max).toBe(0);
  }
  other.dispose();
  widget.step(0);
  expect(difference(pixelsOf(widget), before).max).toBe(0);
  expect(difference(pixelsOf(await show(other.game)), before).max).toBe(0);
  expect([...widget.game.errors, ...other.game.errors]).toEqual([]);
});

test('a context that is lost as it is made costs no error and no limit', async () => {
  const getContext = HTMLCanvasElement.prototype.getContext;
  let extension = null;
  let lost = null;
  vi.spyOn(HTMLCanvasElement.prototype, 'getContext').mockImplementationOnce(function (...args) {
    const gl = getContext.apply(this, args);
    extension = gl.getExtension('WEBGL_lose_context');
    lost = eventOf(this, 'webglcontextlost');
    extension.loseContext();
    return gl;
  });
  const widget = await show(gameOf());
  const { game, canvas } = widget;
  game.world.add(new SpriteComponent({ sprite: new Sprite(game.images.add('wide', imageData(3000, 4))) }));
  await lost;
  widget.step(0);
  extension.restoreContext();
  await eventOf(canvas, 'webglcontextrestored');
  expect([pixelAt(pixelsOf(widget), 2, 2), game.errors]).toEqual([RED, []]);
  const gl = canvas.getContext('webgl2');
  widget.dispose();
  expect(gl.isContextLost()).toBe(true);
});

function imageData(width, height) {
  return { width, height, data: new Uint8Array(width * height * 4).map((_, i) => RED[i % 4]) };
}

test.each([
  'createProgram',
  'linkProgram',
  'getUniformLocation',
  'texStorage3D',
  'texSubImage2D',
  'drawArrays',
  'drawElements',
])('a context that is lost in mid-frame, at %s, is no error', async (method) => {
  const sprite = new Sprite(imageOf(64, 64, 'red'));
  const size = Vector2.all(16);
  const widget = await show(gameOf());
  const extension = widget.canvas.getContext('webgl2').getExtension('WEBGL_lose_context');
  const real = GL.prototype[method];
  vi.spyOn(GL.prototype, method).mockImplementationOnce(function (...args) {
    extension.loseContext();
    return real.apply(this, args);
  });
  widget.game.world.add(ClipComponent.circle({ size, children: [new SpriteComponent({ sprite, size })] }));
  widget.step(0);
  await eventOf(widget.canvas, 'webglcontextlost');
  extension.restoreContext();
  await eventOf(widget.canvas, 'webglcontextrestored');
  expect([pixelAt(pixelsOf(widget), 8, 8), widget.game.errors]).toEqual([RED, []]);
});

test('a canvas larger than the device can draw shows the whole game, at a lower resolution', async () => {
  const width = 40_000;
  const corner = Rect.fromLTWH(width - 400, 8, 400, 8);
  const widget = await showDrawing(
    (canvas) => {
      canvas.clipRect(corner);
      canvas.drawRect(corner, new Paint({ color: 'red' }));
    },
    { width, height: 16 },
  );
  const gl = widget.canvas.getContext('webgl2');
  const read = (x, y) => {
    const pixel = new Uint8Array(4);
    gl.readPixels(x, y, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, pixel);
    return pixel[0];
  };
  const [right, top] = [gl.drawingBufferWidth - 1, gl.drawingBufferHeight - 1];
  expect(right).toBeLessThan(width - 400);
  expect([read(right, 0), read(right, top), read(Math.floor(right * 0.98), 0)]).toEqual([255, 0, 0]);
});

test('a sprite batch that the GPU had no memory for draws once there is some', async () => {
  const batch = new SpriteBatch();
  const sprite = new Sprite(imageOf(4, 4, 'red'));
  const game = gameOf(new SpriteComponent({ sprite, position: { x: 30, y: 30 } }));
  const widget = await show(game);
  batch.add({ sprite });
  for (let i = 0; i < 300_000; i++) batch.add({ sprite, x: -99 });
  game.world.render = (canvas) => batch.render(canvas);
  vi.spyOn(GL.prototype, 'texStorage2D').mockReturnValueOnce();
  vi.spyOn(GL.prototype, 'getError').mockReturnValueOnce(GL.OUT_OF_MEMORY);
  widget.step(0);
  widget.step(0);
  expect([pixelAt(pixelsOf(widget), 1, 1), game.errors]).toEqual([RED, [expect.stringMatching(/out of memory/)]]);
});

test('half white from a canvas is 128 in a browser that uploads its bitmap with straight alpha', async () => {
  const straight = (source) =>
    source instanceof ImageBitmap
      ? painted(source.width, source.height, (it) => it.drawImage(source, 0, 0)).pixels()
      : source;
  for (const method of ['texImage2D', 'texSubImage3D']) {
    const real = GL.prototype[method];
    vi.spyOn(GL.prototype, method).mockImplementation(function (...args) {
      real.apply(this, args.map(straight));
    });
  }
  const svg = await Svg.loadFromString(
    '<svg xmlns="http://www.w3.org/2000/svg" width="4" height="4"><path d="M0 0H4V4H0" fill="#ffffff80"/></svg>',
  );
  const images = [imageOf(4, 4, 'rgb(255 255 255 / 50%)'), new Images().add('raw', imageData(4, 4))];
  const widget = await showDrawing((canvas) => {
    svg.render(canvas, { position: { x: 8, y: 0 } });
    for (const [i, image] of images.entries()) canvas.drawImage(image, { x: 4 * i, y: 0 });
  });
  const grey = [128, 128, 128, 255];
  expect([1, 5, 9].map((x) => pixelAt(pixelsOf(widget), x, 1))).toEqual([grey, RED, grey]);
});

/** Draws a texture, which it fills with red only when told to. */
function drawKept(canvas, texture) {
  if (texture.needsRedraw) canvas.renderTo(texture, () => {}, { clear: 'red' });
  canvas.drawImage(texture, origin);
}

test('an onLost that throws is reported, and the other render textures are still told', async () => {
  const textures = [0, 1].map(() => new RenderTexture({ width: 8, height: 8 }));
  const game = gameOf();
  game.world.render = (canvas) => textures.map((texture) => drawKept(canvas, texture));
  const widget = await show(game);
  textures[0].onLost = () => {
    throw new Error('broke');
  };
  await loseAndRestore(widget);
  textures[0].onLost = undefined;
  expect([pixelAt(pixelsOf(widget), 1, 1), game.errors]).toEqual([RED, ['broke']]);
});

test('a render texture is told to redraw when its game moves to another widget', async () => {
  const onLost = vi.fn();
  const texture = new RenderTexture({ width: 8, height: 8, onLost });
  const game = Object.assign(new Game(), { render: (canvas) => drawKept(canvas, texture) });
  (await show(game)).dispose();
  expect(pixelAt(pixelsOf(await show(game)), 1, 1)).toEqual(RED);
  expect(onLost).toHaveBeenCalledOnce();
});
