import { ColorFilter, Paint } from 'flamelet';
import { expect, test } from 'vitest';

test('a clone has every setting, and changes on its own', () => {
  const settings = { opacity: 0.5, colorFilter: ColorFilter.overlay('red'), style: 'stroke', strokeWidth: 0 };
  const paint = new Paint(settings);
  const clone = paint.clone();
  paint.opacity = 1;
  expect(clone).toMatchObject(settings);
});

test('a plain colour is refused as a colour filter', () => {
  expect(() => new Paint({ colorFilter: 'white' })).toThrow(/colorFilter must be .*ColorFilter, but is "white"/);
});
