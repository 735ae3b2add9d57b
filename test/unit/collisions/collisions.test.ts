import {
  Anchor,
  Circle,
  CircleHitbox,
  CollisionDetection,
  Component,
  FlameGame,
  Game,
  PolygonHitbox,
  PositionComponent,
  Rect,
  RectangleHitbox,
  ScreenHitbox,
  Vector2,
  World,
} from 'flamelet';
import { mountGame } from 'flamelet/testing';
import { expect, test } from 'vitest';

const v = (x, y = x) => new Vector2(x, y);
const rounded = (points) => points.map(({ x, y }) => [+x.toFixed(6) + 0, +y.toFixed(6) + 0]).sort();

class Thing extends PositionComponent {
  log = [];
  constructor(x, y, hitbox = new RectangleHitbox(), options = {}) {
    super({ position: v(x, y), size: v(10), children: [hitbox], ...options });
    this.hitbox = hitbox;
  }
  onCollisionStart(points, other) {
    this.log.push('start');
    Object.assign(this, { points, other });
  }
  onCollision() {
    this.log.push('on');
  }
  onCollisionEnd() {
    this.log.push(this.isMounted ? 'end' : 'end, unmounted');
  }
}

async function play(...things) {
  const game = new FlameGame();
  game.world.addAll(things);
  return mountGame(game);
}

test('a collision starts, goes on and ends, on both sides, with the crossing points', async () => {
  const [a, b] = [new Thing(0, 0), new Thing(50, 5)];
  const { step } = await play(a, b);
  b.x = 5;
  step(0);
  step(0);
  expect([a.hitbox.isColliding, a.hitbox.collidingWith(b), a.hitbox.activeCollisions[0] === b.hitbox]).toEqual([
    true,
    true,
    true,
  ]);
  b.x = 50;
  step(0);
  step(0);
  expect([a.log, b.log]).toEqual(Array(2).fill(['start', 'on', 'on', 'end']));
  expect(a.other).toBe(b);
  expect(rounded(a.points)).toEqual([
    [10, 5],
    [5, 10],
  ]);
});

test.each([
  [
    'two circles',
    new CircleHitbox(),
    new CircleHitbox(),
    8,
    [
      [9, 2],
      [9, 8],
    ],
  ],
  [
    'a box and a circle',
    new RectangleHitbox(),
    new CircleHitbox(),
    8,
    [
      [10, 1],
      [10, 9],
    ],
  ],
  [
    'boxes that only touch',
    new RectangleHitbox(),
    new RectangleHitbox(),
    10,
    [
      [10, 0],
      [10, 10],
    ],
  ],
  ['one inside the other', new RectangleHitbox(), new CircleHitbox({ radius: 1, position: v(2) }), 0, [[3, 3]]],
  ['circles that coincide', new CircleHitbox(), new CircleHitbox(), 0, [[5, 5]]],
])('the contact points of %s', async (_name, first, second, x, points) => {
  const a = new Thing(0, 0, first);
  await play(a, new Thing(x, 0, second));
  expect(rounded(a.points)).toEqual(points);
});

test('hollow hitboxes, notches, passive pairs, siblings and other worlds do not collide', async () => {
  const dot = (x, y) => new Thing(x, y, new CircleHitbox({ radius: 1 }));
  const notched = new PolygonHitbox({ vertices: [v(0), v(20, 0), v(20), v(10, 2), v(0, 20)] });
  const passive = () => new Thing(200, 0, new CircleHitbox({ collisionType: 'passive' }));
  const twins = new Thing(300, 0);
  twins.add(new CircleHitbox());
  const hollow = new Thing(0, 0, new RectangleHitbox({ isSolid: false }));
  const things = [hollow, dot(4, 4), new Thing(100, 0, notched), dot(109, 15), passive(), passive(), twins];
  const { game, step } = await play(...things);
  game.add(new World({ children: [new Thing(0, 0)] }));
  step(0);
  expect(things.flatMap(({ log }) => log)).toEqual([]);
});

test('a hitbox follows its parent’s size until it is given its own', async () => {
  const [a, b] = [new Thing(0, 0, new RectangleHitbox({ anchor: Anchor.center })), new Thing(30, 0)];
  const { step } = await play(a, b);
  expect(a.hitbox.size).toEqual(v(10));
  a.width = 31;
  step(0);
  a.hitbox.width = 5;
  step(0);
  expect([a.log, a.hitbox.size]).toEqual([['start', 'on', 'end'], v(5, 10)]);
});

test('a squashed circle is an oval', async () => {
  const oval = new Thing(0, 0, new CircleHitbox(), { scale: v(10, 1), anchor: Anchor.center });
  const [beside, below] = [new Thing(48, -5), new Thing(0, 6)];
  await play(oval, beside, below);
  expect([beside.log, below.log]).toEqual([['start', 'on'], []]);
});

test.each([
  ['the component', (a) => a.removeFromParent()],
  ['its hitbox', (a) => a.hitbox.removeFromParent()],
  ['both', (a, b) => a.parent.removeAll([a, b])],
  ['the world', (a) => a.parent.removeFromParent()],
  ['the game', (_a, _b, mounted) => mounted.dispose()],
  ['its activity', (a) => (a.hitbox.collisionType = 'inactive')],
])('taking away %s ends a collision exactly once', async (_name, remove) => {
  const [a, b] = [new Thing(0, 0), new Thing(5, 5)];
  const mounted = await play(a, b);
  remove(a, b, mounted);
  mounted.step(0);
  mounted.step(0);
  expect([a.log, b.log]).toEqual(Array(2).fill(['start', 'on', 'end']));
});

test('a bullet that switches itself off hits only one of a crowd', async () => {
  const bullet = new Thing(0, 0);
  bullet.onCollisionStart = () => (bullet.hitbox.collisionType = 'inactive');
  const crowd = [1, 2, 3].map((x) => new Thing(x, 1, new CircleHitbox({ collisionType: 'passive' })));
  (await play(bullet, ...crowd)).step(0);
  expect(crowd.flatMap(({ log }) => log)).toEqual(['start', 'on', 'end']);
});

test('an exception in a callback is reported, and the other side still hears', async () => {
  const [a, b] = [new Thing(0, 0), new Thing(50, 5)];
  const { game, step } = await play(a, b, new Thing(NaN, 0));
  const errors = [];
  game.onError = (error, { path }) => errors.push([error.message, path]);
  a.onCollisionStart = () => {
    throw new Error('ouch');
  };
  b.x = 5;
  step(0);
  expect([errors, b.log]).toEqual([[['ouch', 'FlameGame > World > Thing']], ['start', 'on']]);
});

test('the screen hitbox follows the camera in the same tick, and has the size of a bare game', async () => {
  const ball = new Thing(195, 0);
  const { game, step } = await play(ball, new ScreenHitbox());
  game.camera.viewfinder.zoom = 2;
  step(0);
  game.camera.moveTo(v(100, 0));
  step(0);
  expect([ball.log, rounded(ball.points)]).toEqual([
    ['start', 'on', 'end'],
    [
      [200, 0],
      [200, 10],
    ],
  ]);
  expect(ball.other).toBeInstanceOf(ScreenHitbox);
  const edge = new Thing(795, 20);
  await mountGame(new Game({ children: [new ScreenHitbox(), edge] }));
  expect(edge.log).toEqual(['start', 'on']);
});

test('relative hitboxes are centred in their parent', async () => {
  const parentSize = v(40, 20);
  const hitboxes = [
    CircleHitbox.relative(0.5, { parentSize }),
    RectangleHitbox.relative(v(0.5), { parentSize }),
    PolygonHitbox.relative([v(0, -1), v(1, 0), v(-0.5, 0.5)], { parentSize }),
  ];
  expect(hitboxes.map((hitbox) => `${hitbox.toRect()}`)).toEqual([
    'Rect(15, 5, 25, 15)',
    'Rect(10, 5, 30, 15)',
    'Rect(10, 0, 40, 15)',
  ]);
});

test('rays give the first outline, bounce, and can be filtered', async () => {
  const [box, ball] = [new Thing(20, -5), new Thing(-30, -5, new CircleHitbox())];
  const { game } = await play(box, ball);
  const detection = CollisionDetection.of(game);
  const ray = { origin: v(0), direction: v(3, 0) };
  const hit = detection.raycast(ray);
  expect(hit.hitbox).toBe(box.hitbox);
  expect([hit.distance, hit.isInsideHitbox, ...rounded([hit.intersectionPoint, hit.normal])]).toEqual([
    20,
    false,
    [-1, 0],
    [20, 0],
  ]);
  expect(detection.raycast({ ...ray, origin: v(-25, 0) })).toMatchObject({ distance: 5, isInsideHitbox: true });
  expect(detection.raycast(ray, { maxDistance: 19 })).toBeNull();
  expect(detection.raycast(ray, { ignoreHitboxes: [box.hitbox] })).toBeNull();
  expect(detection.raytrace(ray, { maxDepth: 3 }).map(({ distance }) => distance)).toEqual([20, 40, 40]);
  expect(detection.raycastAll(v(0), { numberOfRays: 4 })).toHaveLength(2);
  box.x = 25;
  detection.refresh();
  expect(detection.raycast(ray).distance).toBe(25);
});

test('area queries use the exact shapes', async () => {
  const ball = new Thing(0, 0, new CircleHitbox());
  await play(ball, new Thing(20, 0));
  const detection = CollisionDetection.of(ball);
  const areas = [Rect.fromLTWH(0, 0, 1, 1), Rect.fromLTWH(-50, -50, 100, 100), new Circle(v(15, 5), 5)];
  expect(areas.map((area) => detection.hitboxesIn(area).length)).toEqual([0, 2, 2]);
  expect([v(1), v(5), v(25, 5)].map((point) => detection.hitboxesAt(point).length)).toEqual([0, 1, 1]);
});

test('bad arguments throw at the call, with the value', () => {
  expect(() => new PolygonHitbox({ vertices: [v(0), v(1)] })).toThrow(/vertices.*is 2/);
  expect(() => new CircleHitbox({ radius: -1 })).toThrow(/radius.*-1/);
  expect(() => new RectangleHitbox({ size: v(-3, 1) })).toThrow(/width.*-3/);
  expect(() => new RectangleHitbox({ collisionType: 'lazy' })).toThrow(/"lazy"/);
  expect(() => CollisionDetection.of(new Component())).toThrow(/not in a game/);
  expect(() => CollisionDetection.of(new World()).raycast({ origin: v(0), direction: v(0) })).toThrow(
    /direction.*is 0/,
  );
});
