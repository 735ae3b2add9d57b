import {
  CollisionDetection,
  GameImage,
  Random,
  RectangleHitbox,
  TileFlags,
  TileLayerComponent,
  Tileset,
  World,
} from 'flamelet';
import { expect, test } from 'vitest';
import { Hero, play, v } from '../../support/bodies.js';

const IDS = { ' ': 0, '#': 1, '/': 2, L: (2 | TileFlags.flipX) >>> 0, '-': 3, '*': 4 };

function layerOf(rows, options = {}) {
  const tiles = {
    0: { properties: { hard: true } },
    1: { properties: { hard: true }, shapes: [{ points: [v(0, 16), v(16, 0), v(16, 16)] }] },
    2: { class: 'shelf' },
  };
  return new TileLayerComponent({
    grid: { cellSize: v(16) },
    tilesets: new Tileset({
      image: new GameImage({ name: 'tiles', width: 64, height: 16, pixels: null }),
      tileSize: v(16),
      tiles,
    }),
    tiles: rows.map((row) => [...row].map((letter) => IDS[letter])),
    solid: { property: 'hard' },
    oneWay: { class: 'shelf' },
    ...options,
  });
}

const HILL = ['              #', '     /##L     #', ' *  /####L    #', '###############'];

test.each([30, 144])('a body crosses slope tiles, flipped ones too, at %d frames a second', async (rate) => {
  const [hero, layer] = [new Hero(0, 32, { run: 110, body: { gravity: 900 } }), layerOf(HILL)];
  const ground = (x) => Math.max(16, Math.min(48, x < 100 ? 112 - (x + 16) : x - 112));
  (await play(hero, layer)).run(2.5, rate, (time) => {
    expect([hero.x, hero.y + 16]).toEqual(
      [Math.min(208, 110 * time), ground(hero.x)].map((at) => expect.closeTo(at, 3)),
    );
    expect(hero.body.floor).toBe(layer);
  });
  expect(hero.touches).toBe('floor wall');
});

test('tiles stop bodies by value, in a moved, scaled and flipped layer, until they are changed', async () => {
  const values = [
    [0, 0],
    [7, 7],
    [0, 0],
    [7, 7],
  ];
  const layer = new TileLayerComponent({
    grid: { cellSize: v(16) },
    values,
    solid: { values: [7] },
    position: v(20, 5),
    scale: v(-1, 2),
  });
  const hero = new Hero(0, -9000, { dive: 1e7 });
  const { game, run } = await play(hero);
  game.world.add(layer);
  run(0.1);
  expect(hero.y).toBe(21);
  layer.setValues([
    [0, 0],
    [0, 0],
  ]);
  run(0.1);
  expect(hero.y).toBe(85);
  layer.removeFromParent();
  run(0.1);
  expect(hero.touches).toBe('');
});

test('a function that picks solid cells is asked anew in every move', async () => {
  let isShut = true;
  const hero = new Hero(0, -16, { pull: 900 });
  const { run } = await play(hero, layerOf(['##'], { solid: () => isShut }));
  run(0.5);
  expect(hero.touches).toBe('floor');
  isShut = false;
  run(1 / 60);
  expect(hero.touches).toBe('');
});

test('one-way tiles let a jump through, and a layer that moves carries its riders', async () => {
  const [hero, layer] = [new Hero(8, 32, { pull: 900 }), layerOf(['   ', '---', '   ', '###'])];
  const { run } = await play(hero, layer);
  hero.velocity.y = -300;
  run(1);
  expect(hero.y).toBe(0);
  layer.update = (dt) => void layer.position.addScaled(v(30, -60), dt);
  run(1);
  expect(hero.position.distanceTo(v(38, -60))).toBeLessThan(1e-6);
});

test('from above, a body slides along isometric walls with no catch', async () => {
  const grid = { cellSize: v(32, 16), orientation: 'isometric' };
  const hero = new Hero(30, -30, { size: v(8), run: 0, dive: 100, body: { motionMode: 'floating' } });
  const { run } = await play(hero, new TileLayerComponent({ grid, values: [Array(40).fill(1)], solid: true }));
  run(1);
  const start = hero.position.clone();
  run(2);
  expect(hero.position.minus(start).distanceTo(v(80, 40))).toBeLessThan(1e-3);
});

test('a ray tells the layer and the cell that it meets, and sees no other world’s tiles', async () => {
  const layer = layerOf([' -            #', ...HILL.slice(1)], { position: v(100, 0) });
  const { game, step } = await play(layer);
  game.add(new World({ children: [layerOf(['############'])] }));
  step(0);
  const detection = CollisionDetection.of(game);
  const cast = (x, y, dx, dy, options) => detection.raycast({ origin: v(x + 100, y), direction: v(dx, dy) }, options);
  const slope = cast(72, -50, 0, 1);
  expect([slope.distance, slope.cell, slope.normal.x]).toEqual([90, v(4, 2), expect.closeTo(-Math.SQRT1_2)]);
  expect(slope.hitbox.hitboxParent).toBe(layer);
  expect([cast(20, -50, 0, 1).cell, cast(20, 40, 0, -1), cast(32, 48, 1, 1).distance]).toEqual([v(1, 0), null, 0]);
  expect(cast(72, -50, 0, 1, { hitboxFilter: ({ hitboxParent }) => hitboxParent !== layer })).toBeNull();
  layer.solid = false;
  expect(cast(72, -50, 0, 1)).toBeNull();
});

test('rays meet tiles just as they meet the same boxes as hitboxes', async () => {
  const random = new Random(3);
  const rows = Array.from({ length: 12 }, () => Array.from({ length: 40 }, () => random.pick([...'#    '])).join(''));
  const layer = layerOf(rows);
  const boxes = layer.findCells().map(({ x, y }) => new RectangleHitbox({ position: v(16 * x, 16 * y), size: v(16) }));
  const [tiles, hitboxes] = [
    CollisionDetection.of((await play(layer)).game),
    CollisionDetection.of((await play(...boxes)).game),
  ];
  const summary = (hit) => hit && [hit.distance, hit.normal, hit.isInsideHitbox];
  let hits = 0;
  for (let i = 0; i < 500; i++) {
    const origin = v(random.nextInt(90) - 5, random.nextInt(30) - 3).scale(8);
    const ray = { origin, direction: v(random.nextInt(7) - 3, random.nextInt(7) - 3) };
    if (ray.direction.isZero()) continue;
    expect(summary(tiles.raycast(ray))).toEqual(summary(hitboxes.raycast(ray)));
    hits += +(tiles.raycast(ray) !== null);
  }
  expect(hits).toBeGreaterThan(200);
});
