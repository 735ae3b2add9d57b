import fc from 'fast-check';
import {
  Anchor,
  ButtonComponent,
  Circle,
  CircleHitbox,
  CollisionDetection,
  Component,
  FlameGame,
  KinematicBody,
  MoveEffect,
  PolygonHitbox,
  PositionComponent,
  Random,
  Rect,
  RectangleHitbox,
  Vector2,
} from 'flamelet';
import { mountGame } from 'flamelet/testing';
import { expect, test } from 'vitest';
import { nodeOf } from '../../../src/components/tree/node-access.js';

const v = (x, y = x) => new Vector2(x, y);
const TYPES = ['passive', 'passive', 'passive', 'active', 'inactive'];
const triangle = ({ x, y }) => [v(0), v(x, 1), v(3, y)];
const SHAPES = [
  (options) => new RectangleHitbox(options),
  (options) => new CircleHitbox(options),
  (options) => new RectangleHitbox({ ...options, anchor: Anchor.center }),
  (options) => new RectangleHitbox({ ...options, position: v(3, -2), size: v(9, 14) }),
  (options) => new CircleHitbox({ ...options, radius: 7 }),
  (options) => new PolygonHitbox({ ...options, vertices: triangle(v(15, 12)) }),
];
const round = (point) => [point.x, point.y].map((value) => Math.round(value * 1e6) + 0).join();

/** Changes to a hitbox or to any of its ancestors. */
const CHANGES = {
  x: (part, at) => Object.assign(part, { x: at.x }),
  y: (part, at) => Object.assign(part, { y: at.y }),
  position: (part, at) => Object.assign(part, { position: at }),
  positionInPlace: (part, at) => part.position.setFrom(at),
  size: (part, at) => Object.assign(part, { size: at }),
  sizeInPlace: (part, at) => part.size.setFrom(at),
  width: (part, at) => Object.assign(part, { width: at.x }),
  scale: (part, at) => Object.assign(part, { scale: v(at.x / 20 - 1.01, at.y / 20 - 1.01) }),
  scaleInPlace: (part) => part.scale.scale(-1.5),
  flip: (part) => part.flipHorizontally(),
  angle: (part, at) => Object.assign(part, { angle: at.x }),
  anchor: (part, at) => Object.assign(part, { anchor: new Anchor(at.x / 30, at.y / 30) }),
  effect: (part, at) => part.add(MoveEffect.by(at, { duration: 0.2 })),
  type: (part, at) => 'collisionType' in part && Object.assign(part, { collisionType: TYPES[Math.floor(at.x) % 5] }),
  hollow: (part) => 'isSolid' in part && Object.assign(part, { isSolid: !part.isSolid }),
  radius: (part, at) => 'radius' in part && Object.assign(part, { radius: at.x }),
  vertices: (part, at) => 'vertices' in part && Object.assign(part, { vertices: triangle(at) }),
  remove: (part) => part.removeFromParent(),
  toWorld: (part, _, { game }) => game.world.add(part),
  toGroup: (part, at, { groups }) => groups.includes(part) || groups[Math.floor(at.x) % 3].add(part),
  toHud: (part, _, { game }) => game.add(part),
  spawn: (_, at, { spawn }) => spawn(at),
};

/** Reading `position` makes a component one that is placed in every tick, which gives the results to compare with. */
async function field(seed, isPlain) {
  const random = new Random(seed);
  const game = new FlameGame();
  const point = (reach) => v(random.between(1, reach), random.between(1, reach));
  const [parts, log, due] = [[], [], { update: [], callback: [] }];
  const keep = (part) => {
    if (isPlain) part.position;
    parts.push(Object.assign(part, { id: parts.length }));
    return part;
  };
  const run = (changes) => {
    for (const change of changes.splice(0)) change();
  };
  const outer = game.world.add(keep(new PositionComponent({ position: point(9) })));
  const inner = outer.add(new Component()).add(keep(new PositionComponent({ scale: v(-1, 1), position: v(90, 0) })));
  const groups = [outer, inner, game.world.add(keep(new PositionComponent({ angle: 0.1 })))];
  const spawn = (position) => {
    const hitbox = keep(SHAPES[random.nextInt(SHAPES.length)]({ collisionType: TYPES[random.nextInt(5)] }));
    hitbox.onCollisionStart = (points, other) => log.push(`${hitbox.id} meets ${other.id} ${points.map(round).sort()}`);
    hitbox.onCollisionEnd = (other) => log.push(`${hitbox.id} leaves ${other.id}`);
    const holder = keep(new PositionComponent({ position, size: point(30), children: [hitbox] }));
    (groups[random.nextInt(4)] ?? game.world).add(holder);
  };
  for (let i = 0; i < 50; i++) spawn(point(100));
  game.world.add(Object.assign(new Component(), { update: () => run(due.update) }));
  const detection = CollisionDetection.of(game);
  const ask = () => {
    for (let i = 0; i < 6; i++) {
      const area = i % 2 ? new Circle(point(100), 15) : Rect.fromCenter(point(100), 40, 9);
      log.push(
        `area ${i}: ${detection
          .hitboxesIn(area)
          .map(({ id }) => id)
          .sort()}`,
      );
      const hit = detection.raycast({ origin: point(100), direction: point(3).sub(v(2)) });
      log.push(`ray ${i}: ${hit && round(hit.intersectionPoint)}`);
    }
  };
  return { ...(await mountGame(game)), parts, groups, spawn, log, due, run, ask, detection };
}

const change = fc.record({
  name: fc.constantFrom(...Object.keys(CHANGES)),
  part: fc.oneof(fc.nat(2), fc.nat(102), fc.nat(102), fc.nat(102), fc.nat(102)),
  when: fc.constantFrom('between', 'asked', 'update', 'callback'),
});

test('still hitboxes collide and answer as those placed in every tick do, whatever changes and when', async () => {
  let starts = 0;
  const ticks = fc.array(fc.array(change, { maxLength: 8 }), { minLength: 6, maxLength: 10 });
  const property = fc.asyncProperty(fc.integer({ min: 1, max: 1e9 }), ticks, async (seed, ticks) => {
    const logs = [];
    for (const isPlain of [false, true]) {
      const scene = await field(seed, isPlain);
      const { game, step, parts, log, due, run, ask, detection } = scene;
      const random = new Random(seed);
      // Far from the rest, a pair that always touches.
      const [bell] = [0, 1].map(() => game.world.add(new CircleHitbox({ radius: 1, position: v(-1e5) })));
      const late = [];
      bell.onCollision = () => {
        // A type that changes among the callbacks affects only those that follow, whose order is not promised.
        late.push(...due.callback.filter(({ isType }) => isType));
        run(due.callback.splice(0).filter(({ isType }) => !isType));
        ask();
      };
      const seen = [];
      for (const changes of [[], ...ticks]) {
        for (const { name, part, when } of changes) {
          const at = v(random.between(1, 60), random.between(1, 60));
          const apply = () => CHANGES[name](parts[part], at, scene);
          if (when in due) due[when].push(Object.assign(apply, { isType: name === 'type' || name === 'hollow' }));
          else apply();
          if (when !== 'asked') continue;
          detection.refresh();
          ask();
        }
        step(0.1);
        run(late);
        ask();
        seen.push(log.splice(0).sort());
      }
      logs.push(seen);
    }
    expect(logs[0]).toEqual(logs[1]);
    starts += logs[0].flat().filter((line) => line.includes('meets')).length;
  });
  await fc.assert(property, { seed: 1, numRuns: 60 });
  expect(starts).toBeGreaterThan(3000);
}, 60_000);

test('an upright box meets what the same box as a polygon meets, at the same points', async () => {
  const whole = (min, max) => fc.record({ x: fc.integer({ min, max }), y: fc.integer({ min, max }) });
  const box = fc.record({ position: whole(0, 8), size: whole(0, 5), scale: whole(-2, 2), isSolid: fc.boolean() });
  const vertices = Rect.fromLTWH(0, 0, 1, 1).corners;
  let starts = 0;
  const property = fc.asyncProperty(fc.array(box, { minLength: 8 }), async (boxes) => {
    const logs = [[], []];
    for (const log of logs) {
      const game = new FlameGame();
      for (const [id, { isSolid, ...place }] of boxes.entries()) {
        const { size } = place;
        const hitbox =
          log === logs[0] ? new RectangleHitbox({ isSolid }) : new PolygonHitbox({ vertices, size, isSolid });
        const onCollisionStart = (points, other) => log.push(`${id} ${other.id} ${points.map(round)}`);
        game.world.add(
          Object.assign(new PositionComponent({ ...place, children: [hitbox] }), { id, onCollisionStart }),
        );
      }
      (await mountGame(game)).step(0);
    }
    expect(logs[0]).toEqual(logs[1]);
    starts += logs[0].length;
  });
  await fc.assert(property, { seed: 2, numRuns: 100 });
  expect(starts).toBeGreaterThan(500);
}, 60_000);

const wall = (position, hitbox = new RectangleHitbox({ collisionType: 'passive' })) =>
  new PositionComponent({ position, size: v(10), children: [hitbox] });

test('ticks and queries do not read the places of still hitboxes, also while others come and go', async () => {
  const game = new FlameGame();
  const shapeOf = (i) => SHAPES[i % SHAPES.length]({ collisionType: 'passive' });
  const walls = Array.from({ length: 300 }, (_, i) => game.world.add(wall(v(40 * i, 0), shapeOf(i))));
  const bullet = game.world.add(new CircleHitbox({ radius: 4, position: v(0, 1) }));
  const { step } = await mountGame(game);
  step(0);
  // Drawing reads them.
  game.world.isVisible = game.camera.isVisible = false;
  let reads = 0;
  for (const node of walls.map(nodeOf)) {
    const { position } = node;
    Object.defineProperty(node, 'position', { get: () => ++reads && position });
  }
  for (let i = 1; i < 30; i++) {
    walls[i - 1].removeFromParent();
    game.world.add(wall(v(40 * i, 100)));
    bullet.x = 40 * i;
    step(0);
    expect(bullet.activeCollisions).toEqual(walls[i].children);
    expect(CollisionDetection.of(game).hitboxesIn(Rect.fromLTWH(0, 95, 2000, 9))).toHaveLength(i);
  }
  expect(reads).toBe(0);
});

test('still hitboxes are all found while more and larger ones join them', async () => {
  const game = new FlameGame();
  const { step } = await mountGame(game);
  const detection = CollisionDetection.of(game);
  for (let count = 1; count <= 70; count++) {
    const size = v(17 + 4 * Math.floor(count / 10), 17 + 4 * Math.floor(count / 7));
    game.world.add(new RectangleHitbox({ position: v(100 * count), size, collisionType: 'passive' }));
    step(0);
    const found = Array.from({ length: count }, (_, i) => detection.hitboxesAt(v(100 * i + 105)).length);
    expect(found).toEqual(Array(count).fill(1));
  }
});

test('a passive hitbox follows a parent that a body moves', async () => {
  const game = new FlameGame();
  const crate = game.world.add(wall(v(0)));
  const body = crate.add(new KinematicBody({ collisionType: 'passive' }));
  const { step } = await mountGame(game);
  step(0);
  body.moveAndSlide(v(1000, 0), 0.1);
  step(0);
  expect(CollisionDetection.of(game).hitboxesAt(v(105, 5))).toHaveLength(2);
});

test('a passive hitbox follows a parent that keeps a margin', async () => {
  const game = new FlameGame();
  const hitbox = new RectangleHitbox({ collisionType: 'passive' });
  const panel = game.add(new ButtonComponent({ margin: { right: 0 }, size: v(10), children: [hitbox] }));
  const { step, resize } = await mountGame(game);
  step(0);
  resize(v(110));
  step(0);
  expect(CollisionDetection.of(panel).hitboxesAt(v(105, 5))).toHaveLength(1);
});

test('a hitbox that is asked about while it mounts follows its parent', async () => {
  const game = new FlameGame();
  const detection = CollisionDetection.of(game);
  const hitbox = new RectangleHitbox({ collisionType: 'passive' });
  const found = [];
  hitbox.onMount = () => {
    found.push(...detection.hitboxesAt(v(5)));
    hitbox.hitboxParent.x = 100;
  };
  game.world.add(wall(v(0), hitbox));
  (await mountGame(game)).step(0);
  expect([...found, ...detection.hitboxesAt(v(105, 5))]).toEqual([hitbox, hitbox]);
});

test('a hitbox inside another follows the size that the outer one takes', async () => {
  const game = new FlameGame();
  const inner = new RectangleHitbox({ collisionType: 'passive' });
  const outer = new RectangleHitbox({ collisionType: 'inactive', children: [inner] });
  const holder = game.world.add(new PositionComponent({ children: [outer] }));
  inner.onMount = () => {
    holder.size = v(50);
  };
  const { step } = await mountGame(game);
  step(0);
  outer.collisionType = 'passive';
  step(0);
  expect(CollisionDetection.of(game).hitboxesAt(v(40))).toHaveLength(2);
});

test('a hitbox that covers a moving parent reports the size that the parent is given', async () => {
  const game = new FlameGame();
  const hitbox = new RectangleHitbox();
  const holder = game.world.add(new PositionComponent({ children: [hitbox] }));
  const { step } = await mountGame(game);
  step(0);
  holder.size = v(50);
  step(0);
  expect(hitbox.width).toBe(50);
});
