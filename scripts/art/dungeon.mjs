// Draws the dungeon's sheet, with its normal map and its glow map: node scripts/art/dungeon.mjs
import { saveArt } from './save-art.mjs';

/**
 * Every picture is a function from a point to its colour, height and glow, or to null where it is clear. The sheet has
 * 64 px cells: 4 × 4 of floor, 4 × 4 of wall, a circle of runes and a rug of 2 × 2 each, and a last row of props.
 */
function drawSheet(context, layer) {
  const { abs, atan2, cos, floor, hypot, max, min, PI, sin, sqrt } = Math;
  const clamp = (value) => max(0, min(1, value));
  const wrap = (value, period) => ((value % period) + period) % period;
  const ease = (value) => clamp(value) ** 2 * (3 - 2 * clamp(value));
  const hash = (x, y, seed = 0) => wrap(sin(x * 127.1 + y * 311.7 + seed * 74.7) * 43758.5453, 1);
  const mix = (from, to, t) => from.map((value, i) => value + (to[i] - value) * clamp(t));
  const dim = (color, factor) => color.map((value) => value * factor);
  const dome = (distance, radius) => sqrt(max(0, radius * radius - distance * distance));
  /** Repeats every 256 px. */
  const noise = (x, y, step) => {
    const [column, row] = [floor(x / step), floor(y / step)];
    const corner = (i, k) => hash(wrap(column + i, 256 / step), wrap(row + k, 256 / step), step);
    const along = (k) => corner(0, k) + (corner(1, k) - corner(0, k)) * ease(x / step - column);
    return along(0) + (along(1) - along(0)) * ease(y / step - row);
  };
  const rough = (x, y) => noise(x, y, 16) * 0.5 + noise(x, y, 8) * 0.3 + noise(x, y, 4) * 0.2;

  const flagstones = (x, y) => {
    const sites = [];
    for (let row = floor(y / 32) - 2; row <= y / 32 + 2; row++) {
      for (let column = floor(x / 32) - 2; column <= x / 32 + 2; column++) {
        const random = (seed) => hash(wrap(column, 8), wrap(row, 8), seed);
        const [dx, dy] = [(column + 0.15 + 0.7 * random(1)) * 32 - x, (row + 0.15 + 0.7 * random(2)) * 32 - y];
        sites.push({ dx, dy, distance: hypot(dx, dy), random });
      }
    }
    const [own, ...others] = sites.sort((a, b) => a.distance - b.distance);
    const gaps = others.map(
      ({ dx, dy, distance }) => (distance ** 2 - own.distance ** 2) / (2 * hypot(dx - own.dx, dy - own.dy)),
    );
    // A soft minimum rounds the stones' corners.
    const inset =
      -1.6 * Math.log(gaps.reduce((sum, gap) => sum + Math.exp(-gap / 1.6), 0)) + 1.2 * (noise(x, y, 8) - 0.5);
    const stone = dim(
      mix([158, 150, 146], [136, 140, 152], own.random(3)),
      0.72 + 0.2 * own.random(4) + 0.16 * rough(x, y),
    );
    const joint = mix([50, 44, 44], [52, 78, 44], 4 * noise(x, y, 64) - 1.8);
    return { color: mix(joint, stone, ease(inset / 2)), height: 1.7 * ease(inset / 5) + 1.2 * rough(x, y) };
  };

  const bricks = (x, y) => {
    const row = floor(y / (64 / 3));
    const shifted = x + 16 * (row % 2);
    const inset = min(16 - abs(wrap(shifted, 32) - 16), 32 / 3 - abs(wrap(y, 64 / 3) - 32 / 3)) + noise(x, y, 4) - 0.5;
    const tone = hash(wrap(floor(shifted / 32), 8), wrap(row, 12));
    const brick = dim(mix([196, 160, 132], [170, 150, 142], tone), 0.75 + 0.3 * rough(x, y));
    return { color: mix([44, 36, 38], brick, ease(inset / 2)), height: 2.6 * ease(inset / 4.5) + 1.6 * rough(x, y) };
  };

  const runes = (x, y) => {
    const [distance, angle] = [hypot(x, y), atan2(y, x) + PI];
    if (distance > 62) return null;
    const sector = floor((angle * 8) / PI);
    const [u, v] = [(wrap((angle * 8) / PI, 1) - 0.5) * 19, distance - 49];
    const strokes = [abs(u), abs(u - v * 0.7), abs(u + v * 0.7), abs(v - 4), abs(abs(u) - 3.5)];
    const letter =
      abs(u) < 4.5 && abs(v) < 5 ? min(...strokes.filter((_, i) => i === sector % 3 || hash(sector, i) > 0.68)) : 9;
    const star = [0, 1, 2, 3, 4, 5, 6].map((i) => abs(x * sin((i * PI) / 3.5) + y * cos((i * PI) / 3.5) - 25));
    const cut = ease(1.6 - min(letter + 0.3, abs(distance - 58), abs(distance - 40), ...(distance < 40 ? star : [])));
    const color = mix(dim([104, 100, 122], 0.8 + 0.3 * rough(x, y)), [226, 150, 255], cut);
    return { color, height: 3 * ease((62 - distance) / 3) - cut + rough(x, y), glow: cut };
  };

  const rug = (x, y) => {
    const inset = min(62 - abs(x), 44 - abs(y));
    if (inset < 0) return null;
    const diamond = abs(x) * 0.7 + abs(y);
    const isGold = abs(inset - 4) < 1.2 || abs(inset - 11) < 0.7 || abs(diamond - 24) < 1.3 || abs(diamond - 8) < 3;
    const color = isGold ? [214, 164, 78] : diamond < 24 || inset < 11 ? [104, 24, 40] : [156, 34, 44];
    return { color: dim(color, 0.8 + 0.3 * rough(x, y)), height: ease(inset / 2) + 3 * noise(x, y * 2, 32) };
  };

  const pillar = (x, y) => {
    const distance = hypot(x, y);
    if (distance > 30) return null;
    const flute = distance > 20 ? cos(14 * atan2(y, x)) : 0;
    const groove = ease(1.6 - abs(distance - 19));
    const color = dim([186, 180, 176], 0.74 + 0.24 * rough(x, y) + 0.07 * flute - 0.35 * groove);
    return { color, height: 0.55 * dome(distance, 30.5) + 0.5 * flute - 1.5 * groove + rough(x, y) };
  };

  const wood = (along, across, plank) => {
    const joint = ease(1.4 - (plank / 2 - abs(wrap(across, plank) - plank / 2)));
    const grain = noise(along * 0.25, across * 3, 4) * 0.3 + 0.2 * hash(floor(across / plank), 3);
    return { color: dim([178, 120, 68], (0.65 + grain) * (1 - 0.6 * joint)), height: grain - joint };
  };

  const barrel = (x, y) => {
    const distance = hypot(x, y);
    if (distance > 30) return null;
    if (distance < 21) return wood(x, y, 10);
    const { color } = wood(distance, atan2(y, x) * 25, 9.8);
    return { color: abs(distance - 26) < 2 ? [112, 116, 128] : color, height: dome(distance - 24, 6.5) };
  };

  const crate = (x, y) => {
    const inset = 31 - max(abs(x), abs(y));
    if (inset < 0) return null;
    const frame = max(ease((9 - inset) / 2) * ease(inset / 2), ease((7 - abs(x - y)) / 2.5) * ease(inset / 2));
    const { color, height } = frame > 0.5 ? wood(x + y, inset < 9 ? inset : x - y + 10, 20) : wood(y, x, 11);
    return { color: dim(color, 0.75 + 0.35 * frame), height: height + 2.5 * frame };
  };

  const crystals = (x, y) => {
    let best = null;
    for (let i = 0; i < 7; i++) {
      const angle = i * 0.9 + hash(i, 1) * 0.5;
      const [along, across] = [x * cos(angle) + y * sin(angle), y * cos(angle) - x * sin(angle)];
      const length = 19 + 12 * hash(i, 2);
      const height = min(6.5 - abs(across), (length - along) * 0.7 - abs(across), along + 3);
      if (height <= 0 || best?.height > height) continue;
      const color = mix(across > 0 ? [30, 130, 200] : [70, 200, 236], [220, 255, 255], along / length - 0.35);
      best = { color, height, glow: 0.8 };
    }
    return best;
  };

  const coins = (x, y) => {
    for (let i = 0; i < 60; i++) {
      const spread = 26 * (i / 60) ** 0.7;
      const distance = hypot(x - spread * cos(i * 2.4 + hash(i, 5)), y - spread * sin(i * 2.4 + hash(i, 5)) * 0.85);
      if (distance > 4) continue;
      const color = dim([255, 204, 72], distance > 3 ? 0.62 : 0.85 + 0.15 * hash(i, 6));
      return { color, height: 0.4 * dome(distance, 4) - spread / 6, glow: 0.14 };
    }
    return null;
  };

  const brazier = (x, y) => {
    const distance = hypot(x, y);
    if (distance > 30 || (distance > 22 && min(abs(x - y), abs(x + y)) > 4)) return null;
    if (distance > 16) return { color: [96, 88, 92], height: dome(distance - 19, 4) };
    const heat = noise(x, y, 4) * 1.3 - distance / 24;
    return { color: mix([70, 18, 14], [255, 170, 50], heat), height: noise(x, y, 4), glow: clamp(0.4 + heat) };
  };

  /** From above, facing right. */
  const knight = (x, y) => {
    const head = hypot(x, y);
    if (hypot(x - 19, y - 13) < 4.5) return { color: [255, 244, 200], height: 0, glow: 1 };
    if (abs(y) < 2.2 && x > -14 && x < 5) return { color: [226, 52, 52], height: 10 + dome(y, 2.2), glow: 0.2 };
    if (head < 10) return { color: x > 5 && x < 7 ? [30, 30, 40] : [206, 212, 226], height: dome(head, 10), glow: 0.2 };
    const shoulder = hypot(x, abs(y) - 14);
    if (shoulder < 7.5) return { color: [170, 178, 196], height: dome(shoulder, 7.5), glow: 0.2 };
    if (x > 0 && x < 16 && abs(y - 14) < 3.5) return { color: [130, 92, 62], height: dome(y - 14, 3.5) };
    if (x > 0 && x < 30 && abs(y + 15) < min(2, (30 - x) / 2))
      return { color: [225, 232, 240], height: -abs(y + 15), glow: 0.2 };
    const cloak = hypot((x + 5) * 1.1, y);
    return cloak < 19 && x < 6 ? { color: [52, 84, 170], height: 0.4 * dome(cloak, 19) + sin(y), glow: 0.15 } : null;
  };

  const mushrooms = (x, y) => {
    for (let i = 0; i < 6; i++) {
      const distance = hypot(x - 8.5 * sqrt(i) * cos(i * 2.4), y - 8.5 * sqrt(i) * sin(i * 2.4));
      const radius = 8 - i * 0.8;
      if (distance > radius) continue;
      const color = mix(
        [190, 255, 170],
        [30, 150, 96],
        distance / radius + (noise(x * 2, y * 2, 4) > 0.7 ? -0.6 : 0.1),
      );
      return { color, height: dome(distance, radius), glow: 0.75 };
    }
    return null;
  };

  const bones = (x, y) => {
    const bone = [218, 208, 184];
    const skull = min(hypot(x + 8, y + 8) - 10, hypot(x + 8, y - 1) - 6);
    if (skull < 0) return { color: hypot(abs(x + 8) - 4, y + 5) < 2.7 ? [30, 24, 26] : bone, height: sqrt(-skull * 6) };
    for (const [angle, offset] of [
      [-0.9, 17],
      [0.3, 15],
    ]) {
      const [along, across] = [x * cos(angle) + y * sin(angle) - 4, y * cos(angle) - x * sin(angle) - offset];
      const inset = max(abs(along) < 13 ? 2 - abs(across) : -1, 2.8 - hypot(abs(along) - 13, abs(across) - 1.8));
      if (inset > 0) return { color: bone, height: sqrt(inset * 2) };
    }
    return null;
  };

  const flame = (x, y) => ({ color: [255, 255, 255], height: 0, alpha: clamp(1 - hypot(x, y) / 31) ** 2 });
  const props = [pillar, barrel, crate, crystals, coins, brazier, knight, mushrooms, bones, flame];

  /** The picture at a pixel of the sheet, and the origin of its own coordinates. */
  const pictureAt = (x, y) => {
    if (y >= 256) return [props[x >> 6], (x & ~63) + 32, 288];
    if (x >= 512) return y < 128 ? [runes, 576, 64] : [rug, 576, 192];
    return x < 256 ? [flagstones, 0, 0] : [bricks, 256, 0];
  };
  const shade = (picture, x, y) => {
    const point = picture(x, y);
    if (!point) return null;
    const { color, height, glow = 0, alpha = 1 } = point;
    if (layer === 'colors') return [...color, alpha];
    if (layer === 'glow') return [255 * glow, 255 * glow, 255 * glow, 1];
    const rise = (dx, dy) => max(-1.5, min(1.5, ((picture(x + dx, y + dy)?.height ?? height) - height) / 0.25));
    const normal = [-rise(0.25, 0), rise(0, 0.25), 1];
    return [...normal.map((value) => 128 + (127 * value) / hypot(...normal)), 1];
  };

  const sheet = context.createImageData(640, 320);
  for (let y = 0; y < 320; y++) {
    for (let x = 0; x < 640; x++) {
      const [picture, left, top] = pictureAt(x, y);
      const samples = [0, 1, 2, 3]
        .map((i) => shade(picture, x - left + 0.25 + (i & 1) / 2, y - top + 0.25 + (i >> 1) / 2))
        .filter(Boolean);
      const sum = (channel) => samples.reduce((total, sample) => total + sample[channel], 0);
      sheet.data.set(
        [...[0, 1, 2].map((channel) => sum(channel) / samples.length), (255 * sum(3)) / 4],
        4 * (640 * y + x),
      );
    }
  }
  context.putImageData(sheet, 0, 0);
}

await saveArt(
  Object.fromEntries(
    ['colors', 'normals', 'glow'].map((layer) => [
      `dungeon/${layer}.png`,
      [640, 320, `(context) => (${drawSheet})(context, '${layer}')`],
    ]),
  ),
);
