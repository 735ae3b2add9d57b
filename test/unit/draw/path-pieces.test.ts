import { Paint, Path, Rect, RRect } from 'flamelet';
import { expect, test, vi } from 'vitest';
import { Canvas } from '../../../src/draw/canvas.js';
import { Filler } from '../../../src/draw/paths/fill/filler.js';
import { PieceBuilder } from '../../../src/draw/paths/piece-builder.js';
import { QUAD_WORDS } from '../../../src/draw/quads/quad-format.js';
import { Color } from '../../../src/math/color.js';

const SIZE = 64;
/** Samples sit off the pixel centres, so that none lies exactly on an edge. */
const OFFSET = { x: 0.50137, y: 0.49729 };
const fill = new Paint();
const stroke = (strokeWidth, more = {}) => new Paint({ style: 'stroke', strokeWidth, ...more });

function randomFrom(seed) {
  let state = seed;
  return (from = 0, to = 1) => {
    state = (state * 48271) % 2147483647;
    return from + ((to - from) * state) / 2147483647;
  };
}

const polygon = (...numbers) => numbers.flatMap((x, i) => (i % 2 ? [] : [{ x, y: numbers[i + 1] }]));
const around = (x, y, count, reach, turn = 0) =>
  Array.from({ length: count }, (_, i) => {
    const [angle, radius] = [turn + (2 * Math.PI * i) / count, reach(i)];
    return { x: x + radius * Math.cos(angle), y: y + radius * Math.sin(angle) };
  });
const star = (turn = 0) => around(32, 32, 10, (i) => (i % 2 ? 10 : 20), turn);

/** The quads that a draw writes, and their coverage of each pixel, summed so that any overlap shows. */
function draw(path, paint) {
  const canvas = new Canvas();
  canvas.beginFrame(SIZE, SIZE, Color.transparent);
  canvas.drawPath(path, paint);
  const { quadCount, quads } = canvas.writer.list;
  const pixels = new Float64Array(SIZE * SIZE);
  for (let quad = 0; quad < quadCount; quad++) {
    const words = quads.floats.subarray(quad * QUAD_WORDS);
    const corners = [0, 1, 2, 3].map((i) => ({ x: words[2 * i], y: words[2 * i + 1], level: words[8 + (i >> 1)] }));
    if (words[9] > 1) corners[3].level = words[8];
    addTriangle(pixels, corners[0], corners[1], corners[2]);
    addTriangle(pixels, corners[2], corners[1], corners[3]);
  }
  return { quadCount, pixels };
}

function addTriangle(pixels, a, b, c) {
  const side = (p, q, x, y) => (q.x - p.x) * (y - p.y) - (q.y - p.y) * (x - p.x);
  const area = side(a, b, c.x, c.y);
  const { left, top, right, bottom } = Rect.enclosing([a, b, c]);
  for (let row = Math.max(0, Math.floor(top)); row < Math.min(SIZE, bottom); row++) {
    for (let column = Math.max(0, Math.floor(left)); column < Math.min(SIZE, right); column++) {
      const [x, y] = [column + OFFSET.x, row + OFFSET.y];
      const [u, v, w] = [side(b, c, x, y) / area, side(c, a, x, y) / area, side(a, b, x, y) / area];
      if (area !== 0 && u > 0 && v > 0 && w > 0)
        pixels[row * SIZE + column] += Math.min(1, u * a.level + v * b.level + w * c.level);
    }
  }
}

/** Runs `work`, and counts the calls of a method meanwhile. */
function callsOf(type, method, work, standIn?) {
  const spy = vi.spyOn(type.prototype, method);
  if (standIn) spy.mockImplementation(standIn);
  try {
    work();
    return spy.mock.calls.length;
  } finally {
    spy.mockRestore();
  }
}

/** The most by which a pixel differs from what libtess alone makes of the path. */
function gapFromLibtess(make, paint) {
  const quick = draw(make(), paint).pixels;
  let plain = quick;
  const work = () => {
    plain = draw(make(), paint).pixels;
  };
  callsOf(Filler, 'fill', work, function (this: Filler, loops, rule, pieces) {
    this.fillAnything(loops, rule, pieces);
  });
  return quick.reduce((most, value, i) => Math.max(most, Math.abs(value - plain[i])), 0);
}

/** Libtess is the only way whose pieces are kept after one draw. */
function usesLibtess(path, paint) {
  draw(path, paint);
  return callsOf(PieceBuilder, 'build', () => draw(path, paint)) === 0;
}

const outlines = {
  'regular polygons': (random) => {
    const radius = random(0.5, 30);
    return [around(32, 32, Math.floor(random(3, 30)), () => radius, random(0, 7))];
  },
  'stars, some a little uneven': (random) => {
    const [radius, waist, noise] = [random(3, 28), random(0.3, 0.9), random() ** 3 / 10];
    const reach = (i) => radius * (i % 2 ? waist : 1) * random(1, 1 + noise);
    return [around(32, 32, 2 * Math.floor(random(3, 9)), reach, random(0, 7))];
  },
  ellipses: (random) => {
    const height = random(0.3, 1);
    return [around(32, 0, Math.floor(random(20, 200)), () => 28).map(({ x, y }) => ({ x, y: 32 + y * height }))];
  },
  blobs: (random) => [around(32, 32, Math.floor(random(3, 30)), () => random(12, 28), random(0, 7))],
  'spiky shapes': (random) => [around(32, 32, Math.floor(random(3, 14)), () => random(1, 30), random(0, 7))],
  'shapes of a pixel or two': (random) => [around(32, 32, Math.floor(random(3, 8)), () => random(0.2, 2))],
  scribbles: (random) => [Array.from({ length: random(3, 8) }, () => ({ x: random(2, 62), y: random(2, 62) }))],
  'skylines, with points in line': (random) => [
    [
      ...Array.from({ length: 12 }, (_, i) => ({ x: 4 + 5 * i, y: 9 * Math.ceil(random(0, 5)) })),
      ...polygon(59, 60, 4, 60),
    ],
  ],
  'holes and islands': (random) =>
    [28, 19, 11, 4].map((radius) => around(32, 32, 9, () => radius + random(-1.5, 1.5), random(0, 7))),
  'scattered shapes': (random) =>
    [29, 5, 5, 5].map((radius, i) =>
      around(i ? random(12, 52) : 32, i ? random(12, 52) : 32, 6, () => radius, random()),
    ),
  'two shapes with a hole each': (random) =>
    [16, 48].flatMap((x) => [14, 6].map((radius) => around(x, 32, 7, () => radius, random(0, 7)))),
};

test.each(Object.keys(outlines))('%s are filled and stroked as libtess would', (name) => {
  const random = randomFrom(12345);
  const pick = (...choices) => choices[Math.floor(random(0, choices.length))];
  for (let i = 0; i < 60; i++) {
    const loops = outlines[name](random).map((loop) => (random() < 0.5 ? loop.reverse() : loop));
    const [fillRule, isClosed] = [pick('nonzero', 'evenodd'), random() < 0.5];
    const make = () => loops.reduce((path, loop) => path.addPolygon(loop, isClosed), new Path({ fillRule }));
    const pen = stroke(pick(0.5, 1, 1.5, 3, 6), {
      strokeJoin: pick('miter', 'round', 'bevel'),
      strokeCap: pick('butt', 'round', 'square'),
    });
    expect(gapFromLibtess(make, fill), `fill ${i}`).toBeLessThan(0.02);
    expect(gapFromLibtess(make, pen), `stroke ${i}`).toBeLessThan(0.02);
  }
});

test('a round stroke covers what lies within half its width of the line, once', () => {
  const random = randomFrom(777);
  for (let i = 0; i < 60; i++) {
    const points = around(32, 32, Math.floor(random(3, 9)), () => random(2, 24), random(0, 7));
    const [width, isClosed] = [random(2, 14), i % 2 === 0];
    const paint = stroke(width, { strokeJoin: 'round', strokeCap: 'round' });
    const { pixels } = draw(new Path().addPolygon(points, isClosed), paint);
    const wrong = pixels.filter((value, at) => {
      const [x, y] = [(at % SIZE) + OFFSET.x, Math.floor(at / SIZE) + OFFSET.y];
      let distance = Infinity;
      for (let k = isClosed ? 0 : 1; k < points.length; k++) {
        const [a, b] = [points.at(k - 1), points[k]];
        const [dx, dy] = [b.x - a.x, b.y - a.y];
        const t = Math.max(0, Math.min(1, ((x - a.x) * dx + (y - a.y) * dy) / (dx * dx + dy * dy)));
        distance = Math.min(distance, Math.hypot(a.x + t * dx - x, a.y + t * dy - y));
      }
      return distance > width / 2 + 1 ? value > 0.01 : distance < width / 2 - 1.5 && Math.abs(value - 1) > 0.01;
    });
    expect(wrong.length, `line ${i}`).toBe(0);
  }
});

test.each(['miter', 'round', 'bevel'])('a hairline with %s joins covers no pixel twice', (strokeJoin) => {
  for (let turn = 0; turn < 20; turn++) {
    const path = new Path().addPolygon(star(turn), turn % 2 === 0);
    expect(Math.max(...draw(path, stroke(1, { strokeJoin, strokeCap: 'round' })).pixels)).toBeLessThan(1.05);
  }
});

const box = (left, top, right, bottom) => Rect.fromLTRB(left, top, right, bottom);
const comb = polygon(4, 4, 14, 4, 14, 40, 24, 40, 24, 4, 34, 4, 34, 40, 44, 40, 44, 4, 54, 4, 54, 50, 4, 50);

test.each([
  ['a star', new Path().addPolygon(star()), fill],
  ['a comb', new Path().addPolygon(comb), fill],
  ['a rounded box', new Path().addRRect(RRect.fromLTRBR(4, 4, 60, 40, 8)), fill],
  [
    'two holes',
    new Path({ fillRule: 'evenodd' })
      .addRect(box(2, 2, 60, 60))
      .addOval(box(9, 9, 25, 25))
      .addRect(box(30, 30, 50, 50)),
    fill,
  ],
  ['a stroked star', new Path().addPolygon(star(0.3)), stroke(2)],
  ['a hairline star', new Path().addPolygon(star(0.3)), stroke(1)],
  ['a stroked curve', new Path().moveTo(5, 50).cubicTo(20, -20, 40, 90, 58, 9), stroke(4, { strokeCap: 'round' })],
  ['a stroked comb', new Path().addPolygon(comb, false), stroke(3, { strokeJoin: 'round' })],
])('%s needs no libtess', (_, path, paint) => {
  expect(usesLibtess(path, paint)).toBe(false);
});

test('edges that cross go to libtess, once', () => {
  expect(usesLibtess(new Path().addPolygon(polygon(4, 4, 60, 60, 60, 4, 4, 50)), fill)).toBe(true);
});

test.each([
  ['a last point that repeats the first', [polygon(8, 8, 40, 8, 40, 40, 8, 40, 8, 8)], 1024],
  ['points given twice', [polygon(8, 8, 40, 8, 40, 8, 40, 40, 8, 40, 8, 40)], 1024],
  ['a tail that runs back along itself', [polygon(0, 40, 8, 40, 8, 8, 40, 8, 40, 40)], 1024],
  ['boxes that share a side', [box(8, 8, 24.5, 40).corners, box(24.5 + 1e-12, 8, 40, 40).corners], 1024],
  [
    'holes that share a corner',
    [box(8, 8, 40, 40), box(12, 12, 20, 20), box(20, 20, 28, 28)].map((b) => b.corners),
    896,
  ],
  ['a loop that goes round twice', [[...box(8, 8, 40, 40).corners, ...box(8, 8, 40, 40).corners]], 0],
  ['points in one line', [polygon(8, 8, 20, 20, 40, 40)], 0],
  ['one point', [polygon(8, 8)], 0],
])('the area is right with %s', (_, loops, area) => {
  const path = loops.reduce((path, loop) => path.addPolygon(loop), new Path({ fillRule: 'evenodd' }));
  const { pixels } = draw(path, fill);
  expect(Math.abs(pixels.reduce((sum, value) => sum + value) - area)).toBeLessThan(1);
  expect(Math.max(...pixels)).toBeLessThan(1.01);
});

test('a star of ten corners is 5 quads', () => {
  expect(draw(new Path().addPolygon(star()), fill).quadCount).toBe(5);
});

test('a path that is kept stops being built, is not disturbed by others, and shows its changes', () => {
  const path = new Path().addPolygon(star());
  const first = draw(path, fill);
  for (let i = 0; i < 2; i++) draw(path, fill);
  draw(new Path().addPolygon(comb), fill);
  expect(callsOf(PieceBuilder, 'build', () => expect(draw(path, fill)).toEqual(first))).toBe(0);
  expect(draw(path.reset().addPolygon(comb), fill)).toEqual(draw(new Path().addPolygon(comb), fill));
});

test('closing a path that is kept closes its stroke', () => {
  const path = new Path().addPolygon(comb, false);
  for (let i = 0; i < 4; i++) draw(path, stroke(2));
  expect(draw(path.close(), stroke(2))).toEqual(draw(new Path().addPolygon(comb), stroke(2)));
});

test('a coordinate that is not finite is refused, and leaves the path whole', () => {
  const path = new Path().moveTo(1, 2);
  expect(() => path.cubicTo(1, 1, 2, 2, Number.NaN, 3)).toThrow(/path coordinate.*NaN/);
  expect(path.lineTo(5, 6).toPolylines()).toMatchObject([polygon(1, 2, 5, 6)]);
});
