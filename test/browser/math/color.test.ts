import {
  Color,
  ColorFilter,
  Game,
  Gradient,
  Paint,
  ParticleEmitter,
  ParticleEmitterComponent,
  RectangleComponent,
} from 'flamelet';
import { expect, test } from 'vitest';
import { pixelAt, pixelsOf, show } from '../../support/stage.js';

test.each([
  ['RebeccaPurple', [102, 51, 153, 1]],
  [' #f80 ', [255, 136, 0, 1]],
  ['transparent', [0, 0, 0, 0]],
  ['rgb(255 0 51 / 50%)', [255, 0, 51, 0.5]],
  ['hsl(120, 100%, 50%)', [0, 255, 0, 1]],
  ['color(srgb 1 0.2 0)', [255, 51, 0, 1]],
])('the browser reads %s', (css, channels) => {
  expect(Color.from(css)).toEqual(new Color(...channels));
});

test.each([
  ['rgba(10.5, 50%, 0.25, 0.123)', [10.5, 127.5, 0.25, 0.123]],
  ['hsl(0, 0%, 50%)', [127.5, 127.5, 127.5, 1]],
  ['#00000001', [0, 0, 0, 1 / 255]],
])('%s keeps its fractions, as in Node', (css, channels) => {
  const color = Color.from(css);
  expect(color).toEqual(new Color(...channels));
  expect(Color.from(String(color))).toEqual(color);
});

test('a colour that the browser does not know is refused by name, also after a good one', () => {
  expect(Color.fromHsl(240, 1, 0.5, 0.25)).toEqual(new Color(0, 0, 255, 0.25));
  expect(() => Color.from('reddish')).toThrow('"reddish"');
});

test('numbers draw as colours, and 0 as black', async () => {
  const gradient = Gradient.linear({ from: { x: 0, y: 0 }, to: { x: 8, y: 0 }, colors: [0, 0] });
  const boxes = [{ color: 0 }, { tint: 0 }, { colorFilter: ColorFilter.overlay(0) }, { gradient }].map(
    (paint, i) =>
      new RectangleComponent({ position: { x: i * 8, y: 0 }, size: { x: 8, y: 8 }, paint: new Paint(paint) }),
  );
  const sparks = [{ color: 0 }, { colorOverLife: [0, 0] }, {}].map(
    (look) => new ParticleEmitterComponent({ emitter: new ParticleEmitter({ size: 8, ...look }) }),
  );
  const game = Object.assign(new Game({ children: [...boxes, ...sparks] }), { backgroundColor: () => 0xff8001 });
  const widget = await show(game);
  for (const [i, one] of sparks.entries()) one.emit(1, { x: 36 + i * 8, y: 4 }, i === 2 ? { color: 0 } : {});
  widget.step(0);
  const pixels = pixelsOf(widget);
  const row = Array.from({ length: 8 }, (_, i) => pixelAt(pixels, 4 + i * 8, 4).slice(0, 3));
  expect(row).toEqual([...Array(7).fill([0, 0, 0]), [255, 128, 1]]);
});
