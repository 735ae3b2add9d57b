import { INK } from './palettes.mjs';
import { mix, noise, Picture, shade } from './picture.mjs';

/** For each mark of solid ground: how far below the top of the cell its surface is, at the left and at the right. */
export const SURFACES = { '#': [0, 0], '/': [16, 0], '\\': [0, 16], 1: [16, 8], 2: [8, 0], 3: [0, 8], 4: [8, 16] };

const tile = () => new Picture(16, 16);

/** The stone that a pixel is in, of a pattern that repeats every two cells. */
function stoneAt(x, y) {
  const near = [];
  for (let row = (y >> 3) - 1; row <= (y >> 3) + 1; row++)
    for (let column = Math.floor(x / (32 / 3)) - 1, i = 0; i < 3; i++, column++) {
      const [u, v] = [(column + 3) % 3, row & 3];
      const [atX, atY] = [(column + 0.1 + 0.8 * noise(u, v, 1)) * (32 / 3), (row + 0.2 + 0.6 * noise(u, v, 2)) * 8];
      near.push({ distance: Math.hypot(x - atX, 1.3 * (y - atY)), tone: noise(u, v, 3), dx: x - atX, dy: y - atY });
    }
  const [first, second] = near.sort((a, b) => a.distance - b.distance);
  return { ...first, isJoint: second.distance - first.distance < 1.1, isRim: second.distance - first.distance < 3 };
}

/** A cell of ground. Its edges, turf and shading follow from its eight neighbours, which `markAt(dx, dy)` gives. */
export function groundTile({ rock, turf }, markAt, column, row) {
  const isSolid = (x, y) => {
    const surface = SURFACES[markAt(x >> 4, y >> 4)];
    return !!surface && (y & 15) + 0.5 >= surface[0] + ((surface[1] - surface[0]) * ((x & 15) + 0.5)) / 16;
  };
  const air = [];
  for (let y = -16; y < 32; y++) for (let x = -16; x < 32; x++) if (!isSolid(x, y)) air.push([x, y]);
  return tile().fill((x, y) => {
    const sides = [-1, 1].filter((d) => !isSolid(x + d, y)).length + [-1, 1].filter((d) => !isSolid(x, y + d)).length;
    if (!isSolid(x, y) || (sides > 1 && markAt(0, 0) === '#')) return null;
    const [u, v] = [x + 16 * (column & 1), y + 16 * (row & 1)];
    let below = 0;
    while (below < 12 && isSolid(x, y - below - 1)) below++;
    const thickness = 4 + Math.floor(3.4 * noise(u >> 1, 0, 5));
    if (below < thickness)
      return turf[below === 0 ? 3 : below === thickness - 1 ? 0 : below < 2 + (noise(u) < 0.5) ? 2 : 1];
    if (sides > 0 || below === thickness) return rock[1];
    const depth = air.reduce((least, [airX, airY]) => Math.min(least, Math.hypot(airX - x, airY - y)), 99);
    const stone = stoneAt(u, v);
    const light = depth > 16 ? 1 : depth > 12 ? 2 : 3;
    if (light === 1)
      return stone.isJoint || stone.tone < 0.3 ? rock[0] : mix(rock[0], rock[1], stone.tone < 0.75 ? 0.45 : 0.9);
    if (stone.isJoint) return rock[light - 2];
    return shade(rock, light + (stone.isRim ? (stone.dy + stone.dx / 2 < 0 ? 1 : -0.4) : 0.4) + 0.7 * stone.tone - 0.3);
  });
}

/** The wall behind a tunnel. It is ragged towards each side on which `isOpen(dx, dy)`. */
export function wallTile({ wall }, isOpen, column, row) {
  return tile().fill((x, y) => {
    const stone = stoneAt(x + 16 * (column & 1), y + 16 * (row & 1));
    const [atX, atY] = [x - stone.dx, y - stone.dy];
    const isCut = [-5, 5].some((d) => isOpen((atX + d) >> 4, 0) || isOpen(0, (atY + d) >> 4));
    return !isCut && mix(wall[0], wall[1], stone.isJoint ? 0 : 0.6 + 0.4 * Math.round(stone.tone));
  });
}

export function shelfTile({ wood }, isFirst, isLast) {
  const picture = tile().box(0, 0, 16, 6, (x, y) => wood[y === 0 ? 3 : y === 5 ? 0 : y === 4 || x % 8 === 7 ? 1 : 2]);
  if (isFirst) picture.box(0, 0, 1, 6, wood[0]).set(3, 2, wood[0]);
  if (isLast) picture.box(15, 0, 1, 6, wood[0]).set(12, 2, wood[0]);
  return picture;
}

export const postTile = ({ wood }) => tile().box(6, 0, 4, 16, (x, y) => wood[x > 7 || y === 9 ? 0 : 1]);

export function thornTile() {
  const palette = { w: '#ffffff', a: '#ffc2d4', b: '#e8447f', c: '#8c2058' };
  const thorn = '..w.. ..w.. ..a.. .aab. .abb. .abc. abbcc abbcc bbccc';
  return tile()
    .stamp(1, 8, thorn, palette)
    .stamp(10, 8, thorn, palette)
    .stamp(5, 5, `${thorn} bbccc bbccc`, palette)
    .outline(INK);
}

/** Blades, with flowers or a pebble in some variants. */
export function tuftTile({ turf, blooms, rock }, variant) {
  const picture = tile();
  for (let x = 0; x < 16; x++) {
    const height = Math.floor(9 * noise(x, variant, 7) ** 3.5);
    if (height > 0)
      picture.line(x, 15, x + (height > 3 ? (x & 2) - 1 : 0), 16 - Math.min(6, height), (_, y) => turf[y < 13 ? 3 : 2]);
  }
  const x = 2 + Math.floor(9 * noise(variant, 1));
  if (variant < 3)
    picture.stamp(x, 8 + variant, '.b. bwb .b. .s. ss. .s. .s. .s.', { b: blooms[variant], w: '#ffd35c', s: turf[1] });
  if (variant === 3) picture.stamp(x, 12, '.ccb.. cbbbb. cbbbaa bbaaaa', { a: rock[2], b: rock[4], c: rock[5] });
  return picture;
}

/** What hangs under a roof: vines, or icicles where the turf is snow. */
export function hangingTile({ turf }, variant) {
  const picture = tile();
  for (const x of [2, 7, 12]) {
    const length = 2 + 13 * noise(x, variant, 9) ** 1.5;
    for (let y = 0; y < length; y++)
      picture.box(x + variant, y, y < length / 2 ? 2 : 1, 1, turf[y > length - 2 ? 2 : (y >> 1) & 1]);
  }
  return picture;
}
