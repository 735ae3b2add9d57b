import { Color } from 'flamelet';
import { expect, test } from 'vitest';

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

test('a colour that the browser does not know is refused by name, also after a good one', () => {
  expect(Color.fromHsl(240, 1, 0.5, 0.25)).toEqual(new Color(0, 0, 255, 0.25));
  expect(() => Color.from('reddish')).toThrow('"reddish"');
});
