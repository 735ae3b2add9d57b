// Draws the art of Last Light: node scripts/art/survivor.mjs
import { saveArt } from './save-art.mjs';

/** Cells of 96 px. Rows: the flame, three kinds of moth facing right, things, and the icons of the upgrades. */
const sprites = (x) => {
  const cell = (row, column) => x.setTransform(1, 0, 0, 1, column * 96 + 48, row * 96 + 48);
  const fill = (fillStyle, path) => Object.assign(x, { fillStyle }).fill(new Path2D(path));
  const stroke = (strokeStyle, lineWidth, path) =>
    Object.assign(x, { strokeStyle, lineWidth }).stroke(new Path2D(path));
  const oval = (cx, cy, rx, ry = rx) =>
    `M${cx - rx} ${cy}a${rx} ${ry} 0 1 0 ${2 * rx} 0a${rx} ${ry} 0 1 0 ${-2 * rx} 0`;
  const radial = (radius, ...colors) => {
    const gradient = x.createRadialGradient(0, 0, 0, 0, 0, radius);
    for (const [i, color] of colors.entries()) gradient.addColorStop(i / (colors.length - 1), color);
    return gradient;
  };
  const glow = (rgb, strength = 1) =>
    fill(radial(46, ...[1, 0.62, 0.34, 0.16, 0.05, 0].map((a) => `rgba(${rgb},${a * strength})`)), oval(0, 0, 46));
  const tongue = (color, r, top, sway) =>
    fill(
      color,
      `M${sway} ${top}C${4 - sway} ${top / 2} ${r} ${22 - 1.7 * r} ${r} ${40 - r}a${r} ${r} 0 0 1 ${-2 * r} 0` +
        `C${-r} ${22 - 1.5 * r} ${-10 - sway} ${top / 2} ${sway} ${top}`,
    );
  const star = (r, w) => `M0 ${-r}Q${w} ${-w} ${r} 0Q${w} ${w} 0 ${r}Q${-w} ${w} ${-r} 0Q${-w} ${-w} 0 ${-r}`;
  const HEART = 'M0 30C-52-6-18-44 0-16C18-44 52-6 0 30';
  Object.assign(x, { lineCap: 'round', lineJoin: 'round' });

  for (let frame = 0; frame < 8; frame++) {
    const phase = (frame / 8) * 2 * Math.PI;
    cell(0, frame);
    fill('#ff7a2f', oval(-20 + 3 * Math.sin(phase), -10 - frame * 4, 5 - frame * 0.55));
    tongue('#f4502a', 28, -42 + 3 * Math.cos(2 * phase), 10 * Math.sin(phase));
    tongue('#ffa133', 23, -27 + 3 * Math.cos(2 * phase + 1), 7 * Math.sin(phase - 0.8));
    tongue('#fff0b0', 18, -11, 4 * Math.sin(phase - 1.6));
    for (const eye of [-4, 11]) {
      fill('#51200f', oval(eye, 19, 3.4, 5.4));
      fill('#fff', oval(eye + 1, 17, 1.2));
    }
  }

  const moths = [
    ['#9a86e8', '#6553b8', '#e4dcff', 'M6 0C26-14 34-44 14-43C-6-42-14-24-6 0', 'M0 0C-2-34-36-38-32-16Q-28-4-8 0'],
    ['#5fe3cf', '#249c9c', '#e2fff8', 'M14 0C20-18 6-42-12-43C-10-28-12-14-4 0', 'M0 0C-6-24-24-24-43-17Q-24-8-10 0'],
    ['#f2568f', '#a02a69', '#ffe0ec', 'M8 0C30-10 42-46 18-44C-8-44-14-26-6 0', 'M0 0C2-40-42-44-38-18Q-34-2-8 0'],
  ];
  for (const [kind, [fore, hind, pale, foreWing, hindWing]] of moths.entries()) {
    for (let frame = 0; frame < 8; frame++) {
      for (const side of [1, -1]) {
        cell(1 + kind, frame);
        x.scale(1, side);
        stroke(pale, 2, 'M20-2Q26-12 36-12');
        x.scale(1, 0.7 + 0.3 * Math.cos((frame / 8) * 2 * Math.PI));
        for (const [color, wing] of [
          [hind, hindWing],
          [fore, foreWing],
        ]) {
          stroke('#0c0a20', 6, wing);
          fill(color, wing);
        }
        fill(pale, oval(kind === 1 ? 2 : 11, -27, kind === 1 ? 4 : 7.5));
        if (kind !== 1) fill('#231746', oval(11, -27, 4));
        if (kind === 2) fill(fore, oval(-22, -19, 6));
      }
      cell(1 + kind, frame);
      fill('#231746', oval(-2, 0, 23, 7));
      fill(pale, oval(12, 0, 9, 6));
    }
  }

  cell(4, 0);
  glow('255,255,255');
  cell(4, 1);
  x.scale(1, 0.5);
  glow('255,120,30');
  fill('#ffb347', 'M-44 0Q0-20 18-19a15 19 0 0 1 0 38Q0 20-44 0');
  fill('#fffbe0', 'M-16 0Q4-11 18-11a9 11 0 0 1 0 22Q4 11-16 0');
  cell(4, 2);
  glow('255,190,60', 0.9);
  fill('#ffcf4d', 'M0-24L17 0L0 24L-17 0Z');
  fill('#fff8d6', 'M0-24L0 24L-17 0Z');
  cell(4, 3);
  glow('120,255,130', 0.8);
  x.scale(0.75, 0.75);
  fill('#a9ff9c', HEART);
  cell(4, 4);
  glow('255,150,50');
  fill('#fff3c4', star(36, 6));
  cell(4, 5);
  for (let leaf = 0; leaf < 13; leaf++) {
    x.rotate((2 * Math.PI) / 13);
    const blade = `M0 0Q16-24 0 ${-45 + (leaf % 3) * 5}Q-16-24 0 0`;
    fill(radial(46, '#070814', '#070814', '#0d1a28', '#1b3a44'), blade);
  }
  cell(4, 6);
  for (const [cx, cy, r] of [
    [-14, -4, 17],
    [18, 8, 12],
    [-2, 24, 8],
  ]) {
    fill('#0b1120', oval(cx + 2, cy + 4, r));
    fill('#2e4a66', oval(cx, cy, r));
    fill('#4f7590', oval(cx - r / 3, cy - r / 3, r / 4) + oval(cx + r / 2.5, cy, r / 6));
  }

  const icons = [
    () => {
      x.translate(0, 34);
      for (const turn of [-0.45, 0.45, 0.45]) {
        x.rotate(turn);
        fill('#ffc25e', 'M0-6Q-9-42-7-56a7 9 0 0 1 14 0Q9-42 0-6');
      }
    },
    () => stroke('#ffc25e', 9, 'M-24-20L-4 0L-24 20M4-20L24 0L4 20'),
    () => {
      x.scale(0.8, 0.8);
      tongue('#ff7a2f', 28, -42, 6);
      tongue('#fff', 17, -10, 3);
    },
    () => {
      stroke('#ffc25e88', 3, oval(0, 0, 24));
      fill('#fff3c4', oval(17, -17, 9) + oval(-17, 17, 9));
      fill('#ff7a2f', oval(0, 0, 8));
    },
    () => {
      fill(radial(32, '#ff7a2f00', '#ff7a2f33', '#ffc25e'), oval(0, 0, 32));
      fill('#fff3c4', oval(0, 0, 8));
    },
    () => {
      fill('#ff7a2f', star(36, 7));
      x.rotate(Math.PI / 4);
      fill('#fff3c4', star(28, 5));
    },
    () => stroke('#8ff0e0', 6, 'M-28-10H8a10 10 0 1 0-9-14M-22 4H22a10 10 0 1 1-9 14M-28 18H-4'),
    () => fill('#a9ff9c', HEART),
  ];
  for (const [column, draw] of icons.entries()) {
    cell(5, column);
    draw();
  }
};

/** A ring of fire that is brightest just inside its edge. */
const ring = (x) => {
  const gradient = x.createRadialGradient(128, 128, 0, 128, 128, 127);
  const stops = {
    0: '#ff501400',
    0.55: '#ff501410',
    0.84: '#ff6a1e50',
    0.95: '#ffb04ac0',
    0.975: '#fff0c0',
    1: '#ff902000',
  };
  for (const [at, color] of Object.entries(stops)) gradient.addColorStop(Number(at), color);
  Object.assign(x, { fillStyle: gradient }).fillRect(0, 0, 256, 256);
};

/** Eight tiles of 128 px, from plain moss to whole paving. */
const ground = (x) => {
  let seed = 7;
  const random = (min, max) => {
    seed = (seed * 16807) % 2147483647;
    return min + ((max - min) * seed) / 2147483647;
  };
  const slab = (fillStyle, ...shape) => {
    Object.assign(x, { fillStyle }).beginPath();
    x.roundRect(...shape, 9);
    x.fill();
  };
  for (let tile = 0; tile < 8; tile++) {
    x.setTransform(1, 0, 0, 1, tile * 128, 0);
    Object.assign(x, { fillStyle: '#131d2e' }).fillRect(0, 0, 128, 128);
    for (let i = 0; i < 70; i++) slab(i % 2 ? '#172638' : '#101828', random(1, 120), random(1, 122), random(3, 7), 3);
    for (let i = 0; i < 5; i++) {
      const tuft = `M${random(12, 110)} ${random(16, 122)}l-4-7m7 7l0-10m3 10l4-7`;
      Object.assign(x, { strokeStyle: '#1f3c47', lineWidth: 2, lineCap: 'round' }).stroke(new Path2D(tuft));
    }
    for (let i = 0; i < 9; i++) {
      if (random(0, 1) > (tile - 1.5) / 5) continue;
      const [left, top] = [(i % 3) * 42.6 + random(2, 4), Math.floor(i / 3) * 42.6 + random(1, 3)];
      const [width, height] = [random(33, 38), random(32, 36)];
      slab('#0c1322', left, top + 3, width, height);
      slab(`hsl(224 28% ${random(16, 21)}%)`, left, top, width, height);
      slab('#ffffff08', left + 4, top + 3, width * random(0.3, 0.7), 5);
    }
  }
};

await saveArt({
  'survivor/sprites.png': [768, 576, sprites],
  'survivor/ring.png': [256, 256, ring],
  'survivor/ground.png': [1024, 128, ground],
});
