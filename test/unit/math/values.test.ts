import { Color, Random, Vector2 } from 'flamelet';
import { expect, test } from 'vitest';
import { SinCos } from '../../../src/math/angles.js';

test.each([
  ['RebeccaPurple', [102, 51, 153, 1]],
  ['#f80', [255, 136, 0, 1]],
  ['#00ff0033', [0, 255, 0, 0.2]],
  ['rgb(100% 0% 20 / 50%)', [255, 0, 20, 0.5]],
  ['hsla(210deg, 50%, 40%, 0.25)', [51, 102, 153, 0.25]],
  ['transparent', [0, 0, 0, 0]],
  ['rgba(10.5, 50%, 0.25, 0.123)', [10.5, 127.5, 0.25, 0.123]],
  ['hsl(0, 0%, 50%)', [127.5, 127.5, 127.5, 1]],
])('the colour %s is read with no browser', (css, channels) => {
  const { r, g, b, a } = Color.from(css);
  expect([r, g, b, a]).toEqual(channels.map((value) => expect.closeTo(value)));
});

test.each(['reddish', '#12345', 'rgb(1, 2)', 'constructor', null])('%s is refused as a colour, by value', (value) => {
  expect(() => Color.from(value)).toThrow(String(value));
});

test.each([
  [0xff8001, [255, 128, 1]],
  [0x0000ff, [0, 0, 255]],
  [0xffffff, [255, 255, 255]],
  [0, [0, 0, 0]],
])('the number %i is an opaque colour', (number, channels) => {
  expect(Color.from(number)).toEqual(new Color(...channels, 1));
});

test.each([NaN, Infinity, 0.5, -1, 0x1000000, 0xff0000ff, 2 ** 32])('the number %d is refused as a colour', (value) => {
  expect(() => Color.from(value)).toThrow(new RegExp(`from 0x000000 to 0xffffff.* but is ${value}`));
});

test('a random vector lies in the unit square, and takes x and then y from a seeded source', () => {
  const twin = new Random(7);
  expect(Vector2.random(new Random(7))).toEqual(new Vector2(twin.nextDouble(), twin.nextDouble()));
  const parts = Array.from({ length: 50 }, () => Vector2.random()).flatMap(({ x, y }) => [x, y]);
  expect(parts.every((part) => part >= 0 && part < 1)).toBe(true);
  expect(new Set(parts).size).toBe(100);
});

test('the sine table agrees with Math', () => {
  const turn = new SinCos();
  let worst = 0;
  for (let angle = -100; angle < 100; angle += 0.0137) {
    turn.set({ angle });
    worst = Math.max(worst, Math.abs(turn.sin - Math.sin(angle)), Math.abs(turn.cos - Math.cos(angle)));
  }
  expect(worst).toBeLessThan(1e-12);
});
