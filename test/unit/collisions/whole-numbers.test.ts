// On a small grid of whole numbers nearly every case is a tie, and every product here is exact.
import { CircleHitbox, CollisionDetection, FlameGame, PolygonHitbox, Random, RectangleHitbox, Vector2 } from 'flamelet';
import { mountGame } from 'flamelet/testing';
import { expect, test } from 'vitest';

const v = (x, y = x) => new Vector2(x, y);
const edgesOf = (corners) => corners.map((from, i) => [from, corners[(i + 1) % corners.length].minus(from)]);

function generator(seed) {
  const random = new Random(seed);
  const whole = (below) => random.nextInt(below);
  return { whole, point: (below) => v(whole(below), whole(below)) };
}

/** A box or a clockwise triangle, or with `kinds` at 3 also a circle. */
function shape({ whole, point }, kinds) {
  const position = point(8);
  const kind = whole(kinds);
  if (kind === 2) {
    const radius = 1 + whole(5);
    return { centre: position, radius, hitbox: new CircleHitbox({ radius, position: position.minus(v(radius)) }) };
  }
  const size = point(3).add(v(1));
  const corners = [v(0), v(size.x, 0), size, v(0, size.y)].map((corner) => corner.add(position).clone());
  if (kind === 0) return { corners, hitbox: new RectangleHitbox({ position, size: corners[2].minus(position) }) };
  corners.splice(whole(4), 1);
  return { corners, hitbox: new PolygonHitbox({ vertices: whole(2) ? corners : [...corners].reverse() }) };
}

async function mount(shapes) {
  const game = new FlameGame();
  game.world.addAll(shapes.map(({ hitbox }) => hitbox));
  await mountGame(game);
  return CollisionDetection.of(game);
}

/** Positive inside, 0 on the outline. */
function depth({ corners, centre, radius }, point) {
  if (!corners) return radius ** 2 - centre.distanceToSquared(point);
  return Math.min(...edgesOf(corners).map(([from, edge]) => edge.cross(point.minus(from))));
}

function touch(a, b) {
  if (!a.corners && !b.corners) return a.centre.distanceToSquared(b.centre) <= (a.radius + b.radius) ** 2;
  if (!a.corners) return touch(b, a);
  const parts = (one, other) =>
    edgesOf(one.corners).some(([from, edge]) => other.corners.every((corner) => edge.cross(corner.minus(from)) < 0));
  if (b.corners) return !parts(a, b) && !parts(b, a);
  const reaches = ([from, edge]) => {
    const to = b.centre.minus(from);
    const isBeside = to.dot(edge) >= 0 && to.dot(edge) <= edge.length2;
    return depth(b, from) >= 0 || (isBeside && edge.cross(to) ** 2 <= b.radius ** 2 * edge.length2);
  };
  return depth(a, b.centre) >= 0 || edgesOf(a.corners).some(reaches);
}

/** Where the line is in the shape, in multiples of `direction`. Equal fractions round alike, so ties stay ties. */
function span({ corners, centre, radius }, origin, direction) {
  if (!corners) {
    const to = centre.minus(origin);
    const root = Math.sqrt(radius ** 2 * direction.length2 - to.cross(direction) ** 2);
    return [-root, root].map((half) => (to.dot(direction) + half) / direction.length2);
  }
  let [enter, leave] = [-Infinity, Infinity];
  for (const [from, edge] of edgesOf(corners)) {
    const [inside, speed] = [edge.cross(origin.minus(from)), edge.cross(direction)];
    if (speed > 0) enter = Math.max(enter, -inside / speed);
    else if (speed < 0) leave = Math.min(leave, -inside / speed);
    else if (inside < 0) leave = -Infinity;
  }
  return [enter, leave];
}

test('hitboxes touch each other, and cover points, exactly where whole numbers say', async () => {
  const random = generator(1);
  for (let round = 0; round < 40; round++) {
    const shapes = Array.from({ length: 12 }, () => shape(random, 3));
    const detection = await mount(shapes);
    for (const a of shapes) {
      expect(shapes.map((b) => a.hitbox.collidingWith(b.hitbox))).toEqual(shapes.map((b) => a !== b && touch(a, b)));
      const point = random.point(11);
      const found = detection.hitboxesAt(point);
      expect(shapes.map(({ hitbox }) => found.includes(hitbox))).toEqual(shapes.map((b) => depth(b, point) >= 0));
    }
  }
});

test('a ray stops exactly where whole numbers say, from outside, from inside and from an outline', async () => {
  const random = generator(2);
  const seen = { atZero: 0, within: 0, grazes: 0 };
  for (let round = 0; round < 100; round++) {
    const shapes = Array.from({ length: 3 }, () => shape(random, 3));
    const detection = await mount(shapes);
    for (let i = 0; i < 60; i++) {
      const [origin, direction] = [random.point(11), random.point(7).sub(v(3))];
      if (direction.isZero()) continue;
      const spans = shapes.map((one) => span(one, origin, direction));
      const ahead = spans.filter(([enter, leave]) => enter <= leave && leave > 0);
      const slides = (one, k) => spans[k][0] <= 0 && spans[k][1] > 0 && isAlongEdge(one, origin, direction);
      if (shapes.some(slides)) continue;
      const steps = Math.min(...ahead.map(([enter, leave]) => (enter >= 0 ? enter : leave)));
      const hit = detection.raycast({ origin, direction });
      const label = `round ${round}, from ${origin} along ${direction}`;
      expect(hit?.distance ?? Infinity, label).toBeCloseTo(steps * direction.length, 9);
      if (!hit) continue;
      const [enter, leave] = spans[shapes.findIndex(({ hitbox }) => hitbox === hit.hitbox)];
      expect(hit.isInsideHitbox, label).toBe(enter < 0);
      expect(hit.normal.dot(direction), label).toBeLessThan(1e-9);
      seen.atZero += +(steps === 0);
      seen.within += +hit.isInsideHitbox;
      seen.grazes += +(enter === leave);
    }
  }
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(50);
});

function isAlongEdge({ corners = [] }, origin, direction) {
  return edgesOf(corners).some(([from, edge]) => edge.cross(direction) === 0 && edge.cross(origin.minus(from)) === 0);
}

test('among tiles, every normal points into the open, and no bounce ends up in a wall', async () => {
  const random = generator(3);
  for (let round = 0; round < 20; round++) {
    const cells = Array.from({ length: 64 }, (_, i) => v(i % 8, i >> 3));
    const walls = cells.filter(({ x, y }) => x % 7 === 0 || y % 7 === 0 || random.whole(4) === 0);
    const isWall = ({ x, y }) => walls.some((wall) => wall.equals(v(Math.floor(x / 2), Math.floor(y / 2))));
    const tiles = walls.map((wall) => ({ hitbox: new RectangleHitbox({ position: wall.scaled(2), size: v(2) }) }));
    const detection = await mount(tiles);
    for (const cell of cells.filter((one) => !walls.includes(one))) {
      const direction = v(1 + random.whole(3), 1 + random.whole(3)).multiply(random.point(2).sub(v(0.5)));
      const hits = detection.raytrace({ origin: cell.scaled(2).add(v(1)), direction }, { maxDepth: 6 });
      expect(hits.map((hit) => hit.isInsideHitbox)).toEqual(Array(6).fill(false));
      const isOpen = ({ intersectionPoint, normal }) =>
        [-1, 1].some((side) => {
          const along = intersectionPoint.plus(v(normal.y, normal.x).scale(side / 100));
          return !isWall(along.plus(normal.scaled(0.01))) && isWall(along.minus(normal.scaled(0.01)));
        });
      expect(hits.every(isOpen)).toBe(true);
    }
  }
});
