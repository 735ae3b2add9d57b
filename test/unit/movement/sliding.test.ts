import {
  Anchor,
  CircleComponent,
  KinematicBody,
  PositionComponent,
  Random,
  RectangleHitbox,
  SolidBody,
} from 'flamelet';
import { describe, expect, test } from 'vitest';
import { block, Hero, play, polygon, v } from '../../support/bodies.js';

const row = (count, x, y, dx, dy) => Array.from({ length: count }, (_, i) => block(x + i * dx, y + i * dy, 16, 16));
const near = ({ x, y }, digits = 6) => [+x.toFixed(digits) + 0, +y.toFixed(digits) + 0];

test('a body lands exactly on a floor, stays there, and stops at a wall and a ceiling', async () => {
  const hero = new Hero(0.3, 0.7, { pull: 900 });
  const [floor, wall, ceiling] = [block(-50, 100, 200, 10), block(60, 0, 10, 100), block(30, 50, 30, 10)];
  const { run } = await play(hero, floor, wall, ceiling);
  run(0.1);
  expect(hero.touches).toBe('');
  run(1);
  expect([hero.position, hero.velocity, hero.touches]).toEqual([v(0.3, 84), v(0), 'floor']);
  hero.run = 130;
  run(1);
  expect([hero.position, hero.velocity, hero.touches]).toEqual([v(44, 84), v(0), 'floor wall']);
  expect([hero.body.floorNormal, hero.body.wallNormal]).toEqual([v(0, -1), v(-1, 0)]);
  expect(hero.body.floor === floor && hero.body.wall === wall).toBe(true);
  hero.velocity.y = -3000;
  run(1 / 60);
  expect([hero.position, hero.velocity, hero.touches]).toEqual([v(44, 60), v(0), 'wall ceiling']);
  expect(hero.body.ceiling).toBe(ceiling);
});

test('a tick of no time, and a move with no velocity, keep it on the floor', async () => {
  const hero = new Hero(0, 80, { pull: 900 });
  const { run, step } = await play(hero, block(0, 100, 99, 9));
  run(0.5);
  step(0);
  hero.pull = 0;
  run(0.1);
  expect(hero.touches).toBe('floor');
});

test.each([1e3, 1e6, 1e12])('nothing tunnels at %d units a second, even through a line', async (speed) => {
  for (const [dx, dy, end] of [
    [1, 0, [484, 0]],
    [-1, 0, [-500, 0]],
    [0, 1, [0, 484]],
    [-1, -1, [-500, -500]],
  ]) {
    const hero = new Hero(0, 0, { run: dx * speed, dive: dy * speed });
    const lines = [-500, 500].flatMap((at) => [block(at, -500, 0, 1000), block(-500, at, 1000, 0)]);
    (await play(hero, ...lines)).run(1, 10);
    expect(near(hero.position, 4)).toEqual(end);
  }
});

describe.each([30, 60, 144])('at %d frames a second', (rate) => {
  test.each([
    ['floor', [0, 16, 16, 0], [240, 50], [240, 0]],
    ['floor, leftwards', [0, 16, -16, 0], [-240, 50], [-240, 0]],
    ['ceiling', [0, -16, 16, 0], [240, -50], [240, 0]],
    ['wall, going down', [16, 0, 0, 16], [50, 240], [0, 240]],
    ['wall, going up', [-16, 0, 0, -16], [-50, -240], [0, -240]],
  ])('the joints of a %s catch nothing', async (name, tiles, [run, dive], end) => {
    for (const motionMode of ['grounded', 'floating']) {
      for (const order of [(all) => all, (all) => all.reverse()]) {
        const hero = new Hero(0, 0, { run, dive, body: { motionMode } });
        const expected = motionMode === 'floating' ? 'wall' : name.split(',')[0];
        (await play(hero, ...order(row(20, ...tiles)))).run(1, rate, () => expect(hero.touches).toBe(expected));
        expect(near(hero.position)).toEqual(end);
      }
    }
  });

  const hill = () => [polygon(100, 100, 200, 0, 200, 100), block(200, 0, 50, 100), polygon(250, 0, 450, 100, 250, 100)];
  const concaveHill = () => [polygon(-99, 100, 100, 100, 200, 0, 250, 0, 450, 100, 999, 100, 999, 150, -99, 150)];

  test.each([
    [200, hill],
    [-200, hill],
    [1200, hill],
    [200, concaveHill],
  ])('a hill is crossed at %d units a second with no hop', async (speed, create) => {
    const start = speed > 0 ? 0 : 600;
    const hero = new Hero(start, 84, { run: speed, pull: 900 });
    const ground = (x) => Math.max(0, Math.min(100, x < 200 ? 200 - (x + 16) : (x - 250) / 2));
    const { run } = await play(hero, block(-99, 100, 999, 9), ...create());
    run(600 / Math.abs(speed), rate, (time) => {
      expect([hero.touches, hero.velocity.y]).toEqual(['floor', 0]);
      expect(hero.x).toBeCloseTo(start + speed * time, 3);
      expect(hero.y + 16).toBeCloseTo(ground(hero.x), 3);
    });
  });

  test.each([0.1, -0.5, Math.PI / 4])('a body at rest on a slope of %d radians never slides', async (angle) => {
    const hero = new Hero(-8, -60, { pull: 900 });
    const { run } = await play(hero, block(0, 0, 400, 10, {}, { angle, anchor: Anchor.topCenter }));
    run(3, rate);
    expect([hero.x, hero.velocity, hero.touches]).toEqual([-8, v(0), 'floor']);
    expect(hero.y).toBeCloseTo(-16 - 8 * Math.abs(Math.tan(angle)), 6);
    expect(near(hero.body.floorNormal)).toEqual(near(v(0, -1).rotate(angle)));
  });

  test.each([1, -1])('a body slides down a steep slope of many pieces as fast as it falls (side %d)', async (side) => {
    const pieces = Array.from({ length: 40 }, (_, i) =>
      polygon(side * 8 * i, 16 * i, side * 8 * (i + 1), 16 * (i + 1), side * 8 * i, 16 * (i + 1)),
    );
    const hero = new Hero(side * 12 - 8, -16, { run: 0, body: { gravity: 900 } });
    (await play(hero, ...pieces)).run(1, rate);
    expect([hero.y + 16, hero.touches]).toEqual([expect.closeTo(450, 3), 'wall']);
  });

  test('a steep slope is a wall: it cannot be climbed, and a body slides off it', async () => {
    const [walker, faller] = [new Hero(0, 84, { run: 200, pull: 900 }), new Hero(120, -30, { run: 200, pull: 900 })];
    const { run } = await play(walker, faller, block(0, 100, 300, 9), polygon(100, 100, 160, -100, 160, 100));
    run(2, rate);
    for (const hero of [walker, faller]) expect([near(hero.position), hero.touches]).toEqual([[84, 84], 'floor wall']);
  });
});

describe('the path is the same at 30 and at 144 frames a second', () => {
  async function paths(create, seconds) {
    const found = [];
    for (const rate of [30, 144]) {
      const [hero, ...level] = create();
      const { run } = await play(hero, ...level);
      found.push(Array.from({ length: seconds * 6 }, () => run(1 / 6, rate) ?? hero.position.clone()));
    }
    return Math.max(...found[0].map((point, i) => point.distanceTo(found[1][i])));
  }

  test('for a jump, which has the height that arithmetic says', async () => {
    const hero = new Hero(0, 0, { body: { gravity: 900 } });
    const { run } = await play(hero);
    hero.velocity.y = -300;
    run(1 / 3, 30);
    expect([near(hero.position), near(hero.velocity)]).toEqual([
      [0, -50],
      [0, 0],
    ]);
  });

  test('over a ramp, off a ledge, down a wall and along the floor below', async () => {
    const level = () => [
      new Hero(0, 84, { run: 170, body: { gravity: 900 } }),
      block(0, 100, 200, 9),
      polygon(50, 100, 150, 60, 150, 100),
      ...row(10, 230, 60, 0, 16),
      block(0, 300, 900, 9),
    ];
    expect(await paths(level, 3)).toBeLessThan(0.5);
  });

  test('from above, along a wall and round its end', async () => {
    const level = () => [
      new Hero(0, 0, { run: 97, dive: 61, body: { motionMode: 'floating' } }),
      ...row(4, 40, 0, 0, 16),
    ];
    expect(await paths(level, 3)).toBeLessThan(1e-3);
  });
});

test('a body falls from a ledge, and takes a step down only within floorSnapLength', async () => {
  for (const floorSnapLength of [1, 4]) {
    const hero = new Hero(0, -16, { run: 300, pull: 900, body: { floorSnapLength } });
    const seen = new Set();
    (await play(hero, block(0, 0, 50, 9), block(50, 4, 900, 9))).run(1, 60, () => seen.add(hero.touches));
    expect([hero.y, seen.has('')]).toEqual([-12, floorSnapLength < 4]);
  }
});

test.each([1, -1])('a body walks over uneven joints, and up stairs only within stepHeight (side %d)', async (side) => {
  const slab = (x, y) => block(side * x - 8, y, 16, 40);
  const uneven = () => Array.from({ length: 7 }, (_, i) => slab(16 * i, i % 2 ? 0.07 : 0));
  for (const [body, roof, end, touches] of [
    [{}, -99, [96, -16], 'floor wall'],
    [{ stepHeight: 6 }, -99, [150, -34], 'floor'],
    [{ stepHeight: 6 }, -25, [112, -22], 'floor wall'],
  ]) {
    const hero = new Hero(-8, -16, { run: side * 150, pull: 900, body });
    const stairs = [slab(112, -6), slab(128, -12), slab(144, -18), block(-200, roof - 4, 400, 4)];
    (await play(hero, ...uneven(), ...stairs)).run(1, 30, () => expect(hero.body.isOnFloor).toBe(true));
    expect([near(v(side * hero.center.x, hero.y), 2), hero.touches]).toEqual([end, touches]);
  }
});

test('a jump leaves a slope, and a body stands where two steep sides meet', async () => {
  const [jumper, wedged] = [new Hero(50, 0, { run: 100, pull: 900 }), new Hero(495, -50, { pull: 900 })];
  const sides = [polygon(450, 0, 500, 100, 450, 100), polygon(550, 0, 550, 100, 500, 100)];
  const { run } = await play(jumper, wedged, polygon(0, 100, 400, -100, 400, 100), ...sides);
  run(1);
  jumper.velocity.y = -300;
  run(0.2, 60, () => expect([jumper.touches, wedged.body.isOnFloor]).toEqual(['', true]));
  expect(near(wedged.position)).toEqual([492, 68]);
});

test('from above, a body slides along a slanted wall, rounds a pillar, rests in a corner and finds a tight door', async () => {
  const floating = (x, y, run, dive) => new Hero(x, y, { run, dive, body: { motionMode: 'floating' } });
  const heroes = [
    floating(84, -16, 100, 0),
    floating(500, 0, 100, 10),
    floating(0, 520, 90, 90),
    floating(0, 985, 90, 0),
  ];
  const pillar = new CircleComponent({ position: v(50, 990), radius: 30, children: [new SolidBody()] });
  const corner = [polygon(500, -100, 600, 0, 600, -100), polygon(500, 100, 600, 100, 600, 0)];
  const door = [...row(3, 16, 500, 0, 16), ...row(3, 16, 564, 0, 16), block(32, 564, 300, 16)];
  (await play(...heroes, pillar, ...corner, ...door, polygon(0, 100, 300, -200, 300, 100))).run(2);
  expect(heroes.slice(0, 3).map(({ position }) => near(position, 3))).toEqual([
    [184, -116],
    [576, -8],
    [152, 548],
  ]);
  expect(heroes[3].x).toBeGreaterThan(110);
});

test.each([0, 1, 2, 3, 4, 5, 6, 7])(
  'from above, the joints of a slanted wall catch nothing (turn %d)',
  async (turn) => {
    const place = (x, y) => v(x, turn & 4 ? -y : y).rotate((turn * Math.PI) / 2);
    const pieces = Array.from({ length: 30 }, (_, i) => {
      const corners = [place(16 * i, 8 * i), place(16 * i + 16, 8 * i + 8), place(16 * i, 8 * i + 8)];
      return polygon(...corners.flatMap(({ x, y }) => [Math.round(x), Math.round(y)]));
    });
    const [start, { x, y }] = [place(24, 0), place(0, 100)];
    const hero = new Hero(start.x, start.y, {
      anchor: Anchor.center,
      run: x,
      dive: y,
      body: { motionMode: 'floating' },
    });
    (await play(hero, ...pieces)).run(4, 30);
    expect(near(hero.position, 3)).toEqual(near(place(184, 80)));
  },
);

test('a body that meets a ledge corner to corner lands on it', async () => {
  const hero = new Hero(-32, -32, { run: 160, dive: 160 });
  (await play(hero, block(0, 0, 99, 99))).run(0.2, 10);
  expect([hero.position, hero.touches]).toEqual([v(0, -16), 'floor']);
});

test('a body with no size does not slip through a joint, and any object will do as a velocity', async () => {
  const hero = new Hero(16, -50, { size: v(0) });
  await play(hero, ...row(2, 0, 0, 16, 0));
  const velocity = { x: 0, y: 100 };
  hero.body.moveAndSlide(velocity, 1);
  expect([near(hero.position, 4), velocity]).toEqual([[16, 0], { x: 0, y: 0 }]);
});

test('gravity can point any way', async () => {
  const hero = new Hero(0, 0, { body: { upDirection: v(-3, 0), gravity: 900 } });
  (await play(hero, block(100, -50, 9, 100))).run(1);
  expect([hero.position, hero.touches]).toEqual([v(84, 0), 'floor']);
});

describe('wherever a body is in the tree', () => {
  test.each([
    ['centred', { anchor: Anchor.center }, {}],
    ['flipped', { scale: v(-1, 1), anchor: new Anchor(0.2, 1) }, {}],
    ['scaled', { scale: v(2, -0.5) }, {}],
    ['turned', { angle: 0.6, anchor: Anchor.center }, {}],
    ['in a scaled and flipped group', {}, { position: v(5, 7), scale: v(-2, 3) }],
    ['in a turned group', { anchor: Anchor.bottomRight }, { angle: 2, scale: v(1, 2) }],
    ['far from the origin', {}, { position: v(1e7, -1e7) }],
  ])('%s, it ends against the floor and the wall', async (_name, options, groupOptions) => {
    const hero = new Hero(0, 0, { ...options, run: 200, pull: 900 });
    const group = new PositionComponent({ ...groupOptions, children: [hero] });
    const level = new PositionComponent({ position: group.position, scale: v(-2, 2) });
    level.addAll([block(-200, 50, 400, 5), block(-100, -50, 9, 100)]);
    const { run } = await play(group, level);
    const start = hero.absoluteCenter;
    run(0.1);
    expect(hero.absoluteCenter.x - start.x).toBeCloseTo(20, 6);
    run(2);
    const { right, bottom } = hero.toAbsoluteRect();
    expect([near(v(right, bottom).sub(group.position), 5), hero.touches]).toEqual([[182, 100], 'floor wall']);
  });

  test('it may be smaller than its parent, and stay upright as that turns', async () => {
    const body = { size: v(4), position: v(8), anchor: Anchor.center, staysUpright: true };
    const hero = new Hero(0, 0, { body, anchor: Anchor.center, angle: 1, pull: 900 });
    (await play(hero, block(-50, 50, 100, 9))).run(1);
    expect(near(hero.position)).toEqual([0, 48]);
  });
});

describe('a body that starts inside a solid', () => {
  const mass = () => Array.from({ length: 7 }, (_, y) => row(12, 0, 16 * y, 16, 0)).flat();

  test.each([
    ['a floor', [20, -11], () => [block(0, 0, 99, 99)], [20, -16]],
    ['a floor, at a joint', [15, -5], mass, [15, -16]],
    ['a corner', [-2, -13], () => [...row(3, -16, 0, 16, 0), ...row(3, -16, -16, 0, -16)], [0, -16]],
    ['the depth of many tiles', [90, 30], mass, [90, -16]],
    ['a slope', [34, 40], () => [polygon(0, 100, 100, 0, 100, 100)], [34, 34]],
  ])('leaves %s by the shortest way, and gains no speed', async (_name, start, create, end) => {
    const hero = new Hero(...start);
    (await play(hero, ...create())).run(0.1);
    expect([near(hero.position), hero.velocity, hero.body.isCrushed]).toEqual([end, v(0), false]);
  });

  test('stays in a gap that is too low, and can walk out', async () => {
    const hero = new Hero(30, -16, { pull: 900 });
    const { run } = await play(hero, block(-200, 0, 400, 4), block(0, -18, 100, 4));
    run(1);
    expect([hero.position, hero.body.isCrushed]).toEqual([v(30, -16), true]);
    hero.run = -100;
    run(1);
    expect([hero.y, hero.x < -60, hero.body.isCrushed]).toEqual([-16, true, false]);
  });
});

test('solids can be switched off, filtered, resized and removed, and cause no collision callbacks', async () => {
  const floors = [20, 40, 60, 80, 100].map((y) => block(0, y, 50, 4));
  const hero = new Hero(20, 0, { pull: 900 });
  hero.add(new RectangleHitbox());
  hero.onCollisionStart = () => expect.unreachable();
  const { run } = await play(hero, ...floors);
  const changes = [
    () => {},
    () => (floors[0].firstChild().isEnabled = false),
    () => (hero.body.solidFilter = (solid) => solid !== floors[1]),
    () => (floors[2].width = 10),
    () => floors[3].removeFromParent(),
  ];
  for (const [i, change] of changes.entries()) {
    change();
    run(0.5);
    expect(hero.y).toBe(floors[i].y - 16);
  }
});

test('a body that is moved between ticks sees the solids that were moved meanwhile', async () => {
  const [hero, wall] = [new Hero(0, 0), block(500, 0, 9, 99)];
  await play(hero, wall);
  for (const x of [300, 100]) {
    [wall.x, hero.x] = [x, 0];
    hero.body.moveAndSlide(v(1000, 0), 1);
    expect(hero.x).toBe(x - 16);
  }
});

test.each(['grounded', 'floating'])(
  'random %s bodies never end in a solid or outside the room',
  async (motionMode) => {
    const random = new Random(5);
    const place = () => v(random.between(0, 300), random.between(60, 300));
    const rocks = Array.from({ length: 40 }, (_, i) => {
      const { x, y } = place();
      return i % 2
        ? block(x & ~15, y & ~15, 16, 32)
        : block(x, y, 60, i % 8, {}, { angle: random.nextInt(24) * (Math.PI / 12) });
    });
    const walls = [-1, 300].flatMap((at) => [block(at, -1, 1, 302), block(-1, at, 302, 1)]);
    const heroes = Array.from({ length: 16 }, (_, i) => {
      return new Hero(20 + 16 * i, 0, {
        size: v(4 + i),
        angle: i % 4 ? 0 : 0.3,
        body: { motionMode, gravity: i % 2 ? 900 : 0 },
      });
    });
    const { game, step } = await play(...heroes, ...rocks, ...walls);
    const corners = (box) => [v(0), v(1, 0), v(1), v(0, 1)].map((at) => box.positionOf(at.multiply(box.size)));
    const gap = (a, b) => {
      const axes = [a.angle, b.angle].flatMap((angle) => [v(1, 0).rotate(angle), v(0, 1).rotate(angle)]);
      const gaps = axes.map((axis) => {
        const [p, q] = [a, b].map((box) => corners(box).map((corner) => corner.dot(axis)));
        return Math.max(Math.min(...p) - Math.max(...q), Math.min(...q) - Math.max(...p));
      });
      return Math.max(...gaps);
    };
    let [deepest, contacts] = [0, 0];
    for (let tick = 0; tick < 250; tick++) {
      for (const hero of heroes) {
        if (random.nextInt(10) === 0)
          hero.velocity.setFrom(
            place()
              .sub(v(150))
              .scale(random.pick([0.01, 2, 50])),
          );
      }
      game.updateTree(random.pick([1 / 144, 1 / 30, 0.1]));
      for (const hero of heroes) {
        for (const rock of [...rocks, ...walls]) {
          if (rock.height > 99 || rock.width > 99 || rock.distance(hero) < 90)
            deepest = Math.min(deepest, gap(hero, rock));
        }
        expect(Math.max(Math.abs(hero.center.x - 150), Math.abs(hero.center.y - 150))).toBeLessThan(150);
        contacts += +(hero.touches !== '');
      }
    }
    step(0);
    expect([deepest > -2e-6, contacts > 500]).toEqual([true, true]);
  },
  30_000,
);

test('bad arguments throw at the call, with the value', async () => {
  const hero = new Hero(0, 0);
  await play(hero);
  expect(() => hero.body.moveAndSlide(v(NaN, 0), 1)).toThrow(/velocity.x.*NaN/);
  expect(() => hero.body.moveAndSlide(v(0))).toThrow(/dt.*undefined/);
  expect(() => hero.body.moveAndSlide(5, 1)).toThrow(/velocity must be.*5/);
  expect(() => new KinematicBody().moveAndSlide(v(0), 1)).toThrow(/not in a game/);
  expect(() => new KinematicBody({ floorMaxAngle: 45 })).toThrow(/radians.*45/);
  expect(() => new KinematicBody({ upDirection: v(0) })).toThrow(/upDirection.*0/);
  expect(() => new KinematicBody({ motionMode: 'top' })).toThrow(/"top"/);
  expect(() => new SolidBody({ vertices: [v(0), v(1)] })).toThrow(/vertices.*2/);
});
