import { STONE } from './palettes.mjs';
import { noise, Picture, shade } from './picture.mjs';

export const PROP_SIDE = 96;
const prop = () => new Picture(PROP_SIDE, PROP_SIDE);

/** A clump of leaves, lit from the upper right. */
function clump(picture, ramp, x, y, radius, light) {
  for (let i = 0; i < radius * 7; i++) {
    const [angle, out] = [6.283 * noise(i, x, y), Math.sqrt(noise(i, y, x))];
    const [u, v] = [out * Math.cos(angle), out * Math.sin(angle)];
    picture.oval(x + u * radius, y + v * radius * 0.6, 2.8, 1.9, shade(ramp, light + 0.5 * u - 1.3 * v));
  }
}

function maple({ wood, leaves }, seed) {
  const picture = prop();
  const spine = (y) => 45 + Math.round(4 * Math.sin(y / 13 + seed));
  for (let y = 40; y < 96; y++) {
    const half = Math.round(2.4 + Math.max(0, y - 87) ** 2 / 16);
    picture.box(
      spine(y) - half,
      y,
      2 * half + 1,
      1,
      (x) => wood[x > spine(y) + half - 2 ? 2 : noise(x, y >> 2) < 0.4 || x < spine(y) - 1 ? 0 : 1],
    );
  }
  const clumps = [
    [30, 40, 15, 1.2],
    [62, 42, 15, 1.2],
    [46, 30, 18, 1.7],
    [21, 53, 12, 2],
    [72, 54 - 3 * seed, 12, 2.6],
    [33, 29, 12, 2.6],
    [60, 29, 13, 3],
    [47, 19, 13, 3.4],
    [48, 42, 11, 2.7],
  ];
  for (const [x, y] of clumps) picture.line(spine(72), 72, x, y + 4 * seed, wood[0], 2);
  for (const [x, y, radius, light] of clumps) clump(picture, leaves, x + seed, y + 4 * seed, radius, light);
  return picture;
}

function pine({ leaves, rock }, seed) {
  const picture = prop().box(46, 70, 5, 26, (x) => rock[x > 48 ? 3 : 1]);
  for (let tier = 5 - seed; tier >= 0; tier--) {
    const [top, half] = [12 + 12 * seed + 10 * tier, 8 + 3.6 * tier];
    picture.box(0, top, 96, 26, (x, y) => {
      const out = Math.abs(x - 48) / half;
      const down = y - top - 17 * out ** 0.85;
      if (down < 0 || out > 1 || y > top + 18 + 4 * noise(x >> 1, tier)) return null;
      if (down < 4 + 5 * noise(x >> 2, tier, seed) + (tier ? 5 * (1 - out) : 0)) return leaves[x > 45 ? 4 : 3];
      return shade(leaves, 0.4 + (x > 48) + noise(x, y >> 1));
    });
  }
  return picture;
}

function toadstool({ leaves, rock, blooms }, seed) {
  const picture = prop();
  for (const [x, rim, radius] of [
    [46, 44 + 12 * seed, 23 - 4 * seed],
    [66 - 38 * seed, 76, 10],
  ]) {
    for (let y = rim; y < 96; y++) {
      const [middle, half] = [x + Math.round(2 * Math.sin((y - rim) / 11)), Math.round(radius / 9 + (y - rim) / 24)];
      picture.box(
        middle - half,
        y,
        2 * half + 1,
        1,
        (u) => rock[y < rim + 6 || u < middle ? 3 : u > middle + half - 2 ? 5 : 4],
      );
    }
    picture.oval(x, rim, radius - 1, radius / 6, (u) => (u & 1 ? blooms[0] : leaves[1]));
    picture.oval(
      x,
      rim,
      radius,
      radius * 0.66,
      (u, v) => v < rim && shade(leaves, 0.8 + (3 * (rim - v) + u - x) / radius),
    );
    for (const [u, v] of [
      [-0.6, 0.2],
      [-0.2, 0.45],
      [0.2, 0.18],
      [0.45, 0.4],
      [0.75, 0.14],
    ])
      picture.oval(x + u * radius, rim - v * radius, radius / 9, radius / 13, leaves[4]);
  }
  return picture;
}

function bush({ turf }) {
  const picture = prop();
  for (const [x, y, radius, light] of [
    [39, 92, 8, 1],
    [57, 92, 8, 1.4],
    [48, 88, 9, 1.7],
  ])
    clump(picture, turf, x, y, radius, light);
  return picture;
}

function pillar({ turf }) {
  const picture = prop().box(
    42,
    52,
    13,
    44,
    (x, y) => y > 52 + 7 * noise(x >> 2) && STONE[y % 12 === 4 || x < 45 ? 0 : x > 52 ? 2 : 1],
  );
  picture.box(40, 90, 17, 6, (x, y) => STONE[y === 90 ? 2 : x < 44 ? 0 : 1]);
  for (const [x, y] of [
    [45, 58],
    [43, 64],
    [53, 90],
  ])
    clump(picture, turf, x, y, 3, 1.6);
  return picture;
}

/** Two trees, a bush and a ruin. Each stands on the middle of its lower edge. */
export function propsOf(land, palette) {
  const tree = { hollow: maple, deep: toadstool, peak: pine }[land];
  return [tree(palette, 0), tree(palette, 1), bush(palette), pillar(palette)];
}

/** Crystals, which the game makes a lamp of. */
export function crystal() {
  const picture = new Picture(24, 24);
  for (const [x, height, lean] of [
    [7, 11, -0.35],
    [17, 13, 0.3],
    [12, 20, 0.05],
  ])
    for (let up = 0; up < height; up++) {
      const [middle, half] = [Math.round(x + lean * up), Math.min(3, height - up)];
      picture.box(middle - half, 23 - up, 2 * half, 1, (u) =>
        u < middle - 1 ? '#7080b0' : u === middle ? '#ffffff' : '#c0d0f0',
      );
    }
  return picture;
}
