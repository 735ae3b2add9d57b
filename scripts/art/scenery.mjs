// Draws the art of the scenery examples: node scripts/art/scenery.mjs
import { saveArt } from './save-art.mjs';

const sky = (x) => {
  const glow = x.createLinearGradient(0, 0, 0, 540);
  for (const [i, color] of ['#1b1743', '#54307a', '#d9667b', '#ffc58a', '#ffc58a'].entries())
    glow.addColorStop(i / 4, color);
  Object.assign(x, { fillStyle: glow }).fillRect(0, 0, 540, 540);
  for (let i = 1; i < 50; i++) {
    x.fillStyle = `rgb(255 255 255 / ${0.2 + (i % 5) / 7})`;
    x.fill(new Path2D(`M${6 + ((i * i * 37) % 528)} ${4 + ((i * i * i * 13) % 197)}a1 1 0 1 0 0 .1`));
  }
};

/** A skyline of whole sine waves, so that its two ends meet. Returned as source, since it runs in the browser. */
const ridge = (color, level, height, phase, trees) => `(x) => {
  const top = (at) => ${level} + [1, 3, 7, 13].reduce(
    (sum, waves, i) => sum + (${height} / (1 + i * i * 0.7)) * Math.sin((waves * at * Math.PI) / 480 + ${phase} * waves * i), 0);
  x.fillStyle = '${color}';
  x.moveTo(0, 540);
  for (let at = 0; at <= 960; at += 2) x.lineTo(at, top(at));
  x.lineTo(960, 540);
  x.fill();
  for (let i = 0; i < ${trees}; i++) {
    const at = 30 + ((i * 347) % 900);
    const size = (${level} / 500) ** 5 * (0.7 + (i % 4) * 0.2);
    x.setTransform(size, 0, 0, size, at, top(at) + 6);
    x.fill(new Path2D('M-3 0V-10H-22L-9-32H-16L-5-52H-10L0-76L10-52H5L16-32H9L22-10H3V0Z'));
  }
}`;

const panel = (x) => {
  Object.assign(x, { fillStyle: '#241a3ce6', strokeStyle: '#ffd08a', lineWidth: 4 });
  x.roundRect(6, 6, 84, 84, 18);
  x.fill();
  x.stroke();
  x.fillStyle = '#ff8f8f';
  for (const corner of ['21 15', '75 15', '21 69', '75 69']) x.fill(new Path2D(`M${corner}l6 6l-6 6l-6-6Z`));
};

await saveArt({
  'dusk-sky.png': [540, 540, sky],
  'dusk-peaks.png': [960, 540, ridge('#a3578c', 320, 42, 0.7, 0)],
  'dusk-hills.png': [960, 540, ridge('#5c3572', 420, 22, 1.9, 30)],
  'dusk-woods.png': [960, 540, ridge('#221a40', 500, 10, 0.3, 11)],
  'dusk-panel.png': [96, 96, panel],
});
