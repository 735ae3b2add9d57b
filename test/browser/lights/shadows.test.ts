import {
  CircleComponent,
  PointLight,
  PolygonComponent,
  PositionComponent,
  Random,
  ShadowCaster,
  TileLayerComponent,
} from 'flamelet';
import { expect, test } from 'vitest';
import { at, compare, expectPicture, rectangle, shaded, showLit } from '../../support/lit-scenes.js';
import { pixelAt } from '../../support/stage.js';

const boxOf = (x, y, width, height) => [at(x, y), at(x + width, y), at(x + width, y + height), at(x, y + height)];
const crate = (x, y, width, height, options) =>
  rectangle(x, y, width, height, 'white', { children: [new ShadowCaster(options)] });
const lamp = (x, y, options) => new PointLight({ position: at(x, y), radius: 100, castsShadows: true, ...options });
/** A layer of 8 px cells, from rows of text in which any digit is a solid cell's value. */
const walls = (rows, options) =>
  new TileLayerComponent({
    grid: { cellSize: at(8, 8) },
    values: rows.map((row) => [...row].map((cell) => Number(cell) || 0)),
    solid: true,
    ...options,
  });

test('a caster covers its parent, whose own face stays lit, and follows its size and visibility', async () => {
  const light = lamp(10, 30);
  const box = crate(24, 24, 10, 14);
  const { look } = await showLit([light, box]);
  expectPicture(look(), shaded(light, boxOf(24, 24, 10, 14)));
  expect(pixelAt(look(), 33, 30)[0]).toBeGreaterThan(200);
  expect(pixelAt(look(), 34, 30)[0]).toBe(0);
  box.height = 30;
  expectPicture(look(), shaded(light, boxOf(24, 24, 10, 30)));
  light.castsShadows = false;
  expectPicture(look(), shaded(light));
  light.castsShadows = true;
  box.isVisible = false;
  expectPicture(look(), shaded(light));
});

test('concave polygons of either winding shade as rays say, wherever the light is', async () => {
  const cup = [at(20, 16), at(46, 18), at(44, 48), at(18, 46), at(19, 40), at(37, 41), at(38, 24), at(21, 23)];
  const light = lamp(0, 0);
  const polygon = new PolygonComponent({ vertices: cup, children: [new ShadowCaster()] });
  const { look } = await showLit([light, polygon]);
  const places = [at(28.2, 32.1), at(5.3, 30.1), at(60.2, 5.4), at(36.6, 33.3), at(-20.1, 70.3), at(32.2, 16.3)];
  for (const [i, place] of places.entries()) {
    light.position = place;
    if (i === 3) polygon.vertices = cup.toReversed();
    expectPicture(look(), shaded(light, cup));
  }
});

test('a circle casts a round shadow, and a line a shadow from either side', async () => {
  const light = lamp(8, 16.2);
  const ball = new CircleComponent({ radius: 6, position: at(20, 10), children: [new ShadowCaster()] });
  const round = Array.from({ length: 99 }, (_, i) => at(26 + 6 * Math.cos(i * 0.0635), 16 + 6 * Math.sin(i * 0.0635)));
  const line = [at(10, 40), at(30, 44)];
  const { look } = await showLit([light, ball, new ShadowCaster({ vertices: line })]);
  expectPicture(look(), shaded(light, round, line));
  light.position = at(22, 60);
  expectPicture(look(), shaded(light, round, line));
});

test('a light inside a caster, or at its corner, shines out of it but not through others', async () => {
  const carrier = crate(10, 26, 10, 10);
  const light = carrier.add(lamp(5, 5));
  const { look } = await showLit([carrier, crate(30, 24, 6, 14)]);
  expectPicture(look(), shaded({ x: 15, y: 31, radius: 100 }, boxOf(30, 24, 6, 14)));
  light.position = at(0, 0);
  expectPicture(look(), shaded({ x: 10, y: 26, radius: 100 }, boxOf(30, 24, 6, 14)));
});

test('a caster out of view, or a million units long, still casts', async () => {
  const light = lamp(-60, 20, { radius: 200 });
  const { look } = await showLit([light, crate(-30, 16, 4, 8), crate(-5e5, 50, 1e6, 2)]);
  expectPicture(look(), shaded(light, boxOf(-30, 16, 4, 8), boxOf(-5e5, 50, 1e6, 2)));
});

test('one light’s shadow does not darken another’s light, with more lights than the mask has channels', async () => {
  const random = new Random(4);
  const lights = Array.from({ length: 9 }, (_, i) =>
    lamp(32 + 25 * Math.cos(i * 0.7), 32 + 25 * Math.sin(i * 0.7), { radius: random.between(50, 90), intensity: 0.2 }),
  );
  const { look } = await showLit([...lights, crate(29, 29, 6, 6)]);
  const box = boxOf(29, 29, 6, 6);
  const each = lights.map((light) => shaded(light, box));
  expectPicture(look(), (point) => each.reduce((sum, share) => sum + 0.2 * share(point), 0), { tolerance: 4 });
});

test('a soft shadow has the penumbra of a lamp of that size, which widens with distance', async () => {
  const light = lamp(0, 32, { softness: 6, falloff: 0, radius: 300 });
  const { look } = await showLit([light, new ShadowCaster({ vertices: [at(16, 32), at(16, 200)] })]);
  const picture = look();
  for (const x of [32, 60]) {
    const halfWidth = (6 * (x + 0.5 - 16)) / 16;
    const column = Array.from({ length: 64 }, (_, y) => pixelAt(picture, x, y)[0]);
    expect(column.toSorted((a, b) => b - a)).toEqual(column);
    expect((column[31] + column[32]) / 2).toBeCloseTo(127, -1);
    const partial = column.filter((value) => value > 0 && value < 254).length;
    expect(partial / (2 * halfWidth)).toBeCloseTo(1, 0.5);
  }
});

test('lightDepth fades the light inside a caster, and 0 makes it a silhouette', async () => {
  const box = crate(16, 10, 40, 44, { lightDepth: 10 });
  const { look } = await showLit([lamp(0, 32.5, { falloff: 0 }), box]);
  const row = () => [14, 16, 20, 27, 60].map((x) => pixelAt(look(), x, 32)[0]);
  expect(row()).toEqual([255, 253, 147, 0, 0].map((value) => expect.closeTo(value, -0.9)));
  box.children[0].lightDepth = 0;
  expect(row()).toEqual([255, 0, 0, 0, 0]);
});

test.each([0, 5])(
  'no light leaks from a room of tiles at softness %i, through seams, corners or chunks',
  async (softness) => {
    // Its walls meet only at their corners, and the borders of chunks cross it.
    const layer = walls(['........', '..1111..', '.1....1.', '.1....1.', '.1....1.', '..1111..']);
    const room = new TileLayerComponent({ grid: layer.grid, solid: true, position: at(24, 24) });
    for (const { x, y } of layer.findCells()) room.setValue(x - 3, y - 3, 1);
    const light = lamp(0, 0, { softness, intensity: 4, radius: 200 });
    const { look } = await showLit([light, room]);
    const isOutside = ({ x, y }) => !(x > 15 && x < 49 && y > 7 && y < 49) && !(x > 7 && x < 57 && y > 15 && y < 41);
    for (const place of [at(32, 28), at(24, 24), at(16.5, 16.5), at(40, 39.9), at(20.5, 20.5), at(47.7, 17)]) {
      light.position = place;
      const picture = look();
      expect(compare(picture, (point) => (isOutside(point) ? 0 : undefined))).toMatchObject({ worst: 0 });
      expect(pixelAt(picture, 30, 30)[0]).toBe(255);
    }
  },
);

test('a wall of tiles shades as one box, and follows edits, its filter and its place', async () => {
  const layer = walls(['', '', '...1', '...1', '...2', '...1']);
  const light = lamp(6, 9);
  const holder = new PositionComponent({ children: [layer] });
  const { look } = await showLit([light, holder]);
  expectPicture(look(), shaded(light, boxOf(24, 16, 8, 32)));
  layer.setValue(3, 2, 0);
  expectPicture(look(), shaded(light, boxOf(24, 24, 8, 24)));
  layer.castsShadows = { values: [2] };
  expectPicture(look(), shaded(light, boxOf(24, 32, 8, 8)));
  Object.assign(holder, { position: at(64, 0), scale: at(-1, 0.5) });
  layer.add(new ShadowCaster());
  expectPicture(look(), shaded(light, boxOf(32, 16, 8, 4)));
  layer.oneWay = true;
  expectPicture(look(), shaded(light));
});

test('isometric tiles shade as their diamonds do', async () => {
  const layer = walls(['11', '11'], { grid: { cellSize: at(16, 8), orientation: 'isometric' }, position: at(30, 24) });
  const outline = layer.findCells().flatMap(({ x, y }) => layer.grid.cornersOf(x, y));
  const most = (score) => layer.position.plus(outline.toSorted((a, b) => score(b) - score(a))[0]);
  const diamond = [most((p) => -p.y), most((p) => p.x), most((p) => p.y), most((p) => -p.x)];
  const light = lamp(20, 6);
  const { look } = await showLit([light, layer]);
  expectPicture(look(), shaded(light, diamond));
});

test('a torch in a wall lights its own side only, and a caster on the layer sets how deep', async () => {
  const layer = walls(['', '', '', '11111111', '11111111']);
  for (const y of [3, 4]) for (const x of [-1, 8]) layer.setValue(x, y, 1);
  const { look } = await showLit([lamp(30, 26, { falloff: 0, softness: 2 }), layer]);
  const expected = ({ y }) => (y < 40 ? 255 : 0);
  expectPicture(look(), expected);
  layer.add(new ShadowCaster({ lightDepth: 6 }));
  expectPicture(look(), ({ y }) => (y < 24 ? 255 : y > 30 ? 0 : undefined));
});
