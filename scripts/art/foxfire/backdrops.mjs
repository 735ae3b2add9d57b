import { dither, mix, noise, Picture, shade } from './picture.mjs';

/** Tall enough for an upright phone. A wide screen shows only the middle 200 rows. */
const [WIDTH, HEIGHT, MIDDLE] = [512, 560, 280];
const layer = () => new Picture(WIDTH, HEIGHT, { wraps: true });

/** From 0 to 1, through `count` random heights, and the same at both ends of a layer. */
function ridge(x, count, seed, isSmooth = true) {
  const at = (((x + WIDTH) % WIDTH) / WIDTH) * count;
  const [i, t] = [Math.floor(at), at % 1];
  const share = isSmooth ? t * t * (3 - 2 * t) : t;
  return noise(i, 0, seed) * (1 - share) + noise((i + 1) % count, 0, seed) * share;
}

/** Bands of colour with dithered joints. */
function gradient(stops, top, bottom) {
  const bands = stops.slice(1).flatMap((stop, i) => [0, 1, 2].map((step) => mix(stops[i], stop, step / 3)));
  return (x, y) => shade([...bands, stops.at(-1)], ((y - top) / (bottom - top)) * bands.length + 0.6 * dither(x, y));
}

function mountains(color, light, haze, base, height, seed) {
  const picture = layer();
  const body = gradient([color, haze], base - height / 3, base + 30);
  picture.box(0, base, WIDTH, HEIGHT, body);
  for (const i of [0, 2, 4, 6, 1, 3, 5]) {
    const [peak, tall] = [Math.floor((i + noise(i, 1, seed) * 0.6) * 73), height * (0.55 + 0.45 * noise(i, 2, seed))];
    for (let dx = -130; dx < 130; dx++) {
      const top = Math.floor(base - tall + Math.abs(dx) * 0.8 + 7 * ridge(peak + dx, 60, seed, false));
      picture.box(peak + dx, top, 1, base - top, (x, y) => {
        const down = y - base + tall;
        const isLit = dx > 14 * (ridge(y * 3, 24, seed + i, false) - 0.5) + down * 0.15;
        const isCapped = down < tall * 0.36 + 12 * ridge(x, 90, i, false);
        return isCapped ? mix(color, light, isLit ? 1 : 0.35) : isLit ? mix(body(x, y), light, 0.14) : body(x, y);
      });
    }
  }
  return picture;
}

function woods(color, haze, base, size, seed, isPine) {
  const picture = layer();
  const body = gradient([color, mix(color, haze, 0.45)], base - size / 2, base + 46);
  const ground = (x) => Math.floor(base - 26 * ridge(x, 5, seed));
  for (let x = 0; x < WIDTH; x++) picture.box(x, ground(x), 1, HEIGHT, body);
  for (let x = 0; x < WIDTH; x += Math.ceil(size * (0.15 + 0.7 * noise(x, 1, seed) ** 2))) {
    const tall = size * (0.6 + 0.6 * noise(x, 2, seed));
    const top = ground(x) - tall;
    picture.box(x - 1, top + 6, size > 25 ? 3 : 1, tall, body);
    picture.oval(x + size / 4, ground(x), size / 3, size / 5, body);
    if (isPine) {
      for (let y = 0; y < tall - 2; y++) {
        const half = Math.round(y * 0.2 + (y % 6) * 0.45);
        picture.box(x - half, top + y, 2 * half + 1, 1, body);
      }
    } else {
      for (let i = 0; i < 16; i++) {
        const [u, v] = [noise(x, i, 3) - 0.5, noise(x, i, 4)];
        picture.oval(x + u * tall * (0.3 + 0.6 * v), top + tall * (0.1 + 0.55 * v), tall / 6, tall / 9, body);
      }
    }
  }
  return picture;
}

function cavern(color, rim, gap, seed) {
  const picture = layer();
  const teeth = (x, side) => 64 * ridge(x, 34, seed + side, false) ** 3 + 26 * ridge(x, 6, seed + side + 2);
  const pillar = (x, y) =>
    Math.abs(((x + seed * 67) % 256) - 128 + 5 * ridge(y * 2, 20, seed)) < gap / 16 + (y - MIDDLE) ** 2 / 420;
  const isRock = (x, y) => y < MIDDLE - gap + teeth(x, 0) || y > MIDDLE + gap - teeth(x, 1) || pillar(x, y);
  picture.fill((x, y) => isRock(x, y) && (isRock(x + 2, y) ? color : mix(color, rim, 0.25)));
  for (let i = 0; i < 160; i++) {
    const [x, y] = [Math.floor(noise(i, 1, seed) * WIDTH), Math.floor(noise(i, 2, seed) * HEIGHT)];
    if (isRock(x, y)) picture.set(x, y, rim);
  }
  return picture;
}

function stars(picture, bottom) {
  for (let i = 0; i < 420; i++) {
    const [x, y] = [Math.floor(noise(i, 1) * WIDTH), Math.floor(noise(i, 2) * bottom)];
    const color = mix(picture.get(x, y), '#ffffff', (0.2 + 0.8 * noise(i, 3)) * Math.min(1, (bottom - y) / 60));
    if (i % 30) picture.set(x, y, color);
    else picture.box(x - 1, y, 3, 1, color).box(x, y - 1, 1, 3, color);
  }
}

function orb(picture, x, y, radius, color) {
  for (const more of [26, 14, 6])
    picture.oval(x, y, radius + more, radius + more, (u, v) => mix(picture.get(u, v), color, 0.11));
  picture.oval(x, y, radius, radius, color);
}

const BACKDROPS = {
  hollow({ sky, distance }) {
    const heavens = layer().fill(gradient(sky, 110, 305));
    stars(heavens, 170);
    for (let i = 0; i < 14; i++) {
      const [x, y] = [37 * i + 30 * noise(i, 5), 130 + 125 * noise(i, 6)];
      const color = mix(heavens.get(0, Math.floor(y)), '#ffd9b8', 0.42);
      for (let j = 0; j < 5; j++) heavens.oval(x + 44 * noise(i, j, 7), y - 1.5 * j, 26 - 4 * j, 2.2, color);
    }
    orb(heavens, 346, 246, 19, '#fff6d6');
    const far = mountains(distance[0], '#ffd0b0', sky[4], 318, 78, 3);
    return [heavens, far, woods(distance[1], sky[3], 332, 17, 5), woods(distance[2], sky[2], 366, 42, 8)];
  },
  deep: ({ sky, distance }) => [
    layer().fill(gradient(sky, 150, 360)),
    ...distance.map((color, i) => cavern(color, '#7df3ff', 66 + 26 * i, 1 + 4 * i)),
  ],
  peak({ sky, distance }) {
    const heavens = layer().fill(gradient(sky, 120, 330));
    stars(heavens, 300);
    for (const [seed, base, color] of [
      [2, 196, '#b070f0'],
      [9, 226, '#4cf0b4'],
    ]) {
      heavens.fill((x, y) => {
        const up = base + 46 * ridge(x, 6, seed) - 14 - y;
        const strength = up < 0 ? 1 + up / 5 : 1 - up / (26 + 36 * ridge(x, 70, seed));
        const steps = Math.floor(5 * strength * (0.35 + 0.65 * ridge(x, 4, seed + 1)) + dither(x, y));
        return steps > 0 && mix(heavens.get(x, y), color, 0.11 * steps);
      });
    }
    orb(heavens, 176, 214, 13, '#eef4ff');
    for (const [x, y, radius] of [
      [172, 210, 3],
      [181, 218, 2.4],
      [173, 220, 1.5],
    ])
      heavens.oval(x, y, radius, radius, '#c9d6f2');
    const far = mountains(distance[0], '#d5e6ff', sky[5], 335, 96, 6);
    return [heavens, far, woods(distance[1], sky[5], 346, 20, 2, true), woods(distance[2], sky[4], 378, 46, 4, true)];
  },
};

/** Saves the layers, and returns a small picture of them all. */
export function saveBackdrop(land, palette) {
  const layers = BACKDROPS[land](palette);
  for (const [i, picture] of layers.entries()) picture.save(`images/foxfire/${land}-${i}.png`);
  const sample = (x, y) => layers.findLast((picture) => picture.get(x, y)).get(x, y);
  return new Picture(56, 28).fill((x, y) => sample(110 + 5 * x, 195 + 5 * y));
}
