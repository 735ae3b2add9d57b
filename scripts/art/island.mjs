// Makes the Tiled example's map, tileset and sheet: node scripts/art/island.mjs
import { writeFileSync } from 'node:fs';
import { deflateSync } from 'node:zlib';
import { saveArt } from './save-art.mjs';

/** Eight pictures of 64×64, each standing on a 64×32 diamond: three of water, sand, grass, a tree, a hut and a sheep. */
const sheet = (x) => {
  const fill = (color, path) => Object.assign(x, { fillStyle: color }).fill(new Path2D(path));
  const diamond = (color) => {
    // Row by row and a little too wide, since an edge that only met its neighbour's would show as a seam when filtered.
    x.fillStyle = color;
    for (let y = 0; y < 16; y++) {
      const half = Math.min(32, 5 + 2 * y);
      for (const row of [32 + y, 63 - y]) x.fillRect(32 - half, row, 2 * half, 1);
    }
  };
  const specks = (color, shift, width) => {
    x.fillStyle = color;
    for (const [left, top] of [
      [18, 45],
      [36, 41],
      [28, 54],
      [42, 50],
    ])
      x.fillRect(left + shift, top, width, 1);
  };
  const pictures = [
    ...[0, 1, 2].map((frame) => () => [diamond('#2f7fc4'), specks('#8fd0f0', 2 * frame - 3, 5 - frame)]),
    () => [diamond('#ecd9a0'), specks('#d2b877', 0, 2)],
    () => [diamond('#6dbb57'), specks('#4f9c45', 1, 2)],
    () => {
      fill('#0003', 'M18 49a14 6 0 1 0 28 0a14 6 0 1 0-28 0');
      fill('#7a4e2d', 'M29 36h6v14h-6z');
      fill('#2c7343', 'M32 2L49 41Q32 48 15 41Z');
      fill('#3f9152', 'M32 2L30 45Q22 44 15 41Z');
    },
    () => {
      fill('#f2e3c6', 'M10 47V30L32 41V58Z');
      fill('#cdb894', 'M54 47V30L32 41V58Z');
      fill('#6b4226', 'M39 54.5V44L46 40.5V51Z');
      fill('#d9604c', 'M32 8L6 31L32 44Z');
      fill('#a8433a', 'M32 8L58 31L32 44Z');
    },
    () => {
      fill('#0003', 'M22 62a10 2 0 1 0 20 0a10 2 0 1 0-20 0');
      fill('#443', 'M26 56h2v6h-2zM35 56h2v6h-2z');
      fill('#fffaf0', 'M22 52a9 6 0 1 0 18 0a9 6 0 1 0-18 0');
      fill('#443', 'M37 49a4 3.5 0 1 0 8 0a4 3.5 0 1 0-8 0');
    },
  ];
  for (const draw of pictures) [draw(), x.translate(64, 0)];
};

const SIDE = 24;
const [WATER, SAND, GRASS, TREE, HUT, SHEEP] = [1, 4, 5, 6, 7, 8];
const heightAt = (x, y) => 8.2 - Math.hypot(x - 11.5, y - 11.5) + 1.3 * Math.sin(x * 0.7) * Math.cos(y * 0.55 + 1);
const encode = (pick) =>
  deflateSync(Uint32Array.from({ length: SIDE * SIDE }, (_, i) => pick(i % SIDE, Math.floor(i / SIDE)))).toString(
    'base64',
  );
const layer = (id, name, pick) =>
  ` <layer id="${id}" name="${name}" width="${SIDE}" height="${SIDE}">\n  <data encoding="base64" compression="zlib">${encode(pick)}</data>\n </layer>`;
const sheep = [
  [10, 13, 9],
  [13, 12, 14],
  [12, 9, 11],
  [9, 10, 20],
  [14, 14, 6],
].map(
  ([x, y, speed], i) =>
    `  <object id="${i + 1}" gid="${SHEEP}" x="${32 * x}" y="${32 * y}">\n   <properties><property name="speed" type="float" value="${speed}"/></properties>\n  </object>`,
);
const map = `<?xml version="1.0" encoding="UTF-8"?>
<map version="1.10" orientation="isometric" width="${SIDE}" height="${SIDE}" tilewidth="64" tileheight="32" backgroundcolor="#2f7fc4">
 <tileset firstgid="1" source="island.tsj"/>
${layer(1, 'Ground', (x, y) => (heightAt(x, y) > 1.6 ? GRASS : heightAt(x, y) > 0 ? SAND : WATER))}
${layer(2, 'Woods', (x, y) => (heightAt(x, y) < 2 ? 0 : (x * 7 + y * y * 3) % 37 === 5 ? HUT : (x * x * 5 + y * 11) % 7 === 0 ? TREE : 0))}
 <objectgroup id="3" name="Flock">
${sheep.join('\n')}
 </objectgroup>
</map>
`;
const tileset = {
  type: 'tileset',
  name: 'island',
  image: 'island.png',
  tilewidth: 64,
  tileheight: 64,
  tiles: [
    { id: 0, animation: [0, 1, 2, 1].map((tileid) => ({ tileid, duration: 350 })) },
    { id: SHEEP - 1, type: 'Sheep' },
  ],
};

await saveArt({ '../maps/island.png': [512, 64, sheet] });
const save = (name, text) =>
  writeFileSync(new URL(`../../playground/public/assets/maps/${name}`, import.meta.url), text);
save('island.tmx', map);
save('island.tsj', `${JSON.stringify(tileset)}\n`);
