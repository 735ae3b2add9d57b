// What the smoke tests use inside the page, as `window.kit`.
import fontUrl from '@fontsource/inter/files/inter-latin-400-normal.woff2?url';
import * as flamelet from 'flamelet';

export { fontUrl };

/** A canvas drawn by the browser's Canvas 2D. */
export function painted(width, height, draw) {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  draw(canvas.getContext('2d', { willReadFrequently: true }));
  return canvas;
}

/** A sprite of upright stripes of equal width. */
export function stripes(side, ...colors) {
  const canvas = painted(side, side, (context) => {
    for (const [i, fillStyle] of colors.entries()) {
      Object.assign(context, { fillStyle }).fillRect((i * side) / colors.length, 0, side / colors.length, side);
    }
  });
  return new flamelet.Sprite(new flamelet.Images().add('stripes', canvas));
}

/** Shows components, with the world's origin at the top left. The result reads the canvas. */
export async function show(children, { width = 128, height = 64, ...options } = {}) {
  const parent = document.body.appendChild(document.createElement('div'));
  Object.assign(parent.style, { width: `${width}px`, height: `${height}px` });
  const game = new flamelet.FlameGame();
  game.camera.viewfinder.anchor = flamelet.Anchor.topLeft;
  game.world.addAll(children);
  const widget = new flamelet.GameWidget({ game, parent, autoStart: false, ...options });
  await widget.ready;
  const { canvas } = widget;
  const copy = () => painted(canvas.width, canvas.height, (context) => context.drawImage(canvas, 0, 0));
  const at = (x, y) => [...copy().getContext('2d').getImageData(x, y, 1, 1).data].slice(0, 3);
  return { game, widget, parent, copy, at };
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
