import {
  BlurFilter,
  Color,
  ColorMatrixFilter,
  Component,
  Curves,
  DropShadowFilter,
  FilterEffect,
  FlameGame,
  GlowEffect,
  GlowFilter,
  HueEffect,
  MaskFilter,
  PositionComponent,
  ShaderFilter,
  VignetteFilter,
} from 'flamelet';
import { mountGame } from 'flamelet/testing';
import { expect, test } from 'vitest';

async function playing(...effects) {
  const game = new FlameGame();
  const owner = new PositionComponent({ children: effects });
  game.world.add(owner);
  const mounted = await mountGame(game);
  const play = (seconds) => {
    for (let i = 0; i < Math.round(seconds * 20); i++) mounted.step(0.05);
  };
  return { owner, play };
}

test('a wrong setting throws with its name and value, and the old one stays', () => {
  const blur = new BlurFilter({ sigma: 3 });
  expect(() => (blur.sigma = -1)).toThrow(/sigma.*-1/);
  expect(blur.sigma).toBe(3);
  expect(() => new BlurFilter({ resolution: 2 })).toThrow(/resolution.*2/);
  expect(() => new DropShadowFilter({ offset: { x: Number.NaN, y: 0 } })).toThrow(/offset.x.*NaN/);
  expect(() => new DropShadowFilter({ offset: 4 })).toThrow(/offset.*4/);
  expect(() => new ColorMatrixFilter({ matrix: [1, 0, 0] })).toThrow(/20.*3/);
  expect(() => new MaskFilter({})).toThrow(/sprite.*undefined/);
  expect(() => new ShaderFilter({ shader: 'glsl' })).toThrow(/FragmentShader/);
});

test('a FilterEffect animates numbers, points and colours', async () => {
  const target = new DropShadowFilter({ sigma: 2, offset: { x: 0, y: 4 }, color: 'black' });
  const to = { sigma: 6, offset: { x: 10, y: -4 }, color: 'rgb(200 0 100 / 0)' };
  const { play } = await playing(new FilterEffect({ target, to, controller: { duration: 1 } }));
  play(0.5);
  const { sigma, offset, color } = target;
  for (const [i, value] of [sigma, offset.x, offset.y, color.r, color.b, color.a].entries())
    expect(value).toBeCloseTo([4, 5, 0, 100, 50, 0.5][i]);
  play(0.6);
  expect([target.sigma, target.offset.x, target.color]).toEqual([6, 10, new Color(200, 0, 100, 0)]);
});

test('effects on one setting add up, and an overshoot keeps to its limits', async () => {
  const target = new VignetteFilter({ radius: 0.5, strength: 0.5, softness: 0 });
  const { play } = await playing(
    new FilterEffect({ target, to: { radius: 0, strength: 1 }, controller: { duration: 1, curve: Curves.elasticOut } }),
    new FilterEffect({ target, by: { softness: 1 }, controller: { duration: 1 } }),
    new FilterEffect({ target, by: { softness: 2 }, controller: { duration: 0.5 } }),
  );
  play(1.1);
  expect([target.radius, target.strength]).toEqual([0, 1]);
  expect(target.softness).toBeCloseTo(3);
});

test('a FilterEffect names what it cannot animate', () => {
  const make = (options) => () =>
    new FilterEffect({ target: new GlowFilter(), controller: { duration: 1 }, ...options });
  expect(make({ to: { radius: 3 } })).toThrow(/radius of GlowFilter.*undefined/);
  expect(make({ to: { sigma: -3 } })).toThrow(/sigma.*-3/);
  expect(make({ by: { color: 'red' } })).toThrow(/needs "to"/);
  expect(make({ target: new Component(), to: {} })).toThrow(/ImageFilter/);
});

test('HueEffects share one filter, beside the game’s own, and take it away at 0', async () => {
  const { owner, play } = await playing(HueEffect.by(1, { duration: 1 }), HueEffect.by(0.5, { duration: 0.5 }));
  const shared = new ColorMatrixFilter({ grayscale: 0.5 });
  owner.imageFilters = [shared];
  play(1.1);
  expect(owner.imageFilters.length).toBe(2);
  expect(owner.imageFilters[0].hue).toBeCloseTo(1.5);
  expect(shared.hue).toBe(0);
  owner.add(HueEffect.to(0, { duration: 0.2 }));
  play(0.4);
  expect(owner.imageFilters).toEqual([shared]);
});

test('a GlowEffect’s glow stays, unless it comes back or another ends it', async () => {
  const { owner, play } = await playing(
    new GlowEffect({ strength: 8, controller: { duration: 0.5, alternate: true } }),
  );
  play(0.25);
  expect(owner.imageFilters[0].sigma).toBeCloseTo(4);
  play(1);
  expect(owner.imageFilters).toEqual([]);
  owner.add(new GlowEffect({ strength: 5, color: 'gold', controller: { duration: 0.2 } }));
  play(0.5);
  expect(owner.imageFilters[0]).toMatchObject({ sigma: 5, color: Color.from('gold') });
  owner.add(new GlowEffect({ strength: 0, controller: { duration: 0.2 } }));
  play(0.5);
  expect(owner.imageFilters).toEqual([]);
});
