import { AssetError, FlameGame, Svg, SvgComponent } from 'flamelet';
import { mountGame } from 'flamelet/testing';
import { expect, test } from 'vitest';
import { SAVED_AS, serveFiles } from '../../support/file-server.js';

test.each([
  ['viewBox="0,0 40 20"', 40, 20],
  ['width="100%" height="100%" viewBox="0 0 40 20"', 40, 20],
  ['width="25.4mm" height="72pt" viewBox="0 0 40 20"', 96, 96],
  ['height="1e1" viewBox="0 0 40 20"', 20, 10],
  ['', 300, 150],
])('<svg %s> is %d × %d', async (attributes, width, height) => {
  const { size } = await Svg.loadFromString(`<svg ${attributes}/>`);
  expect(size.x).toBeCloseTo(width);
  expect(size.y).toBeCloseTo(height);
});

test.each(Object.keys(SAVED_AS))('an SVG reads the same with %s', async (form) => {
  const text = '<?xml version="1.0"?>\n<svg\nwidth="8" height="6"><title>é</title></svg>';
  const { base } = await serveFiles({ 'é #1.svg': SAVED_AS[form](text) });
  expect((await Svg.load(`${base}é #1.svg`)).size).toMatchObject({ x: 8, y: 6 });
});

test.each(['<svg><g>', '<map/>', 'hello', '<svg width="0" height="4"/>'])('%s is an AssetError', async (text) => {
  await expect(Svg.loadFromString(text)).rejects.toThrow(AssetError);
});

test('a component takes its picture’s size until it is given one', async () => {
  const [small, large] = await Promise.all([4, 9].map((side) => Svg.loadFromString(`<svg viewBox="0 0 ${side} 2"/>`)));
  const component = new SvgComponent({ svg: small });
  component.svg = large;
  expect(component.width).toBe(9);
  component.width = 20;
  component.svg = small;
  expect([component.width, large.size.x]).toEqual([20, 9]);
  expect(() => new SvgComponent({ svg: Promise.resolve(small) })).toThrow('await');
  const { game, step } = await mountGame(new FlameGame());
  game.world.add(component);
  step(0);
  expect(component.isMounted).toBe(true);
});
