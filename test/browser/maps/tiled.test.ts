import { Anchor, CameraComponent, FixedSizeViewport, FlameGame, StaticLayer, TextureLayer } from 'flamelet';
import { TiledComponent, TiledMap } from 'flamelet/maps';
import { expect, test } from 'vitest';
import { difference, loseAndRestore, painted, pixelAt, pixelsOf, show } from '../../support/stage.js';

/** Four plain tiles of 4×4. */
const sheet = painted(16, 4, (context) => {
  for (const [i, fillStyle] of ['white', 'lime', 'blue', 'magenta'].entries())
    Object.assign(context, { fillStyle }).fillRect(4 * i, 0, 4, 4);
});
const tileset = {
  firstgid: 1,
  tilewidth: 4,
  tileheight: 4,
  image: 'sheet.png',
  transparentcolor: '#ff00ff',
  tiles: [{ id: 1, animation: [2, 1].map((tileid) => ({ tileid, duration: 100 })) }],
};
const tiles = (data, more) => ({ type: 'tilelayer', name: 'Ground', width: data.length, height: 1, data, ...more });

async function shown(layers, { wrap = (level) => level, ...options } = {}) {
  const json = { width: 4, height: 1, tilewidth: 4, tileheight: 4, tilesets: [tileset], layers };
  const map = await TiledMap.load(`data:,${encodeURIComponent(JSON.stringify(json))}`, {
    resolve: () => sheet.toDataURL(),
  });
  const level = new TiledComponent({ map, ...options });
  const game = new FlameGame({ pixelArt: true });
  game.camera.viewfinder.anchor = Anchor.topLeft;
  game.world.add(wrap(level));
  const widget = await show(game, { width: 40, height: 20 });
  const at = (x, y = 1) => pixelAt(pixelsOf(widget), x, y).slice(0, 3);
  return { game, level, widget, at };
}

test('through groups offsets add and tint and opacity multiply; a colour key is clear; layers hide and fade', async () => {
  const inner = tiles([1, 4], { offsetx: 4, opacity: 0.5, tintcolor: '#ff80ff' });
  const { level, widget, at } = await shown([
    { type: 'group', name: 'All', offsetx: 8, tintcolor: '#80ffff00', layers: [inner] },
  ]);
  expect([at(11), at(12), at(17)]).toEqual([
    [0, 0, 0],
    [64, 32, 0],
    [0, 0, 0],
  ]);
  level.layer('Ground').opacity = 1;
  widget.step(0);
  expect(at(12)).toEqual([128, 64, 0]);
  level.layer('All').isVisible = false;
  widget.step(0);
  expect(at(12)).toEqual([0, 0, 0]);
});

test('tiles and tile objects animate on one clock, from the first frame of the list', async () => {
  const { widget, at } = await shown([tiles([2]), { type: 'objectgroup', objects: [{ gid: 2, x: 8, y: 4 }] }]);
  expect([at(1), at(9)]).toEqual(Array(2).fill([0, 0, 255]));
  widget.step(0.1);
  expect([at(1), at(9)]).toEqual(Array(2).fill([0, 255, 0]));
});

test.each([true, false])('parallax multiplies through groups, for each camera by itself; on: %s', async (parallax) => {
  const { game, widget, at } = await shown(
    [{ type: 'group', parallaxx: 0.5, offsetx: 2, layers: [tiles([1], { parallaxx: 0.5 })] }],
    { parallax },
  );
  const viewport = new FixedSizeViewport({ width: 40, height: 2, position: { x: 0, y: 10 } });
  game.add(new CameraComponent({ world: game.world, viewport })).viewfinder.position = { x: -8, y: 1 };
  widget.step(0);
  const leftEdge = (y) => Array.from({ length: 40 }, (_, x) => at(x, y)[0]).indexOf(255);
  // The middles of the two views are at 20 and −8.
  expect([leftEdge(1), leftEdge(10)]).toEqual(parallax ? [2 + 15, 30 - 6] : [2, 30]);
});

test('a repeating image and tiles look the same in a static layer, a texture layer and after a loss', async () => {
  const layers = [
    { type: 'imagelayer', image: 'sheet.png', repeatx: true, offsetx: 4, offsety: 4 },
    tiles([1, 3, 0, 1]),
  ];
  const { widget, at } = await shown(layers);
  expect([at(1, 5), at(5, 5), at(37, 5), at(5, 9)]).toEqual([
    [255, 0, 255],
    [255, 255, 255],
    [255, 255, 255],
    [0, 0, 0],
  ]);
  const expected = pixelsOf(widget);
  await loseAndRestore(widget);
  expect(difference(pixelsOf(widget), expected).max).toBe(0);
  const captured = await shown(layers, { wrap: (level) => new TextureLayer({ children: [level] }) });
  expect(difference(pixelsOf(captured.widget), expected).max).toBe(0);
  const recorded = await shown(layers, { wrap: (level) => new StaticLayer({ children: [level] }) });
  expect([1, 5, 13].flatMap((x) => [recorded.at(x, 1), recorded.at(x, 5)])).toEqual(
    [1, 5, 13].flatMap((x) => [at(x, 1), at(x, 5)]),
  );
});
