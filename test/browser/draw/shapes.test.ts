import { ColorFilter, Gradient, Paint, Path, Rect, RRect } from 'flamelet';
import { expect, test } from 'vitest';
import { difference, imageOf, painted, pixelsOf, showDrawing } from '../../support/stage.js';

const SIZE = 96;
const fill = (color, more = {}) => new Paint({ color, ...more });
const stroke = (color, strokeWidth, more = {}) => new Paint({ color, style: 'stroke', strokeWidth, ...more });
const star = [0, 1, 2, 3, 4].map((i) => ({ x: 48 + 42 * Math.sin(i * 2.513), y: 50 - 42 * Math.cos(i * 2.513) }));
const starPath = `M${star.map(({ x, y }) => `${x} ${y}`).join('L')}Z`;
const zigzag = () => new Path().moveTo(14, 70).lineTo(34, 24).lineTo(56, 70).cubicTo(70, 90, 90, 40, 70, 20);
const zigzagPath = 'M14 70L34 24L56 70C70 90 90 40 70 20';
const stops = (gradient) => {
  for (const [at, color] of [
    [0, 'red'],
    [0.3, 'rgba(0,255,0,0.5)'],
    [1, 'blue'],
  ])
    gradient.addColorStop(at, color);
  return gradient;
};
const ramp = { colors: ['red', 'rgba(0,255,0,0.5)', 'blue'], stops: [0, 0.3, 1] };
const whole = Rect.fromLTWH(0, 0, SIZE, SIZE);

/** Each scene is drawn by the engine, and by the browser's Canvas 2D with white as its colour. */
const scenes = {
  'a rectangle on fractions': [
    (c) => c.drawRect(Rect.fromLTWH(10.3, 20.7, 50.5, 30.1), fill('white')),
    (x) => x.fillRect(10.3, 20.7, 50.5, 30.1),
  ],
  'a rectangle thinner than a pixel': [
    (c) => c.drawRect(Rect.fromLTWH(10.2, 5, 0.4, 80), fill('white')),
    (x) => x.fillRect(10.2, 5, 0.4, 80),
  ],
  'a stroked rectangle': [
    (c) => c.drawRect(Rect.fromLTWH(15, 20, 60, 40), stroke('white', 5)),
    (x) => Object.assign(x, { lineWidth: 5 }).strokeRect(15, 20, 60, 40),
  ],
  'a rounded rectangle': [
    (c) => c.drawRRect(RRect.fromLTRBR(10, 20, 86, 70, 14), fill('white')),
    (x) => [x.roundRect(10, 20, 76, 50, 14), x.fill()],
  ],
  'a stroked rounded rectangle': [
    (c) => c.drawRRect(RRect.fromLTRBR(14, 20, 82, 70, 12), stroke('white', 6)),
    (x) => [x.roundRect(14, 20, 68, 50, 12), Object.assign(x, { lineWidth: 6 }).stroke()],
  ],
  'a circle': [
    (c) => c.drawCircle({ x: 48, y: 47.5 }, 30.2, fill('white')),
    (x) => [x.arc(48, 47.5, 30.2, 0, 7), x.fill()],
  ],
  'a ring': [
    (c) => c.drawCircle({ x: 48, y: 48 }, 30, stroke('white', 3)),
    (x) => [x.arc(48, 48, 30, 0, 7), Object.assign(x, { lineWidth: 3 }).stroke()],
  ],
  'an oval': [
    (c) => c.drawOval(Rect.fromLTWH(8, 28, 80, 40), fill('white')),
    (x) => [x.ellipse(48, 48, 40, 20, 0, 0, 7), x.fill()],
  ],
  ...Object.fromEntries(
    ['butt', 'round', 'square'].map((cap) => [
      `a line with ${cap} caps`,
      [
        (c) => c.drawLine({ x: 18, y: 22 }, { x: 78, y: 66 }, stroke('white', 9, { strokeCap: cap })),
        (x) => Object.assign(x, { lineWidth: 9, lineCap: cap }).stroke(new Path2D('M18 22L78 66')),
      ],
    ]),
  ),
  ...Object.fromEntries(
    ['nonzero', 'evenodd'].map((fillRule) => [
      `a crossing star, ${fillRule}`,
      [
        (c) => c.drawPath(new Path({ fillRule }).addPolygon(star), fill('white')),
        (x) => x.fill(new Path2D(starPath), fillRule),
      ],
    ]),
  ),
  'a translucent path with a hole': [
    (c) =>
      c.drawPath(
        new Path({ fillRule: 'evenodd' }).addRRect(RRect.fromLTRBR(10, 10, 86, 86, 9)).addCircle({ x: 48, y: 48 }, 20),
        fill('#fff8'),
      ),
    (x) => [
      x.roundRect(10, 10, 76, 76, 9),
      x.moveTo(68, 48),
      x.arc(48, 48, 20, 0, 7),
      Object.assign(x, { fillStyle: '#fff8' }).fill('evenodd'),
    ],
  ],
  ...Object.fromEntries(
    [
      ['miter', 'butt'],
      ['round', 'round'],
      ['bevel', 'square'],
    ].map(([lineJoin, lineCap]) => [
      `a translucent stroke with ${lineJoin} joins`,
      [
        (c) => c.drawPath(zigzag(), stroke('#fff8', 8, { strokeJoin: lineJoin, strokeCap: lineCap })),
        (x) =>
          Object.assign(x, { lineWidth: 8, lineJoin, lineCap, strokeStyle: '#fff8' }).stroke(new Path2D(zigzagPath)),
      ],
    ]),
  ),
  'a closed stroke that crosses itself': [
    (c) => c.drawPath(new Path().addPolygon(star), stroke('#fff8', 4)),
    (x) => Object.assign(x, { lineWidth: 4, strokeStyle: '#fff8' }).stroke(new Path2D(starPath)),
  ],
  'a linear gradient': [
    (c) =>
      c.drawRect(
        whole,
        new Paint({ gradient: Gradient.linear({ from: { x: 10, y: 20 }, to: { x: 80, y: 60 }, ...ramp }) }),
      ),
    (x) => Object.assign(x, { fillStyle: stops(x.createLinearGradient(10, 20, 80, 60)) }).fillRect(0, 0, SIZE, SIZE),
  ],
  'a radial gradient on a path': [
    (c) =>
      c.drawPath(
        new Path().addPolygon(star),
        new Paint({ gradient: Gradient.radial({ center: { x: 48, y: 48 }, radius: 40, ...ramp }) }),
      ),
    (x) =>
      Object.assign(x, { fillStyle: stops(x.createRadialGradient(48, 48, 0, 48, 48, 40)) }).fill(new Path2D(starPath)),
  ],
  'a rectangle clip': [
    (c) => [c.clipRect(Rect.fromLTWH(20, 30, 40, 30)), c.drawCircle({ x: 30, y: 40 }, 25, fill('white'))],
    (x) => [x.clip(new Path2D('M20 30h40v30h-40z')), x.arc(30, 40, 25, 0, 7), x.fill()],
  ],
  'a path clip inside a rounded clip, and what follows it': [
    (c) => {
      c.clipRRect(RRect.fromLTRBR(16, 16, 80, 80, 20));
      c.save();
      c.clipPath(new Path().addPolygon(star));
      c.drawRect(whole, fill('white'));
      c.restore();
      c.drawRect(Rect.fromLTWH(0, 60, 96, 36), fill('#f008'));
    },
    (x) => {
      x.roundRect(16, 16, 64, 64, 20);
      x.clip();
      x.save();
      x.clip(new Path2D(starPath));
      x.fillRect(0, 0, SIZE, SIZE);
      x.restore();
      Object.assign(x, { fillStyle: '#f008' }).fillRect(0, 60, 96, 36);
    },
  ],
  ...Object.fromEntries(
    [
      ['multiply', 'multiply'],
      ['screen', 'screen'],
      ['additive', 'lighter'],
    ].map(([blendMode, operation]) => [
      `${blendMode} blending`,
      [
        (c) => [
          c.drawRect(Rect.fromLTWH(0, 0, 60, 60), fill('#c84')),
          c.drawRect(Rect.fromLTWH(30, 30, 60, 60), fill('#48ca', { blendMode })),
        ],
        (x) => {
          Object.assign(x, { fillStyle: '#c84' }).fillRect(0, 0, 60, 60);
          Object.assign(x, { fillStyle: '#48ca', globalCompositeOperation: operation }).fillRect(30, 30, 60, 60);
        },
      ],
    ]),
  ),
};

const transforms = { upright: [1, 0, 0, 1, 0, 0], 'turned, squeezed and mirrored': [-0.8, 0.35, 0.2, 0.6, 76, 4] };

for (const [pose, matrix] of Object.entries(transforms)) {
  test(`shapes match Canvas 2D, ${pose}`, async () => {
    let scene = () => {};
    const widget = await showDrawing((canvas) => [canvas.transform(matrix), scene(canvas)], {
      width: SIZE,
      height: SIZE,
      background: '#123',
    });
    for (const [name, [ours, theirs]] of Object.entries(scenes)) {
      scene = ours;
      widget.step(0);
      const expected = painted(SIZE, SIZE, (context) => {
        Object.assign(context, { fillStyle: '#123' }).fillRect(0, 0, SIZE, SIZE);
        Object.assign(context, { fillStyle: 'white', strokeStyle: 'white' }).transform(...matrix);
        theirs(context);
      });
      // Rasterisers differ a little along edges, and more at a few sharp corners.
      const { mean, count } = difference(pixelsOf(widget), expected.pixels(), 64);
      expect.soft(mean, name).toBeLessThan(1);
      expect.soft(count, name).toBeLessThanOrEqual(6);
    }
  });
}

test('tint, opacity and overlay change an image by arithmetic', async () => {
  const image = imageOf(1, 1, 'rgb(200, 100, 50)');
  const paints = [
    { tint: 'rgb(255, 128, 0)' },
    { opacity: 0.5 },
    { colorFilter: ColorFilter.overlay('rgba(255, 255, 255, 0.5)') },
    { color: 'blue' },
  ];
  const widget = await showDrawing(
    (canvas) => paints.map((options, x) => canvas.drawImage(image, { x, y: 0 }, new Paint(options))),
    { width: 4, height: 1 },
  );
  const expected = [200, 50, 0, 255, 100, 50, 25, 255, 228, 178, 153, 255, 200, 100, 50, 255];
  expect(difference(pixelsOf(widget), new ImageData(Uint8ClampedArray.from(expected), 4)).max).toBeLessThanOrEqual(1);
});
