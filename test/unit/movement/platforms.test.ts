import { Anchor, CollisionDetection, MoveEffect, PositionComponent, SolidBody } from 'flamelet';
import { describe, expect, test } from 'vitest';
import { block, Hero, play, v } from '../../support/bodies.js';

function moving(solid, velocity) {
  return Object.assign(solid, { velocity, update: (dt) => void solid.position.addScaled(solid.velocity, dt) });
}

describe('a one-way platform', () => {
  test('lets a jump through and catches its fall, and never lifts one that falls short', async () => {
    for (const [speed, end] of [
      [-400, 34],
      [-280, 84],
    ]) {
      const hero = new Hero(0, 84, { pull: 900 });
      const { run } = await play(hero, block(-50, 50, 100, 8, { oneWay: true }), block(-50, 100, 100, 8));
      hero.velocity.y = speed;
      run(2, 60, () => expect(hero.touches).toMatch(/^(floor)?$/));
      expect(hero.y).toBe(end);
    }
  });

  test('has no sides, stops any fall, and can be dropped through, one at a time', async () => {
    const [walker, faller] = [new Hero(-90, 45, { run: 200 }), new Hero(0, -900, { dive: 1e6 })];
    const shelves = [50, 60].map((y) => block(-50, y, 100, 1, { oneWay: true }));
    const { run } = await play(walker, faller, ...shelves, block(-50, 100, 100, 8));
    run(1);
    expect([Math.round(walker.x), faller.y]).toEqual([110, 34]);
    for (const y of [44, 84, 84]) {
      faller.body.dropThrough();
      run(0.2);
      expect([faller.y, faller.touches]).toEqual([y, 'floor']);
    }
  });

  test('stops a ray only from above, while a plain solid stops any', async () => {
    const [shelf, wall] = [block(0, 50, 100, 8, { oneWay: true }), block(200, 0, 9, 99)];
    const detection = CollisionDetection.of((await play(shelf, wall)).game);
    const cast = (x, y, dx, dy, options) => detection.raycast({ origin: v(x, y), direction: v(dx, dy) }, options);
    expect([cast(9, 0, 0, 1).distance, cast(9, 50, 0, 1).distance, cast(-9, 54, 1, 0).distance]).toEqual([50, 0, 209]);
    expect([cast(9, 99, 0, -1), cast(9, 54, 0, 1), cast(9, 0, 0, 1, { ignoreHitboxes: shelf.children })]).toEqual([
      null,
      null,
      null,
    ]);
    expect(cast(0, 9, 1, 0).hitbox.hitboxParent).toBe(wall);
    wall.x = 150;
    detection.refresh();
    expect(cast(0, 9, 1, 0).distance).toBe(150);
  });
});

describe.each([
  ['before', -1],
  ['after', 1],
])('a platform that updates %s the body', (_order, priority) => {
  const platform = (velocity, solid = {}) => moving(block(0, 0, 100, 8, solid, { priority }), velocity);

  test.each([
    [120, 0],
    [0, -300],
    [0, 600],
    [-90, 90],
  ])('carries it at (%d, %d), with no gap in any frame', async (x, y) => {
    for (const oneWay of [false, true]) {
      const [hero, lift] = [new Hero(10, -16, { pull: 900 }), platform(v(0), { oneWay })];
      const { run, step } = await play(hero, lift);
      run(0.1);
      lift.velocity.setValues(x, y);
      hero.run = 20;
      for (let i = 0, time = 0; i < 60; i++) {
        const dt = 1 / [30, 144, 60][i % 3];
        step(dt);
        time += dt;
        expect(hero.position.minus(lift.position).distanceTo(v(10 + 20 * time, -16))).toBeLessThan(1e-6);
        expect([hero.touches, hero.velocity]).toEqual(['floor', v(20, 0)]);
      }
    }
  });

  test('carries a body that starts on it from the first frame', async () => {
    const hero = new Hero(10, -16, { pull: 900 });
    (await play(hero, platform(v(60, 120)))).run(1);
    expect(hero.position.distanceTo(v(70, 104))).toBeLessThan(1e-6);
  });

  test('carries it before a camera follows it', async () => {
    const hero = new Hero(10, -16, { pull: 900 });
    const { game, run } = await play(hero, platform(v(60, 0)));
    game.camera.follow(hero);
    run(0.2, 60, () => expect(game.camera.viewfinder.position).toEqual(hero.position));
  });

  test('picks up a body from below, and pushes one aside, however thin and fast it is', async () => {
    const [lifted, pushed] = [new Hero(10, -100), new Hero(500, 10)];
    const pusher = moving(block(300, 0, 1, 99, {}, { priority }), v(3000, 0));
    const lift = platform(v(0, -3000), { oneWay: true });
    (await play(lifted, pushed, lift, pusher)).run(0.5);
    expect(lifted.position.distanceTo(v(10, lift.y - 16))).toBeLessThan(1e-6);
    expect(pushed.position.distanceTo(v(pusher.x + 1, 10))).toBeLessThan(1e-6);
  });

  test('does not carry it through a wall, and leaves it on a ledge that it passes', async () => {
    const [scraped, left] = [new Hero(80, -16, { pull: 900 }), new Hero(590, -16, { pull: 900 })];
    const lift = moving(block(500, 0, 100, 8, {}, { priority }), v(0, 50));
    const { run } = await play(scraped, left, lift, platform(v(60, 0)), block(110, -50, 1, 49), block(600, 20, 50, 8));
    run(1);
    expect([scraped.position, left.position]).toEqual([v(94, -16), v(590, 4)]);
  });

  test('crushes it against a thin floor, and never through it', async () => {
    const hero = new Hero(40, 34, { pull: 900 });
    const { run } = await play(hero, platform(v(0, 60)), block(-500, 50, 1000, 1));
    let crushedAt = 0;
    run(0.68, 60, (time) => {
      if (hero.body.isCrushed) crushedAt ||= time;
      expect(hero.y).toBeLessThanOrEqual(34);
    });
    expect(crushedAt).toBeCloseTo(26 / 60, 1);
  });

  test.each([
    ['addVelocity', 60, [30, -240]],
    ['addVelocity', -600, [30, -900]],
    ['addUpwardVelocity', 60, [30, -300]],
    ['doNothing', 60, [0, -300]],
  ])('gives a jump its speed as %s says, when that is %d down', async (platformOnLeave, speed, expected) => {
    const [hero, lift] = [new Hero(10, -16, { dive: 1, body: { platformOnLeave } }), platform(v(0))];
    const { run } = await play(hero, lift);
    run(0.1);
    lift.velocity.setValues(30, speed);
    run(0.1);
    hero.dive = null;
    hero.velocity.y = -300;
    run(0.1);
    expect([hero.touches, Math.round(hero.velocity.x), Math.round(hero.velocity.y)]).toEqual(['', ...expected]);
  });
});

test('an effect moves a platform too, and a flip or a jump of it throws nobody', async () => {
  const [hero, raft] = [new Hero(-40, -16, { pull: 900 }), block(0, 0, 100, 8, {}, { anchor: Anchor.topCenter })];
  const { run } = await play(hero, raft);
  run(0.1);
  raft.add(MoveEffect.by(v(50, 20), { duration: 0.5 }));
  run(0.6);
  raft.flipHorizontally();
  run(0.1);
  expect(hero.position.distanceTo(v(10, 4))).toBeLessThan(1e-6);
  raft.x = 900;
  run(0.1);
  expect([Math.round(hero.x), hero.touches]).toEqual([10, '']);
});

test.each([false, true])('a seesaw lifts and lowers the bodies on it (oneWay: %s)', async (oneWay) => {
  const heroes = [-68, 52].map((x) => new Hero(x, -16, { pull: 900 }));
  const plank = block(0, 0, 200, 8, { oneWay }, { anchor: Anchor.topCenter, priority: 1 });
  const { run } = await play(...heroes, plank);
  run(0.1);
  plank.update = (dt) => {
    plank.angle += 0.4 * dt;
  };
  run(1, 60, () => {
    for (const hero of heroes) {
      expect(hero.touches).toBe('floor');
      expect(hero.y + 16).toBeCloseTo(hero.x * Math.tan(plank.angle), 5);
    }
  });
  expect(Math.abs(heroes[1].x + 8 - 60 * Math.cos(0.4))).toBeLessThan(3);
});

test('a body on the deck of a ship that is its ancestor is carried once', async () => {
  const hero = new Hero(10, -16, { run: 30, pull: 900 });
  const ship = new PositionComponent({
    children: [hero, block(0, 0, 100, 8), block(0, -50, 9, 50), block(76, -50, 9, 50)],
  });
  const { run } = await play(new Hero(900, 0), moving(ship, v(700, -400)));
  run(2, 60, (time) => expect(hero.position.distanceTo(v(Math.min(60, 10 + 30 * time), -16))).toBeLessThan(1e-6));
});

test('bodies that are solid too stack, carry each other and do not overlap', async () => {
  const crate = (x, y, run) => new Hero(x, y, { pull: 900, run, children: [new SolidBody()] });
  const [top, bottom, other] = [crate(0, -40, 0), crate(0, -16, 0), crate(100, -16, 0)];
  const { run } = await play(top, bottom, other, block(-99, 0, 400, 8));
  run(0.5);
  [bottom.run, other.run] = [70, -70];
  run(1, 60, () => {
    expect(other.x - bottom.x).toBeGreaterThan(16 - 1e-6);
    expect(top.position.distanceTo(v(bottom.x, -32))).toBeLessThan(1e-6);
  });
  expect([other.x - bottom.x, other.touches]).toEqual([expect.closeTo(16, 6), 'floor wall']);
});

test('a world that is removed and added again, and a body that removes itself, go on working', async () => {
  const [hero, leaver] = [new Hero(0, 0, { pull: 900 }), new Hero(0, 0)];
  const { game, run } = await play(hero, leaver, block(0, 50, 99, 9));
  leaver.update = (dt) => leaver.removeFromParent() ?? leaver.body.moveAndSlide(v(9), dt);
  run(0.1);
  const { world } = game;
  world.removeFromParent();
  run(0.1);
  game.add(world);
  run(1);
  expect([hero.y, hero.touches]).toEqual([34, 'floor']);
});
