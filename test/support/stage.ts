// For tests that run inside the browser: games on the page, their pixels, and images to draw.
import { FlameGame, Game, GameWidget, Images } from 'flamelet';
import { onTestFinished } from 'vitest';

export { difference } from './difference.js';

/** Shows a game in a box of its own, stepped by hand. It is disposed when the test ends. */
export async function show(game = new FlameGame(), { width = 64, height = 64, ...options } = {}) {
  const parent = box(width, height);
  const widget = new GameWidget({ game, parent, autoStart: false, pixelRatio: 1, ...options });
  onTestFinished(() => widget.dispose());
  await widget.ready;
  return widget;
}

/** An element of a given size, removed when the test ends. */
export function box(width, height) {
  const element = document.createElement('div');
  Object.assign(element.style, { width: `${width}px`, height: `${height}px` });
  document.body.append(element);
  onTestFinished(() => element.remove());
  return element;
}

/** Shows a bare game whose `render` is `draw`. An exception in it fails the test. */
export async function showDrawing(draw, { background = 'black', ...options } = {}) {
  const game = new Game();
  const errors = [];
  game.render = draw;
  game.backgroundColor = () => background;
  game.onError = (error) => errors.push(error);
  onTestFinished(() => {
    if (errors.length > 0) throw errors[0];
  });
  return show(game, options);
}

/** What a widget or a canvas shows now, as ImageData. */
export function pixelsOf(source) {
  const canvas = source.canvas ?? source;
  return painted(canvas.width, canvas.height, (context) => context.drawImage(canvas, 0, 0)).pixels();
}

/** [r, g, b, a] at a point of an ImageData. */
export function pixelAt({ data, width }, x, y) {
  return [...data.subarray((y * width + x) * 4, (y * width + x + 1) * 4)];
}

/** A canvas drawn by the browser's Canvas 2D. */
export function painted(width, height, draw) {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  const context = canvas.getContext('2d', { willReadFrequently: true });
  draw(context);
  return Object.assign(canvas, { pixels: () => context.getImageData(0, 0, width, height) });
}

/** A GameImage drawn by Canvas 2D, or filled with a CSS colour. */
export function imageOf(width, height, draw) {
  const fill = (context) => {
    context.fillStyle = draw;
    context.fillRect(0, 0, width, height);
  };
  return new Images().add('test image', painted(width, height, typeof draw === 'string' ? fill : draw));
}

/** Loses the widget's context, runs `meanwhile`, and waits until the context is back. */
export async function loseAndRestore({ canvas }, meanwhile = () => {}) {
  const extension = canvas.getContext('webgl2').getExtension('WEBGL_lose_context');
  const event = (name) =>
    new Promise((resolve) => canvas.addEventListener(name, () => setTimeout(resolve), { once: true }));
  const lost = event('webglcontextlost');
  extension.loseContext();
  await lost;
  await meanwhile();
  const restored = event('webglcontextrestored');
  extension.restoreContext();
  await restored;
}

/** Waits for animation frames. */
export async function frames(count = 2) {
  for (let i = 0; i < count; i++) await new Promise(requestAnimationFrame);
}
