import { FlameGame, Rect, Sprite, TileFlags, TileLayerComponent, Tileset, TilesetList, Vector2 } from 'flamelet';
import { mountGame } from 'flamelet/testing';
import { expect, test } from 'vitest';
import { blankImage, SIZE, sheetOf } from '../../support/tile-maps.js';

const layerOf = (options = {}) => new TileLayerComponent({ grid: { cellSize: SIZE }, tilesets: sheetOf(), ...options });

test('a sheet is cut by its margin and spacing, and a partial column is left out', () => {
  const tileset = new Tileset({ image: blankImage(70, 38), tileSize: SIZE, margin: 1, spacing: 2 });
  expect([tileset.columns, tileset.idCount]).toEqual([3, 6]);
  expect(tileset.getTile(5).sprite.srcPosition).toEqual(new Vector2(37, 19));
  expect([tileset.getTile(6), tileset.getTile(-1), tileset.getTile(0.5)]).toEqual([null, null, null]);
});

test('ids run on through several tilesets, and a collection may have gaps', () => {
  const sprite = new Sprite(blankImage(5, 9));
  const sparse = new Tileset({ tiles: { 2: { sprite }, 900: { sprite, class: 'tree' } } });
  const list = new TilesetList([sheetOf(), sparse, { tileset: sheetOf({ name: 'far' }), firstId: 100_000 }]);
  expect(list.getTile(16).id).toBe(15);
  expect(list.getTile(17)).toBe(null);
  expect(list.getTile(917 | TileFlags.flipX).class).toBe('tree');
  expect(list.getTile(100_001).tileset.name).toBe('far');
});

test('rows, a block and several blocks all set cells', () => {
  const rows = [
    [1, 2],
    [0, 3],
  ];
  const blocks = [
    { width: 1, data: [1] },
    { x: 1, width: 1, data: new Uint8Array([2, 3]) },
  ];
  for (const tiles of [rows, { width: 2, data: rows.flat() }, blocks]) {
    const layer = layerOf({ tiles });
    expect(layer.findCells().map(({ x, y, id }) => [x, y, id])).toEqual([
      [0, 0, 1],
      [1, 0, 2],
      [1, 1, 3],
    ]);
    expect(layer.size).toEqual(new Vector2(32, 32));
  }
});

test.each(['orthogonal', 'isometric', 'staggered', 'hexagonal'])(
  '%s cells may be negative and far apart',
  (orientation) => {
    const layer = layerOf({ grid: { cellSize: SIZE, orientation, staggerAxis: 'x' } });
    const cells = [
      [5, -2e8],
      [-33, -1],
      [-32, -1],
      [0, 0],
      [2e8, 2e8],
    ];
    for (const [i, [x, y]] of cells.entries()) layer.setTile(x, y, i + 1);
    expect(cells.map(([x, y]) => layer.getTileId(x, y))).toEqual([1, 2, 3, 4, 5]);
    expect(layer.findCells().map(({ x, y }) => [x, y])).toEqual(cells);
    expect(layer.cellBounds).toEqual(Rect.fromLTRB(-33, -2e8, 2e8 + 1, 2e8 + 1));
    expect(layer.getTile(1e12, 0)).toBe(null);
  },
);

test('flags are kept, whether the number is signed or not, and flags alone are an empty cell', () => {
  const layer = layerOf({ tiles: [[3 | TileFlags.flipX, 3 + TileFlags.flipX, TileFlags.flipY]] });
  expect([0, 1, 2].map((x) => layer.getTileId(x, 0))).toEqual([0x80000003, 0x80000003, 0]);
  expect(layer.getTile(0, 0).id).toBe(2);
});

test('a layer may hold more than 65,535 different tiles', () => {
  const data = Uint32Array.from({ length: 300 * 300 }, (_, i) => i + 1);
  const layer = layerOf({ tilesets: sheetOf({ image: blankImage(4800, 4800) }), tiles: { width: 300, data } });
  expect([layer.getTileId(135, 218), layer.getTileId(299, 299)]).toEqual([65_536, 90_000]);
});

test('bad input names the cell and the cause', () => {
  expect(() => layerOf({ tiles: [[1], [1, 17]] })).toThrow(/Cell \(1, 1\).* 17,.*"sheet.png" has 1 to 16/);
  expect(() => layerOf({ tiles: [[-1]] })).toThrow(/tile -1,.*0 is empty/);
  expect(() => layerOf({ tiles: [['1']] })).toThrow(/tile "1"/);
  expect(() => layerOf({ tiles: [1, 2] })).toThrow(/tiles must be an array of rows, or \{ width, data \}/);
  expect(() => layerOf({ tiles: { width: 2, data: [1, 1, 1] } })).toThrow(/multiple of its width, 2, but is 3/);
  expect(() => layerOf().getTile(1.5, 0)).toThrow(/\(1.5, 0\). cellAt/);
  expect(() => layerOf().setValue(0, 0, 0.5)).toThrow(/value of cell \(0, 0\)/);
  expect(() => layerOf({ grid: undefined })).toThrow(/grid must be a TileGrid/);
  expect(() => layerOf({ solid: 'yes' })).toThrow(/solid must be/);
  expect(() => layerOf({ tilesets: blankImage(1, 1) })).toThrow(/must be a Tileset/);
  expect(() => sheetOf({ tiles: { 0: { animation: [{ id: 16, duration: 1 }] } } })).toThrow(/tile 0 shows tile 16/);
  expect(() => sheetOf({ tileSize: { x: 65, y: 1 } })).toThrow(/No 65×1 px tile fits in "sheet.png"/);
});

test('cells map to the world and back through the layer’s own transform', () => {
  const layer = layerOf({ position: { x: 100, y: 50 }, scale: { x: 2, y: 2 }, angle: Math.PI / 2 });
  const center = layer.cellToWorld(3, -1);
  expect(center.distanceTo({ x: 116, y: 162 })).toBeLessThan(1e-9);
  expect(layer.worldToCell(center)).toEqual(new Vector2(3, -1));
});

test('a placed tile takes its cell only where that cannot change the picture', () => {
  const layer = layerOf();
  layer.placeTile(1, { x: 16, y: 0 });
  layer.placeTile(2, { x: 16, y: 0 });
  layer.placeTile(3, { x: 36, y: 0 });
  layer.placeTile(4, { x: 48, y: 0 });
  layer.placeTile(5, { x: 64, y: 0 }, { opacity: 0.5 });
  layer.placeTile(6, { x: 80, y: 0 });
  layer.placeTile(7, { x: 32, y: 16 });
  expect(layer.findCells().map(({ id }) => id)).toEqual([1, 6, 7]);
});

test('animation follows game time, and changes frame on the exact tick', async () => {
  const animation = [
    { id: 4, duration: 1 },
    { id: 5, duration: 0.05 },
    { id: 6, duration: 0.05 },
  ];
  const layer = layerOf({ tilesets: sheetOf({ tiles: { 0: { animation } } }), tiles: [[1]] });
  const { game, advance } = await mountGame(new FlameGame({ children: [layer] }));
  const after = (ticks) => {
    for (let i = 0; i < ticks; i++) advance(0.01);
    return layer.getTile(0, 0).frameAt(layer.clock.time).id;
  };
  expect([after(99), after(1), after(5), after(5)]).toEqual([4, 5, 6, 4]);
  game.paused = true;
  expect(after(100)).toBe(4);
  game.paused = false;
  game.timeScale = 2;
  expect(after(50)).toBe(5);
});
