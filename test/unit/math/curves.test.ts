import { Curves, Random } from 'flamelet';
import { expect, test } from 'vitest';

const { cubic, ...named } = Curves;

test.each(Object.entries(named))('%s runs from 0 to 1 with no jump', (_, curve) => {
  expect(curve(0)).toBeCloseTo(0, 12);
  expect(curve(1)).toBeCloseTo(1, 12);
  const steps = Array.from({ length: 2000 }, (_, i) => Math.abs(curve((i + 1) / 2000) - curve(i / 2000)));
  expect(Math.max(...steps)).toBeLessThan(0.04);
});

test('a cubic curve passes through the points of its Bézier', () => {
  for (const [x1, y1, x2, y2] of [
    [0.42, 0, 0.58, 1],
    [1, 0, 0, 1],
    [0, 2, 0, -1],
  ]) {
    for (let s = 0.03; s < 1; s += 0.06) {
      const at = (a, b) => 3 * (1 - s) ** 2 * s * a + 3 * (1 - s) * s * s * b + s ** 3;
      expect(cubic(x1, y1, x2, y2)(at(x1, x2))).toBeCloseTo(at(y1, y2), 7);
    }
  }
  expect(() => cubic(2, 0, 0, 1)).toThrow(/from 0 to 1, but is 2/);
});

test('a seed gives the same numbers, and a neighbouring seed gives others', () => {
  const draw = (random) => Array.from({ length: 20 }, () => random.nextDouble());
  expect(draw(new Random(7))).toEqual(draw(new Random(7)));
  expect(new Set([...draw(new Random(7)), ...draw(new Random(8)), ...draw(new Random(7.5))]).size).toBe(60);
});

test('pairs of random numbers fill a grid evenly', () => {
  const random = new Random(0);
  const cells = new Array(100).fill(0);
  for (let i = 0; i < 100_000; i++) cells[random.nextInt(10) * 10 + random.nextInt(10)]++;
  // χ² with 99 degrees of freedom is above 150 less than once in a thousand.
  expect(cells.reduce((sum, count) => sum + (count - 1000) ** 2 / 1000, 0)).toBeLessThan(150);
  expect(() => random.pick([])).toThrow(/number of items/);
});
