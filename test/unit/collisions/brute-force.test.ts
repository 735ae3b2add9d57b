import fc from 'fast-check';
import {
  Anchor,
  CircleHitbox,
  CollisionDetection,
  FlameGame,
  PositionComponent,
  Rect,
  RectangleHitbox,
  Vector2,
} from 'flamelet';
import { mountGame } from 'flamelet/testing';
import { expect, test } from 'vitest';

/** The gap between two hitboxes, by separating axes: another method than the engine's. Negative if they overlap. */
function gap(a, b) {
  const axes = [a, b].flatMap(({ points }) => points.slice(1).map((p, i) => p.minus(points[i])));
  if (a.radius || b.radius) axes.push(...a.points.flatMap((p) => b.points.map((q) => p.minus(q))));
  const gaps = axes.map((axis) => {
    const [p, q] = [a, b].map(({ points }) => points.map((point) => point.dot(axis) / axis.length));
    return Math.max(Math.min(...p) - Math.max(...q), Math.min(...q) - Math.max(...p));
  });
  return Math.max(...gaps) - a.radius - b.radius;
}

function shapeOf({ hitbox, width, height, scale }) {
  if (hitbox instanceof CircleHitbox) {
    return { points: [hitbox.absoluteCenter], radius: (Math.min(width, height) / 2) * Math.abs(scale.x) };
  }
  return { points: Rect.fromLTWH(0, 0, width, height).corners.map((p) => hitbox.absolutePositionOf(p)), radius: 0 };
}

class Thing extends PositionComponent {
  touching = new Set();
  onCollisionStart(points, other) {
    if (this.touching.has(other) || points.length === 0) throw new Error('A second start, or no points.');
    this.touching.add(other);
  }
  onCollisionEnd(other) {
    if (!this.touching.delete(other)) throw new Error('An end with no start.');
  }
}

async function scene(seed, spread, offset) {
  let state = seed;
  const random = () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
  const point = () => new Vector2(offset + (random() - 0.5) * spread, (random() - 0.5) * spread);
  const type = () => ['active', 'active', 'passive', 'passive', 'inactive'][Math.floor(random() * 5)];
  const game = new FlameGame();
  const group = game.world.add(new PositionComponent({ angle: random(), position: new Vector2(7, -3) }));
  const things = Array.from({ length: 90 }, (_, id) => {
    const side = () => (id % 9 ? 5 + random() * 10 : 0.01 * 1e5 ** random());
    const hitbox = new (random() < 0.5 ? CircleHitbox : RectangleHitbox)({ collisionType: type() });
    const thing = new Thing({
      position: point(),
      size: new Vector2(side(), side()),
      scale: new Vector2(id % 2 ? 1 : -1, 1).scale(0.5 + random()),
      angle: id % 3 ? random() * 7 : 0,
      anchor: new Anchor(random(), random()),
      children: [hitbox],
    });
    return group.add(Object.assign(thing, { id, hitbox }));
  });
  return { ...(await mountGame(game)), group, things, random, point, type };
}

const scenes = [fc.integer({ min: 1000, max: 2e9 }), fc.constantFrom(40, 200, 600), fc.constantFrom(0, -1e7)];

test('what touches is what brute force finds, as things move, change type, come and go', async () => {
  let pairs = 0;
  const property = fc.asyncProperty(...scenes, async (...settings) => {
    const { step, group, things, random, type } = await scene(...settings);
    for (let tick = 0; tick < 3; tick++) {
      for (const thing of things) {
        thing.x += random() * 10 - 5;
        if (random() < 0.1) thing.hitbox.collisionType = type();
        if (random() < 0.1) thing.parent = thing.parent ? null : group;
      }
      step(0);
      const shapes = things.map(shapeOf);
      for (const a of things) {
        const expected = things.filter((b) => {
          const types = [a, b].map(({ hitbox, isMounted }) => (isMounted ? hitbox.collisionType : 'inactive'));
          return (
            a !== b && types.includes('active') && !types.includes('inactive') && gap(shapes[a.id], shapes[b.id]) <= 0
          );
        });
        pairs += expected.length;
        expect([...a.touching].map(({ id }) => id).sort()).toEqual(expected.map(({ id }) => id).sort());
      }
    }
  });
  await fc.assert(property, { seed: 1, numRuns: 20 });
  expect(pairs).toBeGreaterThan(5000);
}, 60_000);

test('a ray stops on an outline, and no hitbox lies in its way before that', async () => {
  let hits = 0;
  const property = fc.asyncProperty(...scenes, async (...settings) => {
    const { game, group, things, point } = await scene(...settings);
    const shapes = things.filter(({ hitbox }) => hitbox.collisionType !== 'inactive').map(shapeOf);
    for (let i = 0; i < 20; i++) {
      const origin = group.positionOf(point());
      const direction = group.positionOf(point()).sub(origin).normalize();
      const dot = (at) => ({ points: [at], radius: 1e-9 });
      if (shapes.some((shape) => gap(shape, dot(origin)) < 0)) continue;
      const hit = CollisionDetection.of(game).raycast({ origin, direction });
      const end = origin.plus(direction.scaled((hit?.distance ?? 5000) - 1e-3));
      const way = { points: [origin, end, end.plus(new Vector2(-direction.y, direction.x).scale(1e-4))], radius: 0 };
      expect(shapes.filter((shape) => gap(shape, way) < -1e-2)).toEqual([]);
      if (!hit) continue;
      hits++;
      expect(gap(shapeOf(hit.hitbox.parent), dot(hit.intersectionPoint))).toBeCloseTo(0, 4);
    }
  });
  await fc.assert(property, { seed: 2, numRuns: 20 });
  expect(hits).toBeGreaterThan(50);
}, 60_000);
