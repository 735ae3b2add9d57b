import {
  CircleHitbox,
  CollisionDetection,
  FlameGame,
  PolygonHitbox,
  Ray2,
  RectangleHitbox,
  ScreenHitbox,
  Vector2,
} from 'flamelet';
import { mountGame } from 'flamelet/testing';
import { expect, test } from 'vitest';

const v = (x, y = x) => new Vector2(x, y);
const box = (x, y, width = 32, height = 32, options = {}) =>
  new RectangleHitbox({ position: v(x, y), size: v(width, height), ...options });
const ray = (x, y, dx, dy) => ({ origin: v(x, y), direction: v(dx, dy) });
const round = (value) => +value.toFixed(6) + 0;
/** Its distance and its normal. */
const summary = (hit) => hit && [hit.distance, hit.normal.x, hit.normal.y].map(round);

async function among(...hitboxes) {
  const game = new FlameGame();
  game.world.addAll(hitboxes);
  await mountGame(game);
  return CollisionDetection.of(game);
}

test.each([
  ['a box', () => box(0, 0)],
  ['a hollow box', () => box(0, 0, 32, 32, { isSolid: false })],
  ['a flipped box', () => box(32, 0, 32, 32, { scale: v(-1, 1) })],
  ['a turned box', () => box(32, 0, 32, 32, { angle: Math.PI / 2 })],
  ['a box with no height', () => box(0, 0, 32, 0)],
  ['a circle', () => new CircleHitbox({ radius: 16 })],
  ['a polygon', () => new PolygonHitbox({ vertices: [v(0), v(32, 0), v(16, 32)] })],
  ['a polygon wound the other way', () => new PolygonHitbox({ vertices: [v(16, 32), v(32, 0), v(0)] })],
])('a ray from a point on %s hits it at 0 going in, and not at all going out', async (_name, create) => {
  const detection = await among(create());
  for (const maxDistance of [0, 20, undefined]) {
    const hit = detection.raycast(ray(16, 0, 0, 1), { maxDistance });
    expect([hit.distance, hit.isInsideHitbox, summary(hit)]).toEqual([0, false, [0, 0, -1]]);
  }
  for (const [dx, dy] of [v(0, -1), v(1, -1), v(1, 0), v(-1, 0)].map(({ x, y }) => [x, y])) {
    expect(detection.raycast(ray(16, 0, dx, dy))).toBeNull();
  }
  expect(detection.raycastAll(v(16, 0), { numberOfRays: 8 }).map(summary)).toEqual(Array(3).fill([0, 0, -1]));
  expect(detection.raytrace(ray(16, 0, 1, 1)).map(summary)).toEqual([[0, 0, -1]]);
});

test('a point that was moved by a ray’s distance is on the floor, and stays there', async () => {
  const detection = await among(box(0, 100.1, 500, 32, { angle: 0.3 }));
  const foot = v(70.7, 0.3);
  for (let i = 0; i < 3; i++) foot.y += detection.raycast({ origin: foot, direction: v(0, 1) }).distance;
  expect(foot.y).toBeCloseTo(100.1 + 70.7 * Math.tan(0.3), 9);
});

test.each([false, true])('the joint of two floor tiles is as flat as their tops (reversed: %s)', async (reversed) => {
  const tiles = [box(0, 0), box(32, 0), box(64, 0), box(64, -32)];
  const detection = await among(...(reversed ? tiles.reverse() : tiles));
  for (const dx of [-9, -1, 0, 1, 9]) {
    expect(summary(detection.raycast(ray(32 - dx, -1, dx, 1)))).toEqual([round(Math.hypot(dx, 1)), 0, -1]);
    expect(summary(detection.raycast(ray(32, 0, dx, 1)))).toEqual([0, 0, -1]);
  }
  expect(summary(detection.raycast(ray(5, 0, 1, 0)))).toEqual([59, -1, 0]);
  expect(detection.raycast(ray(64, 0, 0, -1))).toBeNull();
  expect(summary(detection.raycast(ray(100, -4, -1, 1)))).toEqual([round(4 * Math.SQRT2), 1, 0]);
});

test('a ray cannot slip between two corners, or out through one', async () => {
  const pinch = await among(box(32, 0), box(0, 32));
  expect(pinch.raycast(ray(0, 0, 1, 1)).distance).toBeCloseTo(32 * Math.SQRT2);
  const walls = [box(0, -9, 32, 9), box(0, 32, 32, 9), box(-9, 0, 9, 32), box(32, 0, 9, 32)];
  for (const room of [walls, [box(0, 0)], [box(0, 0, 32, 32, { isSolid: false })]]) {
    const hits = (await among(...room)).raytrace(ray(16, 16, 1, 1), { maxDepth: 6 });
    expect(hits.map(({ intersectionPoint }) => round(intersectionPoint.x))).toEqual([32, 32, 0, 0, 32, 32]);
  }
});

test.each([
  ['box', () => box(0, 0)],
  ['circle', () => new CircleHitbox({ radius: 16 })],
])('a ray inside a %s meets it from within, and its reflection stays inside', async (_name, create) => {
  const detection = await among(create());
  const hit = detection.raycast(ray(16, 10, 0, 1));
  expect([hit.isInsideHitbox, summary(hit)]).toEqual([true, [22, 0, -1]]);
  const copies = [new Ray2(hit.reflectionRay), { origin: hit.intersectionPoint, direction: v(0, -1) }];
  for (const next of [hit.reflectionRay, ...copies]) expect(summary(detection.raycast(next))).toEqual([32, 0, 1]);
  hit.reflectionRay.origin.setValues(16, 0);
  expect(detection.raycast(hit.reflectionRay)).toBeNull();
});

test('the bottom of the screen is a floor', async () => {
  const detection = await among(new ScreenHitbox());
  const rays = [ray(0, 300, 0, 1), ray(0, 300, 0, -1), ray(0, 300, 1, 0)];
  expect(rays.map((one) => summary(detection.raycast(one)))).toEqual([
    [0, 0, -1],
    [600, 0, 1],
    [400, -1, 0],
  ]);
});

test('a ray that only touches a shape hits it, also at exactly maxDistance', async () => {
  const detection = await among(new CircleHitbox({ radius: 5, position: v(2, -4) }), box(100, 0));
  expect(detection.raycast(ray(0, 0, 3, 4), { maxDistance: 5 }).distance).toBeCloseTo(5, 9);
  expect(detection.raytrace(ray(0, 0, 3, 4))).toHaveLength(1);
  expect(summary(detection.raycast(ray(90, 0, 1, 0), { maxDistance: 10 }))).toEqual([10, -1, 0]);
  expect(detection.raycast(ray(90, 10, 1, -1)).distance).toBeCloseTo(10 * Math.SQRT2);
});
