// What the smoke tests use inside the page, as `window.kit`.
import fontUrl from '@fontsource/inter/files/inter-latin-400-normal.woff2?url';
import otherFontUrl from '@fontsource/roboto/files/roboto-latin-400-normal.woff2?url';
import * as flamelet from 'flamelet';

export { fontUrl, otherFontUrl };

const errors = [];
const widgets = [];

/** Gathers uncaught and logged errors in the page, since not every browser's driver passes them on. */
export function watchErrors() {
  addEventListener('error', ({ message }) => errors.push(message));
  addEventListener('unhandledrejection', ({ reason }) => errors.push(String(reason)));
  console.error = (...parts) => errors.push(parts.join(' '));
}

/** Empties the page, and returns the errors since the last time, with those of GL. */
export function clearUp() {
  for (const widget of widgets.splice(0)) {
    const gl = widget.canvas.getContext('webgl2');
    const error = gl.getError();
    if (error && error !== gl.CONTEXT_LOST_WEBGL) errors.push(`GL error 0x${error.toString(16)}`);
    widget.dispose();
  }
  document.body.replaceChildren();
  return errors.splice(0);
}

/** A canvas drawn by the browser's Canvas 2D. */
export function painted(width, height, draw) {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  draw(canvas.getContext('2d', { willReadFrequently: true }));
  return canvas;
}

/** A sprite drawn by the browser's Canvas 2D. */
export function sprite(width, height, draw) {
  return new flamelet.Sprite(new flamelet.Images().add('sprite', painted(width, height, draw)));
}

/** A sprite of upright stripes of equal width. */
export function stripes(side, ...colors) {
  return sprite(side, side, (context) => {
    for (const [i, fillStyle] of colors.entries()) {
      Object.assign(context, { fillStyle }).fillRect((i * side) / colors.length, 0, side / colors.length, side);
    }
  });
}

/** A sprite that is red and lime above, and blue and white below. `finish` may draw over that. */
export function quarters(side, finish) {
  const half = side / 2;
  return sprite(side, side, (context) => {
    for (const [i, fillStyle] of ['red', 'lime', 'blue', 'white'].entries()) {
      Object.assign(context, { fillStyle }).fillRect((i % 2) * half, (i >> 1) * half, half, half);
    }
    finish?.(context);
  });
}

/** A component that calls `render` with the canvas. */
export function drawing(render) {
  return Object.assign(new flamelet.Component(), { render });
}

/** Shows components, with the world's origin at the top left. The result reads the canvas. */
export async function show(children, { width = 128, height = 64, ...options } = {}) {
  const parent = document.body.appendChild(document.createElement('div'));
  Object.assign(parent.style, { width: `${width}px`, height: `${height}px` });
  const game = new flamelet.FlameGame();
  game.camera.viewfinder.anchor = flamelet.Anchor.topLeft;
  game.world.addAll(children);
  const widget = new flamelet.GameWidget({ game, parent, autoStart: false, ...options });
  widgets.push(widget);
  await widget.ready;
  const { canvas } = widget;
  const copy = () => painted(canvas.width, canvas.height, (context) => context.drawImage(canvas, 0, 0));
  const at = (x, y) => [...copy().getContext('2d').getImageData(x, y, 1, 1).data].slice(0, 3);
  /** The middle of each quarter of a square at the top, in reading order. */
  const corners = (side, left = 0) =>
    [1, 3].flatMap((y) => [1, 3].map((x) => at(left + (x * side) / 4, (y * side) / 4)));
  return { game, widget, parent, copy, at, corners };
}

/** The summed difference of two opaque canvases, as a share of the ink in `expected`. */
export function mismatch(actual, expected) {
  const [a, b] = [actual, expected].map((it) => it.getContext('2d').getImageData(0, 0, it.width, it.height).data);
  let [wrong, ink] = [0, 0];
  for (let i = 0; i < b.length; i++) {
    if (i % 4 === 3) continue;
    wrong += Math.abs(a[i] - b[i]);
    ink += b[i];
  }
  return wrong / ink;
}

/** Waits for animation frames. */
export async function frames(count = 3) {
  for (let i = 0; i < count; i++) await new Promise(requestAnimationFrame);
}

export const ui = () => import('flamelet/ui');
export const inspector = () => import('flamelet/inspector');

/** Plays a recording of the replay fixtures' game, and gives its state as JSON. */
export async function replayWitness(recording) {
  const [{ replay }, { Witness }] = await Promise.all([
    import('flamelet/replay'),
    import('../fixtures/replay/witness.js'),
  ]);
  const game = new Witness();
  const { dispose } = await replay(game, recording);
  const state = JSON.stringify(game.state);
  dispose();
  return state;
}
