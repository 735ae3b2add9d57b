// Draws the playground's everyday art: node scripts/art/basics.mjs
import { saveArt } from './save-art.mjs';

/** Six rows of colours, eight frames of a wing beat, 48 px each, flying to the right. */
const butterflies = (x) => {
  for (const [row, hue] of [12, 42, 150, 195, 262, 325].entries()) {
    for (let frame = 0; frame < 8; frame++) {
      const open = 0.66 + 0.34 * Math.cos((frame / 8) * 2 * Math.PI);
      for (const side of [-1, 1]) {
        x.setTransform(1, 0, 0, side * open, frame * 48 + 24, row * 48 + 24);
        for (const [shape, shift] of [
          ['M0 0C-4 2-20 2-17 12C-14 21-2 17 1 1Z', 28],
          ['M-1 0C-5 12 4 24 14 21C22 17 12 3 3 0Z', 0],
        ]) {
          const wing = x.createRadialGradient(0, 0, 2, 0, 0, 22);
          wing.addColorStop(0, `hsl(${hue + 40 + shift} 100% 82%)`);
          wing.addColorStop(1, `hsl(${hue + shift} 92% ${38 + 20 * open}%)`);
          Object.assign(x, { fillStyle: wing, strokeStyle: `hsl(${hue} 60% 18%)`, lineWidth: 1.4 });
          x.fill(new Path2D(shape));
          x.stroke(new Path2D(shape));
        }
        x.fillStyle = '#fffd';
        x.fill(new Path2D('M13 16a2.2 2.2 0 1 0 0 .1M7 17a1.2 1.2 0 1 0 0 .1M-10 12a1.8 1.8 0 1 0 0 .1'));
        x.setTransform(1, 0, 0, side, frame * 48 + 24, row * 48 + 24);
        Object.assign(x, { fillStyle: '#2a1b33', strokeStyle: '#e9d9ff', lineWidth: 0.8 });
        x.stroke(new Path2D('M10 0Q16 1 19 5'));
        x.fill(new Path2D('M-12 0C-8 3 6 3 8 1C9 3 13 2 12 0Z'));
      }
    }
  }
};

/** Four 64 px ground tiles in a row, which join in any order. */
const meadow = (x) => {
  let seed = 7;
  const random = () => {
    seed = (seed * 48271) % 2147483647;
    return seed / 2147483647;
  };
  Object.assign(x, { fillStyle: '#1d4338', lineCap: 'round', lineWidth: 1.5 }).fillRect(0, 0, 256, 64);
  for (let tile = 0; tile < 4; tile++) {
    for (let i = 0; i < 9; i++) {
      x.setTransform(1, 0, 0, 1, tile * 64 + 7 + random() * 50, 9 + random() * 50);
      x.strokeStyle = i % 2 ? '#2a5a45' : '#245040';
      x.stroke(new Path2D('M0 0L-3-4M0 0V-6M0 0L3-4'));
      if (i < 10 - tile) continue;
      x.fillStyle = i % 2 ? '#e8d98a' : '#c9a7e8';
      x.fill(new Path2D('M2-5a2 2 0 1 0 0 .1'));
    }
  }
};

const crate = (x) => {
  Object.assign(x, { fillStyle: '#b9793f', strokeStyle: '#5a3418', lineWidth: 2, lineJoin: 'round' }).fillRect(
    2,
    2,
    60,
    60,
  );
  x.stroke(new Path2D('M22 4V60M42 4V60'));
  x.fillStyle = '#e0a562';
  for (const plank of ['M6 50L50 6L58 14L14 58Z', 'M1 1H63V63H1ZM11 11V53H53V11Z']) {
    x.fill(new Path2D(plank));
    x.stroke(new Path2D(plank));
  }
};

await saveArt({
  'butterflies.png': [384, 288, butterflies],
  'meadow.png': [256, 64, meadow],
  'crate.png': [64, 64, crate],
});
