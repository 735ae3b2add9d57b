import { FIRE, INK, RED, STONE } from './palettes.mjs';
import { Picture, shade } from './picture.mjs';
import { crystal } from './props.mjs';

const TURN = 2 * Math.PI;
const FOX = {
  o: '#f2762e',
  l: '#ffa347',
  s: '#c24a2c',
  w: '#fff3e0',
  g: '#e0bfb0',
  d: '#4a2436',
  k: INK,
  t: '#35c2b0',
  u: '#1d7f86',
};
const HEAD = `
  .d......d....
  .dd....ddd...
  .owo...owo...
  .owwo.oowo...
  .oollllloo...
  sooollllooo..
  soooookoook..
  wsooookoookl.
  gwwooowwwwwwk
  .gwwwwwwwwww.
  ...ggwwww....`;

const cell = () => new Picture(24, 24);
const cycle = (count, draw) => Array.from({ length: count }, (_, i) => draw((i / count) * TURN, i));

/** `tail` is its angle above level, and each foot is its offset from where it stands. */
function fox({ bob = 0, lean = 0, tail, curl = 0.22, feet, hand = [0, 2], blinks = false }) {
  const picture = cell();
  let [x, y] = [10, 19.5 + bob];
  for (const [i, radius] of [1.2, 1.9, 2.6, 2.9, 2.7, 2.1, 1.3].entries()) {
    const [atX, atY] = [x, y];
    picture.oval(x, y, radius, radius, (_, v) => (i > 3 ? FIRE[i > 4 ? 3 : 2] : v > atY + 0.5 ? FOX.s : FOX.o));
    [x, y] = [atX - 1.45 * Math.cos(tail + curl * i), atY - 1.45 * Math.sin(tail + curl * i)];
  }
  for (const [i, [dx, dy]] of feet.entries()) {
    const hip = 13 - 3 * i;
    picture.line(hip, 20 + bob, hip + dx, 22 + dy, i ? FOX.o : FOX.s, 2);
    picture.box(Math.round(hip + dx), Math.round(22 + dy), 2, 1, FOX.w);
  }
  picture.stamp(9, 16 + bob, '.uttttt uuttttu .oowww. .oowww. .soogg.', FOX);
  picture.line(11, 18 + bob, 11 + hand[0], 17 + bob + hand[1], FOX.d);
  picture.stamp(7 + lean, 5 + bob, blinks ? HEAD.replace('soooookoook', 'soooooooooo') : HEAD, FOX);
  return picture.outline(INK);
}

const STANDING = [
  [0, 0],
  [0, 0],
];
const stride = (phase) => [3.2 * Math.cos(phase), -2.2 * Math.max(0, -Math.sin(phase))];
const idle = cycle(8, (phase, i) =>
  fox({ bob: (i >> 1) & 1, tail: 0.25 + 0.2 * Math.sin(phase), feet: STANDING, blinks: i === 7 }),
);
const run = cycle(8, (phase, i) =>
  fox({
    bob: i % 4 < 2 ? -1 : 0,
    lean: 1,
    tail: 0.2 + 0.2 * Math.sin(2 * phase),
    curl: 0.06 - 0.07 * Math.cos(2 * phase),
    feet: [stride(phase), stride(phase + Math.PI)],
    hand: [2.4 * Math.cos(phase), 2],
  }),
);
const poses = [
  fox({
    bob: -1,
    lean: 1,
    tail: -0.3,
    curl: 0.1,
    feet: [
      [2, -2],
      [-2, 0],
    ],
    hand: [-2, 2],
  }),
  fox({
    bob: -1,
    tail: 0.6,
    curl: 0.16,
    feet: [
      [2, 0],
      [-1, -1],
    ],
    hand: [-3, 0],
  }),
  ...[0, 1].map((bob) => fox({ bob, tail: 0.2 + 0.4 * bob, feet: STANDING, hand: [4, 0], blinks: true })),
];

const beetle = cycle(4, (phase, i) => {
  const picture = cell();
  const top = 13 + (i & 1);
  for (const leg of [0, 1, 2])
    picture.line(7 + 4 * leg, 20, 7 + 4 * leg + 1.4 * Math.sin(phase + 2 * leg), 22, STONE[2]);
  const palette = { a: '#43308c', b: '#7350d0', c: '#b494ff', w: '#fff', h: STONE[0], y: FIRE[2], n: STONE[3] };
  const rows =
    '...bbbbb......n. ..bccbbbbb....n. .bcwcbbbbba..nn. .bccbbbbbbahhn.. bbbbbbbbbahhhhh. bbbbbbbbaahhyyh. abbbbbaaaahhhhh. .aaaaaaaa..hhh..';
  return picture.stamp(4, top, rows, palette).outline(INK);
});

const gloom = cycle(4, (phase) => {
  const picture = cell();
  for (const side of [-1, 1])
    for (let i = 0; i < 7; i++) {
      const top = 10 - i * 0.75 * Math.cos(phase) + (i * i) / 22;
      picture.box(11.5 + side * (4 + i), top, 1, 5 - i / 2 - (i % 3 === 1), (_, y) =>
        y <= top ? '#a04cc0' : '#562878',
      );
    }
  picture.oval(12, 12, 4.6, 4.6, (x, y) => (x + y < 20 ? '#562878' : '#341a52'));
  return picture
    .stamp(8, 6, 'a......a aa....aa ........ ........ .y....y. .yy..yy. ........ ..w..w..', {
      a: '#562878',
      y: '#ff5f8a',
      w: '#fff',
    })
    .outline('#e08cff');
});

/** A flame whose foot is at `bottom`. */
function flame(phase, bottom, height, radius) {
  return cell().fill((x, y) => {
    const up = (bottom - y - 0.5) / height;
    const half = radius * (up < 0.3 ? Math.sqrt(Math.max(0, 1 - (1 - up / 0.3) ** 2)) : (1 - up) / 0.7);
    const off = Math.abs(x + 0.5 - 12 - 1.6 * up * Math.sin(phase - 4 * up));
    return up > 0 && off < half && shade(FIRE, 0.9 + 1.15 * (half - off) - up);
  });
}

const lantern = cell()
  .stamp(
    4,
    1,
    `.......dc....... ......dccb...... .....ddccbb..... d..dddccccbbb..b dddccccccccbbbbb .aaaaaaaaaaaaaa. ....dkkkkkkb....
     ....ckkkkkkb.... ....ckkkkkkb.... ....ckkkkkkb.... ....ckkkkkkb.... ....ckkkkkkb.... ..dddccccccbbb.. ...aaaaaaaaaa...
     ......cbba...... ......dcbb...... ......dcbb...... ......dcbb...... ......dcbb...... .....ddcbbb..... ...dddccccbbb...
     ...cccbbbbbaa... ...cbbbbbbaaa...`,
    { a: STONE[0], b: STONE[1], c: STONE[2], d: STONE[3], k: INK },
  )
  .outline(INK);

const mushroom = [
  [9, 6, 17],
  [10.5, 3.5, 21],
  [7, 8, 14],
  [9.5, 5, 18],
].map(([width, height, rim]) => {
  const picture = cell().box(9, rim, 6, 24 - rim, (x, y) => (x > 12 || y === rim ? FOX.g : FOX.w));
  picture.oval(
    12,
    rim,
    width,
    height,
    (x, y) => y < rim && (y === rim - 1 ? '#a02466' : x + 2 * y < 2 * rim + 3 ? '#ff7fae' : '#e8447f'),
  );
  for (const [u, v] of [
    [-0.55, 0.45],
    [0, 0.72],
    [0.5, 0.45],
  ])
    picture.oval(12 + u * width, rim - v * height, 1.5, 1.1, FOX.w);
  return picture.outline(INK);
});

function gate() {
  const picture = new Picture(56, 56);
  for (const left of [12, 39]) {
    picture.box(left, 9, 5, 43, (x) => RED[x === left ? 2 : x < left + 4 ? 1 : 0]);
    picture.box(left - 1, 50, 7, 6, (x, y) => STONE[y === 50 ? 2 : x < left + 4 ? 1 : 0]);
  }
  picture.box(6, 18, 44, 4, (_, y) => RED[y === 18 ? 2 : y < 21 ? 1 : 0]);
  for (let x = 1; x < 55; x++) {
    const top = Math.round(6 - ((x - 27.5) / 13.5) ** 2);
    picture.box(
      x,
      top,
      1,
      x > 3 && x < 52 ? 7 : 3,
      (_, y) => [STONE[2], STONE[0], STONE[0], RED[0], RED[2], RED[1], RED[1]][y - top],
    );
  }
  return picture.box(25, 11, 6, 9, FIRE[2]).box(26, 12, 4, 7, RED[0]).outline(INK);
}

function lift() {
  const picture = new Picture(48, 14);
  for (let x = 3; x < 45; x++) picture.box(x, 6, 1, 2 + 4 * Math.sin((x / 48) * Math.PI) - (x % 7 < 2), STONE[0]);
  picture.box(1, 1, 46, 6, (x, y) => STONE[y === 1 ? 3 : y === 6 || x % 16 === 0 ? 1 : 2]);
  for (const x of [6, 22, 38]) picture.box(x, 3, 4, 2, '#7df3ff');
  return picture.outline(INK);
}

export function saveSprites() {
  const flames = [cycle(6, (phase) => flame(phase, 17, 11, 3.6)), cycle(6, (phase) => flame(phase, 13, 7, 3))];
  Picture.sheet(
    [idle, run, poses, beetle, gloom, ...flames, mushroom, [lantern, crystal(), cell().fill('#ffffff')]],
    24,
  ).save('images/foxfire/sprites.png');
  gate().save('images/foxfire/gate.png');
  lift().save('images/foxfire/lift.png');
}
