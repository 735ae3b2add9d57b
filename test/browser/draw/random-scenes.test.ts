import fc from 'fast-check';
import { Paint, Path, Rect, RRect } from 'flamelet';
import { expect, test } from 'vitest';
import { difference, painted, pixelsOf, showDrawing } from '../../support/stage.js';

const SIZE = 64;
const between = (min, max) => fc.integer({ min: min * 8, max: max * 8 }).map((n) => n / 8);
const point = fc.record({ x: between(-5, 60), y: between(-5, 60) });
const command = fc.record({
  name: fc.constantFrom(
    'save',
    'restore',
    'translate',
    'rotate',
    'scale',
    'clip',
    'rect',
    'rrect',
    'circle',
    'line',
    'polygon',
  ),
  at: point,
  points: fc.array(point, { minLength: 3, maxLength: 5 }),
  size: fc.tuple(between(6, 40), between(6, 40)),
  amount: between(-1, 1),
  width: between(3, 6),
  style: fc.constantFrom('fill', 'stroke'),
  color: fc.constantFrom('#f00', '#0f08', '#48fc', '#fff'),
});

/** One command, for the engine's canvas and for Canvas 2D. */
function both({ name, at, points, size, amount, width, style, color }) {
  const paint = new Paint({ color, style, strokeWidth: width, strokeJoin: 'round' });
  const rect = Rect.fromLTWH(at.x, at.y, ...size);
  const radius = Math.min(...size) / 3;
  const rrect = RRect.fromRectAndRadius(rect, radius);
  const traced =
    (trace, verb = style) =>
    (context) => {
      Object.assign(context, { fillStyle: color, strokeStyle: color, lineWidth: width, lineJoin: 'round' }).beginPath();
      trace(context);
      context[verb]();
    };
  const same = (...args) => Array(2).fill((canvas) => canvas[name](...args));
  const rounded = (context) => context.roundRect(at.x, at.y, ...size, radius);
  const through = (list) => (context) => list.map(({ x, y }) => context.lineTo(x, y));
  return {
    save: same(),
    restore: same(),
    translate: same(at.x / 4, at.y / 4),
    rotate: same(amount / 2),
    scale: same(1 + amount / 5, 1 - amount / 5),
    clip: [(canvas) => canvas.clipRRect(rrect), traced(rounded, 'clip')],
    rect: [(canvas) => canvas.drawRect(rect, paint), traced((context) => context.rect(at.x, at.y, ...size))],
    rrect: [(canvas) => canvas.drawRRect(rrect, paint), traced(rounded)],
    circle: [
      (canvas) => canvas.drawCircle(at, size[0], paint),
      traced((context) => context.arc(at.x, at.y, size[0], 0, 7)),
    ],
    line: [(canvas) => canvas.drawLine(at, points[0], paint), traced(through([at, points[0]]), 'stroke')],
    polygon: [
      (canvas) => canvas.drawPath(new Path().addPolygon(points), paint),
      traced((context) => [through(points)(context), context.closePath()]),
    ],
  }[name];
}

test('random draw sequences match Canvas 2D', async () => {
  let steps = [];
  const widget = await showDrawing((canvas) => steps.map(([ours]) => ours(canvas)));
  fc.assert(
    fc.property(fc.array(command, { maxLength: 12 }), (commands) => {
      steps = commands.map(both);
      widget.step(0);
      const expected = painted(SIZE, SIZE, (context) => {
        context.fillRect(0, 0, SIZE, SIZE);
        for (const [, theirs] of steps) theirs(context);
      });
      // The two smooth edges differently, so only a handful of pixels may be off by over a third.
      const { mean, count } = difference(pixelsOf(widget), expected.pixels(), 96);
      expect(mean).toBeLessThan(2.5);
      expect(count).toBeLessThanOrEqual(8);
    }),
    { seed: 1, numRuns: 300 },
  );
});
