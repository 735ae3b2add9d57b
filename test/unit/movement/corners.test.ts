import { KinematicBody, Random } from 'flamelet';
import { expect, test } from 'vitest';
import { block, Hero, play, polygon, v } from '../../support/bodies.js';

const body = { gravity: 900, cornerCorrection: 4 };

/** Jumps from y = 100 under a ceiling at 80. Gives its x and its height at the top of a free jump, 50 high. */
async function jump(x, solids, { run = 0, rate = 60, options = body } = {}) {
  const hero = new Hero(x, 100, { body: options, run });
  const game = await play(hero, ...solids);
  let bumped = false;
  hero.velocity.y = -300;
  game.run(1 / 3, rate, () => (bumped ||= hero.body.isOnCeiling));
  return [+hero.x.toFixed(3), bumped ? 'bumped' : +(100 - hero.y).toFixed(3)];
}
const ceiling = () => [block(0, 60, 16, 20), block(16, 60, 16, 20)];

test.each([30, 60, 144])('a jump that clips a corner goes past it by the least shift, at %d Hz', async (rate) => {
  expect(await jump(29, ceiling(), { rate })).toEqual([32, 50]);
  expect(await jump(-12, ceiling(), { rate })).toEqual([-16, 50]);
});

test('it bumps when it is further under, under a joint, or has no correction', async () => {
  expect(await jump(27.9, ceiling())).toEqual([27.9, 'bumped']);
  expect(await jump(14, ceiling())).toEqual([14, 'bumped']);
  expect(await jump(31, ceiling(), { options: { gravity: 900, cornerCorrection: 0 } })).toEqual([31, 'bumped']);
});

test('it is not shifted against the way that it is going', async () => {
  expect(await jump(30, ceiling(), { run: -3 })).toEqual([29, 'bumped']);
  expect((await jump(30, ceiling(), { run: 3 }))[1]).toBe(50);
});

test('it enters a gap that it fits, and is not pushed into a wall by one that it does not', async () => {
  expect(await jump(29, [...ceiling(), block(49, 0, 9, 200)])).toEqual([32, 50]);
  expect(await jump(29, [...ceiling(), block(47, 0, 9, 200)])).toEqual([29, 'bumped']);
});

test('a sloping ceiling has no corner, and is met as without correction', async () => {
  const slope = () => [polygon(-100, 0, 100, 0, 100, 60, -100, 100)];
  expect(await jump(0, slope())).toEqual(await jump(0, slope(), { options: { gravity: 900, cornerCorrection: 0 } }));
});

test('it follows upDirection', async () => {
  const hero = new Hero(100, 29, { body: { ...body, upDirection: v(-1, 0) } });
  const { run } = await play(hero, block(60, 0, 20, 32));
  hero.velocity.x = -300;
  run(1 / 3);
  expect([hero.x, hero.y]).toEqual([expect.closeTo(50, 3), expect.closeTo(32, 3)]);
});

test.each([
  ['falls 3 short of a ledge gets onto it, at full speed', 3, 20, [], 'floor', 120],
  ['falls 5 short does not', 5, 20, [], 'wall', 0],
  ['is still rising is left to rise', 3, -60, [], 'wall', 0],
  ['would not fit above it does not', 3, 20, [block(16.1, 60, 50, 25)], 'wall', 0],
])('a body that %s', async (_name, short, fall, more, touches, speed) => {
  const hero = new Hero(0, 84 + short, { body });
  const { run } = await play(hero, block(16.1, 100, 50, 50), ...more);
  hero.velocity.setValues(120, fall);
  run(1 / 60);
  expect([hero.touches, hero.velocity.x]).toEqual([touches, speed]);
});

test('on the floor it climbs no more than stepHeight', async () => {
  const hero = new Hero(0, 84, { body, run: 100 });
  (await play(hero, block(-50, 100, 200, 9), block(30, 97, 20, 3))).run(1);
  expect(hero.position).toEqual(v(14, 84));
});

test('jumping at random among blocks never puts it inside one', async () => {
  const random = new Random(7);
  const blocks = Array.from({ length: 40 }, () => block(random.between(0, 400), random.between(0, 260), 24, 9));
  const room = [block(-20, -99, 20, 420), block(424, -99, 20, 420), block(0, 300, 424, 20)];
  const hero = new Hero(200, 284, { body });
  const { run } = await play(hero, ...room, ...blocks);
  const depthIn = ({ x, y, width, height }) =>
    Math.min(hero.x + 16 - x, x + width - hero.x, hero.y + 16 - y, y + height - hero.y);
  let deepest = 0;
  run(60, 60, () => {
    if (random.nextDouble() < 0.05) hero.run = random.pick([-150, 0, 150]);
    if (hero.body.isOnFloor) hero.velocity.y = -random.between(100, 450);
    deepest = Math.max(deepest, ...[...room, ...blocks].map(depthIn));
  });
  expect(deepest).toBeLessThan(1e-6);
});

test('a negative correction is refused', () => {
  expect(() => new KinematicBody({ cornerCorrection: -1 })).toThrow(/cornerCorrection.*-1/);
});
