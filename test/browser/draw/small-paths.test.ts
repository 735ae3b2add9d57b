import { Paint, Path } from 'flamelet';
import { expect, test } from 'vitest';
import { difference, painted, pixelsOf, showDrawing } from '../../support/stage.js';

const SIZE = 96;
const total = ({ data }) => data.reduce((sum, value, i) => (i % 4 === 0 ? sum + value : sum), 0);

/** Sixteen stars, each at its own angle and fraction of a pixel. */
const starsOf = (corners) =>
  Array.from({ length: 16 }, (_, n) =>
    Array.from({ length: corners }, (_, i) => {
      const [angle, reach] = [n + (2 * Math.PI * i) / corners, i % 2 ? 4.5 : 9];
      return { x: 12 + 24.1 * (n % 4) + reach * Math.cos(angle), y: 12 + 24.1 * (n >> 2) + reach * Math.sin(angle) };
    }),
  );

test('small translucent stars, filled and stroked, are as heavy as those of Canvas 2D', async () => {
  let draw = (_canvas) => {};
  const widget = await showDrawing((canvas) => draw(canvas), { width: SIZE, height: SIZE });
  for (const [corners, strokeWidth, lineJoin] of [
    [10, 0, 'miter'],
    [20, 0, 'miter'],
    [10, 1, 'miter'],
    [10, 1, 'bevel'],
    [10, 2, 'miter'],
    [10, 2, 'round'],
  ] as const) {
    const stars = starsOf(corners);
    const paint = new Paint({
      color: '#fff8',
      style: strokeWidth ? 'stroke' : 'fill',
      strokeWidth,
      strokeJoin: lineJoin,
    });
    draw = (canvas) => stars.map((star) => canvas.drawPath(new Path().addPolygon(star), paint));
    widget.step(0);
    // Drawn large and averaged, since Canvas 2D itself only approximates thin strokes.
    let expected = painted(4 * SIZE, 4 * SIZE, (context) => {
      context.scale(4, 4);
      context.fillRect(0, 0, SIZE, SIZE);
      Object.assign(context, { fillStyle: '#fff8', strokeStyle: '#fff8', lineWidth: strokeWidth, lineJoin });
      for (const star of stars) {
        const path = new Path2D(`M${star.map(({ x, y }) => `${x} ${y}`).join('L')}Z`);
        if (strokeWidth) context.stroke(path);
        else context.fill(path);
      }
    });
    for (const size of [2 * SIZE, SIZE]) {
      expected = painted(size, size, (context) => context.drawImage(expected, 0, 0, size, size));
    }
    const name = `${corners} corners, width ${strokeWidth}, ${lineJoin}`;
    const ours = pixelsOf(widget);
    const { mean, count } = difference(ours, expected.pixels(), 64);
    expect.soft(mean, name).toBeLessThan(1.5);
    expect.soft(count, name).toBeLessThanOrEqual(6);
    expect.soft(Math.abs(total(ours) / total(expected.pixels()) - 1), name).toBeLessThan(0.04);
  }
});
