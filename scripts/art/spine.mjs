// Writes the playground's Spine skeleton, with its atlas and page, in the editor's export format.
import { writeFileSync } from 'node:fs';
import { saveArt } from './save-art.mjs';

/** Pixels of the page for each unit of the skeleton. */
const RESOLUTION = 2;
const PAGE = [1024, 640];

// The functions that draw run in the browser, about the part's centre with y down, and use only these two.
const fill = (c, path, from, to = from, reach = 40) => {
  const shade = c.createLinearGradient(reach, -reach, -reach, reach);
  shade.addColorStop(0, from);
  shade.addColorStop(1, to);
  c.fillStyle = shade;
  c.fill(new Path2D(path));
};
const oval = (x, y, a, b) => `M${x - a} ${y}a${a} ${b} 0 1 0 ${2 * a} 0a${a} ${b} 0 1 0 ${-2 * a} 0`;

const coat = (c, light, dark) => {
  fill(c, 'M-18-42Q0-50 18-42Q34-10 36 34Q0 50-38 34Q-34-10-18-42', light, dark);
  fill(c, 'M-37 26Q0 42 35.5 26L36 34Q0 50-38 34', '#fff1d6', '#cdb490');
  fill(c, 'M-33 2Q0 14 32 2L33.5 11Q0 23-35 11', '#5a3826', '#33201c');
  fill(c, 'M9 5h12v13h-12zM12 8v7h6v-7z', '#ffd977');
  for (const y of [-22, -8]) fill(c, oval(15, y, 2.4, 2.4), '#ffe9ae');
};
const sleeve = (c, light, dark) => {
  fill(c, oval(19, 0, 8, 8), '#59332b', '#35201f', 8);
  fill(c, 'M-19-8L10-9V9L-19 8A8 8 0 0 1-19-8', light, dark, 16);
  fill(c, 'M9-10h6v20h-6z', '#fff1d6', '#cdb490', 10);
};
const COATS = { red: ['#f0614d', '#8e2440'], teal: ['#3ec9b4', '#1a5f7c'], plum: ['#ae7bec', '#52318f'] };

/** Each part's width, height, drawing and its arguments. */
const PARTS = {
  glow: [
    200,
    200,
    (c) => {
      const light = c.createRadialGradient(0, 0, 0, 0, 0, 100);
      for (let i = 0; i <= 10; i++) light.addColorStop(i / 10, `rgb(255 176 74 / ${0.75 * (1 - i / 10) ** 2.6})`);
      c.fillStyle = light;
      c.fillRect(-100, -100, 200, 200);
    },
  ],
  head: [
    92,
    72,
    (c) => {
      fill(c, 'M-42 12Q-30 4-31-8Q-26-34 2-34Q28-33 31-6Q38 2 43 4Q42 22 10 32Q-26 36-42 12', '#ffab52', '#df6428');
      fill(c, 'M-42 12Q-14 2 4 10Q24 12 43 4Q42 22 10 32Q-26 36-42 12', '#fffaf0', '#e9d2c0');
      fill(c, oval(40, 5, 5, 4), '#33201f');
      fill(c, oval(-12, 13, 7, 4), '#ff8d7d77');
      fill(c, 'M14 18Q22 23 31 16Q23 27 14 18', '#59332b');
    },
  ],
  ear: [
    44,
    32,
    (c) => {
      fill(c, 'M-20-14Q6-15 21 0Q6 15-20 14', '#ffab52', '#df6428', 16);
      fill(c, 'M-14-7Q2-8 11 0Q2 8-14 7', '#ffe1cf', '#e99a8c', 10);
      fill(c, 'M11-8Q17-4 21 0Q17 4 11 8Q14 0 11-8', '#4a2a26');
    },
  ],
  eyes: [
    36,
    18,
    (c) => {
      for (const x of [-10, 11]) {
        fill(c, oval(x, 0, 4.4, 6.6), '#2c1a22');
        fill(c, oval(x + 1.4, -2.4, 1.7, 2), 'white');
      }
    },
  ],
  tail: [
    100,
    48,
    (c) => {
      const outline = 'M-49-5Q-20-24 12-22Q38-18 49-4Q30 24-4 21Q-30 18-49 5';
      fill(c, outline, '#ffab52', '#d95a24');
      c.clip(new Path2D(outline));
      fill(c, 'M18-24L26-12L16-6L25 2L13 8L20 24H50V-24', '#fffaf0', '#ead5c4');
    },
  ],
  scarf: [
    78,
    18,
    (c) => {
      fill(c, 'M-38-6L38-8L31 0L38 8L-38 6', '#ffe07a', '#e9a23b');
      for (const x of [10, 20]) fill(c, `M${x}-7.2h4v14.4h-4z`, '#c9602e');
    },
  ],
  collar: [58, 22, (c) => fill(c, 'M-23-9Q0-2 23-9Q31-2 24 6Q0 14-24 6Q-31-2-23-9', '#ffe07a', '#e9a23b', 20)],
  leg: [
    34,
    50,
    (c) => {
      fill(c, 'M-14-24h13v34h-13z', '#46314a', '#2c2036', 12);
      fill(c, 'M-16 4H1V11Q16 12 16 23H-16', '#8a5637', '#53301f', 14);
      fill(c, 'M-16 21H16V24H-16', '#2c1a22');
    },
  ],
  lantern: [
    32,
    56,
    (c) => {
      fill(c, `${oval(0, -20, 7, 7)}M-4.5-20a4.5 4.5 0 1 1 9 0a4.5 4.5 0 1 1-9 0`, '#6b5560');
      fill(c, 'M-11-8H11L13 20H-13', '#fff6c4', '#ffb648', 14);
      fill(c, 'M0-3Q8 9 0 16Q-8 9 0-3', 'white');
      fill(c, 'M-6-15H6L14-7H-14M-15 20H15V26H-15M-12-8h2l-2 29h-2M12-8h-2l2 29h2', '#7a6370', '#3c2e42', 20);
    },
  ],
  shadow: [110, 20, (c) => fill(c, oval(0, 0, 54, 9), '#0a0a2466')],
  'hat/pointed': [
    84,
    70,
    (c) => {
      fill(c, oval(0, 24, 40, 9), '#5a68c9', '#2c2f73');
      fill(c, 'M-22 22Q-14-4-14-16Q-22-22-32-20Q-16-40 2-28Q14-10 22 22Q0 30-22 22', '#6f7fe6', '#343884');
      fill(c, 'M-19.5 13Q0 20 19.5 13L22 22Q0 30-22 22', '#ffd977', '#e9a23b');
    },
  ],
  'hat/straw': [
    96,
    36,
    (c) => {
      fill(c, oval(0, 8, 46, 8), '#ffe6a3', '#cf9f52');
      fill(c, 'M-22 6Q-22-16 0-16Q22-16 22 6Q0 13-22 6', '#ffedb8', '#d9ab5e', 22);
      fill(c, 'M-21.5-1Q0 6 21.5-1L22 6Q0 13-22 6', '#d94f4f');
    },
  ],
};
for (const [name, colors] of Object.entries(COATS)) {
  PARTS[`coat/${name}`] = [80, 96, coat, ...colors];
  PARTS[`sleeve/${name}`] = [56, 22, sleeve, ...colors];
}

/** Places the parts on shelves, tallest first, to the right of the glow. */
function pack() {
  let [x, y, shelf, left] = [2, 2, 0, 0];
  return Object.entries(PARTS)
    .sort(([, a], [, b]) => b[1] - a[1])
    .map(([name, [w, h, draw, ...rest]]) => {
      const [width, height] = [w * RESOLUTION, h * RESOLUTION];
      if (x + width + 2 > PAGE[0]) [x, y, shelf] = [left, y + shelf + 4, 0];
      const place = { name, x, y, width, height, draw, rest };
      x += width + 4;
      if (left === 0) left = x;
      else shelf = Math.max(shelf, height);
      if (y + height > PAGE[1]) throw new Error(`There is no room for ${name}.`);
      return place;
    });
}

const bone = (name, parent, x, y, rotation = 0, length = 0) => ({ name, parent, x, y, rotation, length });
const chain = (name, parent, x, y, rotation, length) =>
  [0, 1, 2].map((i) =>
    i ? bone(name + i, name + (i - 1), length, 0, 0, length) : bone(`${name}0`, parent, x, y, rotation, length),
  );
const bones = [
  { name: 'root' },
  bone('body', 'root', 0, 42),
  bone('far leg', 'body', 13, 2, 0),
  bone('near leg', 'body', -10, 2, 0),
  bone('head', 'body', 2, 72),
  bone('eyes', 'head', 12, 31),
  bone('far ear', 'head', 17, 50, 72, 36),
  bone('near ear', 'head', -17, 48, 112, 36),
  bone('far arm', 'body', 16, 52, -8, 40),
  { ...bone('lantern', 'far arm', 40, 0, -90, 44), inherit: 'noRotationOrReflection' },
  bone('near arm', 'body', -10, 54, -100, 40),
  bone('hand', 'near arm', 40, 0),
  ...chain('tail', 'body', -24, 10, 158, 30),
  ...chain('scarf', 'body', -14, 68, 186, 24),
];

const region = (path, x = 0, y = 0, rotation = 0) => ({
  path,
  x,
  y,
  rotation,
  width: PARTS[path][0],
  height: PARTS[path][1],
});

/** A strip whose columns are shared between the three bones of a chain. */
function ribbon(name, length, isFlipped) {
  const [width, height] = PARTS[name];
  const first = bones.findIndex((other) => other.name === `${name}0`);
  const mesh = { type: 'mesh', uvs: [], vertices: [], triangles: [] };
  for (let i = 0; i <= 8; i++) {
    const x = (width * i) / 8;
    const along = Math.max(0, Math.min(2, x / length - 0.5));
    const near = Math.min(1, Math.floor(along));
    for (const v of [0, 1]) {
      const y = (isFlipped ? v - 0.5 : 0.5 - v) * height;
      mesh.uvs.push(i / 8, v);
      mesh.vertices.push(2, first + near, x - near * length, y, near + 1 - along);
      mesh.vertices.push(first + near + 1, x - (near + 1) * length, y, along - near);
    }
    if (i < 8) mesh.triangles.push(2 * i, 2 * i + 1, 2 * i + 2, 2 * i + 2, 2 * i + 1, 2 * i + 3);
  }
  return mesh;
}

/** Back to front: a slot, its bone, what the default skin puts there, and its settings. */
const SLOTS = [
  ['shadow', 'root', region('shadow')],
  ['tail', 'tail0', ribbon('tail', 30, true)],
  ['scarf', 'scarf0', ribbon('scarf', 24, true)],
  ['far leg', 'far leg', region('leg', 7, -20), { color: 'b8b0c8ff' }],
  ['lantern', 'lantern', region('lantern', 22, 0, 90)],
  ['far arm', 'far arm'],
  ['near leg', 'near leg', region('leg', 7, -20)],
  ['coat', 'body'],
  ['collar', 'body', region('collar', 0, 68)],
  ['far ear', 'far ear', region('ear', 16), { color: 'd8c8d0ff' }],
  ['near ear', 'near ear', region('ear', 16)],
  ['head', 'head', region('head', 4, 27)],
  ['eyes', 'eyes', region('eyes')],
  ['hat', 'head'],
  ['held', 'hand'],
  ['near arm', 'near arm'],
  ['glow', 'lantern', region('glow', 28), { blend: 'additive' }],
];
const skin = (name, parts) => ({
  name,
  attachments: Object.fromEntries(Object.entries(parts).map(([slot, part]) => [slot, { [slot]: part }])),
});

/** Keys spread evenly over `duration`, each easing into the next. */
const ease = (duration, ...values) =>
  values.map((value, i) => {
    const step = duration / (values.length - 1);
    const [time, next] = [i * step, values[i + 1]];
    return { time, value, ...(next !== undefined && { curve: [time + step * 0.36, value, time + step * 0.64, next] }) };
  });
const turn = (...keys) => ({ rotate: ease(...keys) });
const blink = (time) => ({
  scaley: [
    [0, 1],
    [time, 1],
    [time + 0.07, 0.1],
    [time + 0.16, 1],
  ].map(([time, value]) => ({ time, value })),
});
const flicker = (duration) => ({ glow: { alpha: ease(duration, 1, 0.8, 0.95, 0.75, 1) } });
const spring = (name, settings) => ({
  type: 'physics',
  name,
  bone: name,
  rotate: 1,
  inertia: 0.5,
  strength: 90,
  damping: 0.85,
  ...settings,
});

const skeleton = {
  skeleton: { spine: '4.3.00', x: -120, y: -10, width: 290, height: 220 },
  bones,
  slots: SLOTS.map(([name, bone, , settings]) => ({ name, bone, attachment: name, ...settings })),
  constraints: [
    spring('lantern', { strength: 60, damping: 0.93, inertia: 0.3 }),
    ...['far ear', 'near ear'].map((name) => spring(name, { strength: 220, inertia: 0.3 })),
    ...[0, 1, 2].map((i) => spring(`tail${i}`, { strength: 140, inertia: 0.35 })),
    ...[0, 1, 2].map((i) => spring(`scarf${i}`, { strength: 60, gravity: 22 })),
  ],
  skins: [
    skin('default', Object.fromEntries(SLOTS.filter(([, , part]) => part).map(([name, , part]) => [name, part]))),
    ...Object.keys(COATS).map((name) =>
      skin(`coat/${name}`, {
        coat: region(`coat/${name}`, 0, 28),
        'near arm': region(`sleeve/${name}`, 20),
        'far arm': { ...region(`sleeve/${name}`, 20), color: 'd0c8d8ff' },
      }),
    ),
    skin('hat/pointed', { hat: region('hat/pointed', -2, 80, 6) }),
    skin('hat/straw', { hat: region('hat/straw', 1, 62, 5) }),
  ],
  events: { step: {}, land: {} },
  animations: {
    idle: {
      slots: flicker(2.4),
      bones: {
        body: { scaley: ease(2.4, 1, 1.025, 1) },
        head: turn(2.4, -2, 3, -2),
        'far arm': turn(2.4, 0, 7, 0),
        'near arm': turn(2.4, 0, -5, 0),
        tail0: turn(2.4, 6, -12, 6),
        eyes: blink(1.6),
      },
    },
    walk: {
      slots: flicker(0.8),
      bones: {
        body: { translatey: ease(0.8, -4, 3, -4, 3, -4), rotate: ease(0.8, -5, -3, -5, -3, -5) },
        'near leg': turn(0.8, 36, -28, 36),
        'far leg': turn(0.8, -28, 36, -28),
        'near arm': turn(0.8, -28, 34, -28),
        'far arm': turn(0.8, 14, 4, 14),
        head: turn(0.8, 5, 1, 5, 1, 5),
        tail0: turn(0.8, -8, 8, -8),
      },
      events: [0.02, 0.42].map((time) => ({ time, name: 'step' })),
    },
    jump: {
      bones: {
        body: { translatey: ease(0.9, 0, -8, 62, 74, -8, 0), scaley: ease(0.9, 1, 0.88, 1.08, 1, 0.88, 1) },
        'near leg': turn(0.9, 0, 10, -35, 30, 8, 0),
        'far leg': turn(0.9, 0, 10, -15, 48, 8, 0),
        'near arm': turn(0.9, 0, -30, -110, -80, 10, 0),
        'far arm': turn(0.9, 0, -15, 35, 45, -10, 0),
      },
      events: [{ time: 0.68, name: 'land' }],
    },
    wave: { bones: { 'near arm': turn(1.2, -120, -85, -120, -85, -120, -85, -120), head: turn(1.2, 8, 12, 8) } },
  },
};

const places = pack();
const atlas = ['lamplighter.png', `size:${PAGE}`, 'filter:Linear,Linear'];
for (const { name, x, y, width, height } of places) atlas.push(name, `bounds:${[x, y, width, height]}`);
const steps = places.map(
  ({ x, y, width, height, draw, rest }) => `c.save();
    c.setTransform(${RESOLUTION}, 0, 0, ${RESOLUTION}, ${x + width / 2}, ${y + height / 2});
    (${draw})(c, ...${JSON.stringify(rest)});
    c.restore();`,
);
const drawPage = `(c) => { const fill = ${fill}, oval = ${oval}; ${steps.join('\n')} }`;
const folder = new URL('../../playground/public/assets/animations/', import.meta.url);
const rounded = (_, value) => (typeof value === 'number' ? Number(value.toFixed(4)) : value);
writeFileSync(new URL('lamplighter.json', folder), `${JSON.stringify(skeleton, rounded)}\n`);
writeFileSync(new URL('lamplighter.atlas', folder), `${atlas.join('\n')}\n`);
await saveArt({ '../animations/lamplighter.png': [...PAGE, drawPage] });
