import { Color } from 'flamelet';
import { expect, test } from 'vitest';
import { SinCos } from '../../../src/math/angles.js';

test.each([
  ['RebeccaPurple', [102, 51, 153, 1]],
  ['#f80', [255, 136, 0, 1]],
  ['#00ff0033', [0, 255, 0, 0.2]],
  ['rgb(100% 0% 20 / 50%)', [255, 0, 20, 0.5]],
  ['hsla(210deg, 50%, 40%, 0.25)', [51, 102, 153, 0.25]],
  ['transparent', [0, 0, 0, 0]],
])('the colour %s is read with no browser', (css, channels) => {
  const { r, g, b, a } = Color.from(css);
  expect([r, g, b, a]).toEqual(channels.map((value) => expect.closeTo(value)));
});

test.each(['reddish', '#12345', 'rgb(1, 2)', 'constructor', 0xff0000])(
  '%s is refused as a colour, by value',
  (value) => {
    expect(() => Color.from(value)).toThrow(String(value));
  },
);

test('the sine table agrees with Math', () => {
  const turn = new SinCos();
  let worst = 0;
  for (let angle = -100; angle < 100; angle += 0.0137) {
    turn.set({ angle });
    worst = Math.max(worst, Math.abs(turn.sin - Math.sin(angle)), Math.abs(turn.cos - Math.cos(angle)));
  }
  expect(worst).toBeLessThan(1e-12);
});
