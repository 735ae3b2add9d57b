import { existsSync, readdirSync } from 'node:fs';
import { Anchor, AssetError, Color, Vector2 } from 'flamelet';
import { LdtkLevelComponent, LdtkProject } from 'flamelet/maps';
import { expect, onTestFinished, test, vi } from 'vitest';
import { GameImage } from '../../../../src/draw/images/game-image.js';
import * as ase from '../../../support/aseprite-writer.js';
import { png, SAVED_AS, serveFiles } from '../../../support/file-server.js';
import { entity, field, layer, level, project, tile, tileset } from '../../../support/ldtk-writer.js';

const IMAGES = { 'cave.png': png(16, 4) };
const ground = (...gridTiles) => layer('Ground', 'Tiles', { gridTiles });
const one = (layers, more = {}) => project([level('A', layers)], more);
const external = (name) => level(name, null, { externalRelPath: `game/${name}.ldtkl` });

async function load(json, files = IMAGES, options = {}) {
  const text = typeof json === 'object' && !Buffer.isBuffer(json) ? JSON.stringify(json) : json;
  const { base, requests } = await serveFiles({ 'game.ldtk': text, ...files });
  return Object.assign(await LdtkProject.load(`${base}game.ldtk`, options), { requests });
}

test('it reads the same however it was saved, with awkward paths', async () => {
  const json = one([ground(tile(2, 4, 0))], { tilesets: [tileset({ relPath: 'art é\\cave #1 100%.png' })] });
  for (const save of Object.values(SAVED_AS)) {
    const loaded = await load(save(JSON.stringify(json, null, 1)), { 'art é/cave #1 100%.png': png(16, 4) });
    const component = new LdtkLevelComponent({ level: await loaded.level('A') });
    expect(component.tileLayer('Ground').getTile(1, 0).sprite.srcPosition.x).toBe(8);
  }
});

test('a separate level is fetched when first asked for, and its images once, from the project’s folder', async () => {
  const file = (name) => JSON.stringify(level(name, [ground(tile(1, 0, 0))]));
  const loaded = await load(project([external('A'), external('B')]), {
    ...IMAGES,
    'game/A.ldtkl': file('A'),
    'game/B.ldtkl': file('B'),
  });
  expect([loaded.levelNames, loaded.requests]).toEqual([['A', 'B'], ['game.ldtk']]);
  const [a, b] = await Promise.all([loaded.level('A'), loaded.level('iid of B')]);
  expect([a.name, b.name]).toEqual(['A', 'B']);
  expect(b.layers[0].tileset).toBe(a.layers[0].tileset);
  expect(await loaded.level('A')).toBe(a);
  expect(loaded.requests.sort()).toEqual(['cave.png', 'game.ldtk', 'game/A.ldtkl', 'game/B.ldtkl']);
  await expect(loaded.level('C')).rejects.toThrow('one of [A, B], but is "C"');
});

test('a separate level that is missing or cut names its file, and can be asked for again', async () => {
  const answers = [undefined, '{"layerInstances": [', JSON.stringify(level('A'))];
  const answer = (response) => response.writeHead(answers[0] ? 200 : 404).end(answers.shift());
  const loaded = await load(project([external('A')]), { 'game/A.ldtkl': answer });
  await expect(loaded.level('A')).rejects.toThrow(/game\.ldtk: the file of the level "A" failed.*A\.ldtkl: not found/);
  await expect(loaded.level('A')).rejects.toThrow(/A\.ldtkl: its JSON is damaged or cut off/);
  expect((await loaded.level('A')).layers).toEqual([]);
});

test('resolve places levels and images, and a renamed project’s only image is found', async () => {
  const places = {
    'game/A.ldtkl': `data:,${encodeURIComponent(JSON.stringify(level('A', [ground(tile(0, 0, 0))])))}`,
    'cave.png': `data:;base64,${png(16, 8).toString('base64')}`,
  };
  const resolved = await load(project([external('A')]), {}, { resolve: (name) => places[name] });
  expect((await resolved.level('A')).layers[0].tileset.idCount).toBe(8);
  const renamed = await load(one([ground(tile(0, 0, 0))]), { 'game.png': png(16, 4) });
  expect((await renamed.level('A')).layers[0].tileset.idCount).toBe(4);
});

test('several worlds keep their levels apart, and a linear one lays them edge to edge', async () => {
  const unplaced = { worldX: -1, worldY: -1 };
  const touching = (dir, name) => ({ __neighbours: [{ dir, levelIid: `iid of ${name}` }] });
  const worlds = [
    {
      identifier: 'Tower',
      worldLayout: 'LinearVertical',
      levels: ['Start', 'Top'].map((it) => level(it, [], unplaced)),
    },
    {
      identifier: 'Maze',
      worldLayout: 'GridVania',
      levels: [
        level('Start', [], { iid: 'iid of other', worldX: -16, worldY: 8, ...touching('>', 'Roof') }),
        level('Roof', [], { worldDepth: 1, ...touching('sw', 'other') }),
      ],
    },
  ];
  const loaded = await load(project([], { worlds, worldLayout: null }));
  expect(loaded.levelNames).toEqual(['Tower/Start', 'Top', 'Maze/Start', 'Roof']);
  expect(loaded.worlds.map(({ name, levels }) => [name, levels.length])).toEqual([
    ['Tower', 2],
    ['Maze', 2],
  ]);
  expect(loaded.levels).toMatchObject([
    { position: { x: 0, y: 0 }, neighbors: [{ direction: 'south', name: 'Top' }] },
    { position: { x: 0, y: 8 }, neighbors: [{ direction: 'north', name: 'Tower/Start' }] },
    { bounds: { left: -16, bottom: 16 }, neighbors: [{ direction: 'above', name: 'Roof' }] },
    { depth: 1, neighbors: [{ direction: 'southWest', name: 'Maze/Start' }] },
  ]);
  expect((await loaded.level('Maze/Start')).worldName).toBe('Maze');
});

test('an entity has its pivot, the layer’s offset, its tile and typed fields', async () => {
  const area = { tilesetUid: 1, x: 4, y: 0, w: 8, h: 4 };
  const fieldInstances = [
    field('life', 'Int', 0),
    field('__proto__', 'Bool', false),
    field('kind', 'ExternEnum.Kind', 'Boss'),
    field('tint', 'Color', '#FF8000'),
    field('path', 'Array<Point>', [{ cx: 1, cy: 0 }, null]),
    field('icon', 'Tile', area),
    field('key', 'EntityRef', null),
    field('later', 'Curve', [1, 2]),
  ];
  const player = entity('Player', 8, 4, {
    __pivot: [0.5, 1],
    height: 6,
    __tile: area,
    __tags: ['actor'],
    fieldInstances,
  });
  const loaded = await load(one([layer('Things', 'Entities', { __pxTotalOffsetX: 3, entityInstances: [player] })]));
  const [{ fields, sprite, ...rest }] = (await loaded.level('A')).entities;
  expect(rest).toMatchObject({ position: { x: 11, y: 4 }, size: { x: 4, y: 6 }, anchor: Anchor.bottomCenter });
  expect([rest.class, rest.tags, sprite.srcPosition.x, sprite.size.x]).toEqual(['Player', ['actor'], 4, 8]);
  expect([fields.get('life', 'number', 9), fields.get('__proto__', 'boolean')]).toEqual([0, false]);
  expect([fields.get('kind', 'string'), fields.get('tint', 'color')]).toEqual(['Boss', new Color(255, 128, 0)]);
  expect([fields.list('path', 'point'), fields.values.later]).toEqual([[new Vector2(9, 2)], [1, 2]]);
  expect(fields.get('icon', 'tile')).toBe(sprite);
  expect([fields.has('life'), fields.has('key'), fields.get('key', 'reference', null)]).toEqual([true, false, null]);
  expect(() => fields.get('key', 'reference')).toThrow('"key" of the "Player" at (11, 4) is empty');
  expect(() => fields.get('path', 'point')).toThrow(`Use list('path', 'point')`);
  expect(() => fields.get('lives', 'number')).toThrow(/one of \[life, .*but is "lives"/);
});

test('tiles keep the editor’s ids with padding, spacing and a last column that is cut short', async () => {
  const tags = { enumTags: [{ enumValueId: 'Wet', tileIds: [4, 99] }], customData: [{ tileId: 4, data: 'deep' }] };
  const tilesets = [tileset({ pxWid: 15, pxHei: 12, padding: 1, spacing: 2, ...tags })];
  const tiles = [tile(4, 0, 0, { src: [7, 7] }), tile(2, 4, 0, { src: [13, 1] })];
  const loaded = await load(one([ground(...tiles)], { tilesets }), { 'cave.png': png(15, 12) });
  const cells = new LdtkLevelComponent({ level: await loaded.level('A') }).tileLayer('Ground');
  expect(cells.getTile(0, 0)).toMatchObject({ id: 4, sprite: { srcPosition: { x: 7, y: 7 } } });
  expect({ ...cells.getTile(0, 0).properties }).toEqual({ Wet: true, customData: 'deep' });
  expect(cells.getTile(1, 0)).toMatchObject({ id: 2, sprite: { srcSize: { x: 2 }, size: { x: 4 } } });
});

test('a tileset may be an .aseprite file', async () => {
  const file = ase.aseprite([[ase.layer('a'), ase.cel(0, [[1, 2, 3, 255]])]], { width: 16, height: 4 });
  const json = one([ground(tile(3, 0, 0))], { tilesets: [tileset({ relPath: 'cave.aseprite' })] });
  const { layers } = await (await load(json, { 'cave.aseprite': file })).level('A');
  expect([...layers[0].tileset.getTile(3).sprite.image.pixels.slice(0, 4)]).toEqual([1, 2, 3, 255]);
});

test('art that only the editor needs may be absent', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  const tilesets = [tileset({ relPath: null }), tileset({ uid: 2, relPath: 'icons.png' }), tileset({ uid: 3 })];
  const entityInstances = [1, 2].map((tilesetUid) =>
    entity('Door', 0, 0, { __tile: { tilesetUid, x: 0, y: 0, w: 4, h: 4 } }),
  );
  const loaded = await load(
    one([ground(tile(0, 0, 0)), layer('Things', 'Entities', { entityInstances })], { tilesets }),
    {},
  );
  expect((await loaded.level('A')).entities.map(({ sprite }) => sprite)).toEqual([null, null]);
  expect(loaded.requests).toEqual(['game.ldtk', 'icons.png']);
  expect(warn.mock.calls).toEqual([[expect.stringContaining('icons.png: not found')]]);
});

test('a neighbour that is gone is left out with a warning, and an empty layer may name a tileset that is gone', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  const json = project([level('A', [ground()], { __neighbours: [{ dir: 'e', levelIid: 'gone' }] })], { tilesets: [] });
  expect(await (await load(json)).level('A')).toMatchObject({ neighbors: [], layers: [{ tileset: null }] });
  expect(warn.mock.calls).toEqual([[expect.stringContaining('"A" lists a neighbour')]]);
});

const huge = { pxWid: 2 ** 20, pxHei: 2 ** 20 };

test.each([
  ['', 'it is empty'],
  ['<map/>', 'it is not an LDtk file'],
  ['{"frames": {}}', 'not an LDtk project'],
  [JSON.stringify(one([])).slice(0, 99), 'damaged or cut off'],
  [level('A'), 'it is a single level'],
  [
    one([ground(tile(0, 0, 0))], { tilesets: [tileset({ relPath: 'gone.png' })] }),
    /tileset "Cave".*gone\.png: not found/,
  ],
  [one([ground(tile(0, 0, 0))], { tilesets: [] }), 'the layer "Ground": the project has no tileset with the uid 1'],
  [one([ground(tile(4, 8, 4))]), 'the level "A": the layer "Ground": at (8, 4) px: tile 4, from (16, 0), is not in'],
  [one([ground(tile(0, 0, 0, { t: 77 }))]), 'tile 77'],
  [one([ground(tile(0, 0, 0, { src: [0, 400] }))]), 'from (0, 400)'],
  [one([layer('Walls', 'IntGrid', { intGridCsv: [1, 1, 1] })]), '"Walls": it has 3 IntGrid values for 4×2 cells'],
  [one([layer('Walls', 'IntGrid', { intGridCsv: [0, 0, 0, 0, 0, 'x', 0, 0] })]), 'The value of cell (1, 1)'],
  [project([level('A', [], { __neighbours: [{ dir: 'e' }] })]), 'the level "A": A neighbour’s levelIid'],
  [one([layer('Fog', 'Clouds')]), '"Clouds"'],
  [project([level('A', [], { fieldInstances: [field('n', 'Int', 'x')] })]), 'the field "n"'],
  [project([level('A', [], { pxWid: 1e9 })]), 'pxWid must be a whole number from 1 to 1048576'],
  [project([level('A', [ground()], huge)]), 'the limit is 67108864'],
  [one(Array(257).fill(ground())), 'over 256 layers'],
])('a bad project is an AssetError that names the file and the place (%#)', async (json, message) => {
  const error = await load(json).catch((error) => error);
  expect(error).toBeInstanceOf(AssetError);
  expect(error.url).toMatch(/game\.ldtk$/);
  expect(error.message).toMatch(message);
});

test('no image outlives a failed load or a disposed project', async () => {
  const dispose = vi.spyOn(GameImage.prototype, 'dispose');
  onTestFinished(() => dispose.mockRestore());
  await expect(load(one([ground(tile(9, 0, 0))]))).rejects.toThrow('tile 9');
  expect(dispose).toHaveBeenCalledTimes(1);
  const json = project([level('A', [ground(tile(0, 0, 0))], { bgRelPath: 'sky.png' })]);
  const loaded = await load(json, { ...IMAGES, 'sky.png': png(2, 2) });
  await loaded.level('A');
  loaded.dispose();
  expect(dispose).toHaveBeenCalledTimes(3);
  await expect(loaded.level('A')).rejects.toThrow('disposed');
});

test('an abort rejects with its reason', async () => {
  const stop = new AbortController();
  const files = { 'cave.png': () => stop.abort('enough') };
  await expect(load(one([ground(tile(0, 0, 0))]), files, { signal: stop.signal })).rejects.toBe('enough');
});

const SAMPLES = '../shared/samples/ldtk';

test.skipIf(!existsSync(SAMPLES))('every level of real projects loads from the disk', async () => {
  const names = [];
  for (const file of readdirSync(SAMPLES).filter((name) => name.endsWith('.ldtk'))) {
    const loaded = await LdtkProject.load(`${SAMPLES}/${file}`);
    for (const name of loaded.levelNames)
      names.push(new LdtkLevelComponent({ level: await loaded.level(name) }).level.name);
  }
  expect(names.length).toBeGreaterThanOrEqual(10);
});
