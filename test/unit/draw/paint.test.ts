import { ColorFilter, Gradient, Paint } from 'flamelet';
import { expect, test } from 'vitest';

test('a clone has every setting, and changes on its own', () => {
  const settings = { opacity: 0.5, colorFilter: ColorFilter.overlay('red'), style: 'stroke', strokeWidth: 0 };
  const paint = new Paint(settings);
  const clone = paint.clone();
  paint.opacity = 1;
  expect(clone).toMatchObject(settings);
});

test('each setting takes only its own class', () => {
  const gradient = Gradient.radial({ center: { x: 0, y: 0 }, radius: 1, colors: ['red', 'blue'] });
  expect(() => new Paint({ gradient: ColorFilter.overlay('red') })).toThrow(
    'gradient must be a Gradient, but is an object (ColorFilter)',
  );
  expect(() => new Paint({ colorFilter: gradient })).toThrow('colorFilter must be a ColorFilter');
  expect(() => new Paint({ shader: { source: '', uniforms: {} } })).toThrow('shader must be a FragmentShader');
});

test('a plain colour is refused as a colour filter', () => {
  expect(() => new Paint({ colorFilter: 'white' })).toThrow(/colorFilter must be .*ColorFilter, but is "white"/);
});
