import { deflateSync } from 'node:zlib';
import { AssetError, Color } from 'flamelet';
import { TiledMap } from 'flamelet/maps';
import { expect, test } from 'vitest';
import { png, SAVED_AS, serveFiles } from '../../../support/file-server.js';
import { base64, layer, SHEET, tmj, tmx, zstdFrame } from '../../../support/tiled-writer.js';

const IDS = [1, 2, 0x80000003, 0, 4, 0xe0000001];

async function load(text, files = {}, options = undefined) {
  const { base, requests } = await serveFiles({ 'maps/level.tmx': text, 'maps/sheet.png': png(8, 8), ...files });
  return Object.assign(await TiledMap.load(`${base}maps/level.tmx`, options?.(base)), { base, requests });
}
const idsOf = (map) => [...map.layer('Ground').blocks[0].data];
const packed = (text, compression) =>
  layer(`<data encoding="base64" compression="${compression}">\n   ${text}\n  </data>`);

test.each([
  ['CSV', tmx(layer(IDS))],
  [
    'a tile element a cell',
    tmx(layer(`<data>${IDS.map((id) => (id ? `<tile gid="${id}"/>` : '<tile/>')).join('')}</data>`)),
  ],
  ['a JSON array', tmj([{ data: IDS }])],
  ['a JSON array of signed ids', tmj([{ data: IDS.map((id) => id | 0) }])],
  ...['', 'zlib', 'gzip', 'zstd'].flatMap((compression) => [
    [`XML base64 ${compression}`, tmx(packed(base64(IDS, compression), compression))],
    [`JSON base64 ${compression}`, tmj([{ encoding: 'base64', compression, data: base64(IDS, compression) }])],
  ]),
])('%s gives the ids with their flags', async (_name, text) => {
  expect(idsOf(await load(text))).toEqual(IDS);
});

test.each(Object.keys(SAVED_AS))('a map saved with %s reads the same', async (way) => {
  for (const text of [tmx(layer(IDS) + layer(IDS, '', 'Forêt')), tmj([{ data: IDS }, { name: 'Forêt', data: IDS }])]) {
    const map = await load(SAVED_AS[way](text));
    expect([idsOf(map), map.layers[1].name]).toEqual([IDS, 'Forêt']);
  }
});

test('an infinite map keeps its chunks where they are, and may have an empty layer', async () => {
  const chunk = (x, y) => `<chunk x="${x}" y="${y}" width="3" height="2">${base64(IDS, 'zlib')}</chunk>`;
  const map = await load(
    tmx(packed(chunk(-6, -2) + chunk(300, 0), 'zlib') + layer('<data encoding="csv"/>', '', 'Empty'), 'infinite="1"'),
  );
  expect(map.layer('Ground').blocks.map(({ x, y, data }) => [x, y, ...data])).toEqual([
    [-6, -2, ...IDS],
    [300, 0, ...IDS],
  ]);
  expect([map.layer('Empty').blocks, map.bounds]).toMatchObject([[], { left: -24, top: -8, right: 1212, bottom: 8 }]);
});

test('paths count from the file that names them, XML and JSON mix, and each file is fetched once', async () => {
  const props = {
    tilewidth: 1,
    tileheight: 1,
    name: 'props',
    tiles: [{ id: 7, image: '../art/a b.png', x: 2, y: 1, width: 3, height: 4, class: 'Crate' }],
  };
  const template = '<template><tileset firstgid="1" source="../props.tsj"/><object name="crate" gid="8"/></template>';
  const map = await load(
    tmx(
      '<objectgroup><object id="1" template="../sets/templates/crate.tx"/><object id="2" gid="107"/></objectgroup>',
      '',
      `${SHEET}<tileset firstgid="100" source="../sets/props.tsj"/><tileset firstgid="900" source=":/automap-tiles.tsx"/>`,
    ),
    { 'sets/props.tsj': JSON.stringify(props), 'art/a b.png': png(9, 9), 'sets/templates/crate.tx': template },
  );
  const [first, second] = map.objects;
  expect(first.tile).toBe(second.tile);
  expect([first.name, first.class, first.size, first.tile.sprite.srcPosition]).toMatchObject([
    'crate',
    'Crate',
    { x: 3, y: 4 },
    { x: 2, y: 1 },
  ]);
  expect(map.requests).toHaveLength(5);
  map.dispose();
  expect(first.tile.sprite.image.isDisposed).toBe(true);
});

const property = (name, type, value) => `<property name="${name}" type="${type}" value="${value}"/>`;

test('properties have their types, in XML, in JSON, and in JSON before 1.2', async () => {
  const simple = [
    ['n', 'int', 3],
    ['f', 'float', -0.5],
    ['b', 'bool', false],
    ['c', 'color', '#80ff0000'],
    ['none', 'color', ''],
    ['o', 'object', 7],
    ['path', 'file', '../a.ogg'],
    ['digits', 'string', '007'],
    ['__proto__', 'string', 'x'],
  ];
  const xml = `<properties>${simple.map((each) => property(...each)).join('')}<property name="s">a &lt;\n<![CDATA[<b>]]></property>
    <property name="k" type="class" propertytype="K"><properties>${property('hp', 'int', 5)}</properties></property>
    <property name="l" type="list"><item type="int" value="1"/><item value="two"/></property></properties>`;
  const all = [
    ...simple,
    ['s', 'string', 'a <\n<b>'],
    ['k', 'class', { hp: 5 }],
    [
      'l',
      'list',
      [
        { type: 'int', value: 1 },
        { type: 'string', value: 'two' },
      ],
    ],
  ];
  const old = {
    properties: Object.fromEntries(all.map(([name, , value]) => [name, value])),
    propertytypes: Object.fromEntries(all.map(([name, type]) => [name, type])),
  };
  for (const text of [
    tmx(xml),
    tmj([], { properties: all.map(([name, type, value]) => ({ name, type, value })) }),
    tmj([], old),
  ]) {
    const { properties, base } = await load(text);
    expect(properties.values).toMatchObject({
      n: 3,
      f: -0.5,
      b: false,
      c: new Color(255, 0, 0, 128 / 255),
      none: null,
      o: 7,
      path: `${base}maps/../a.ogg`,
      digits: '007',
      s: 'a <\n<b>',
      l: [1, 'two'],
    });
    expect([
      properties.get('k', 'class').get('hp', 'number'),
      properties.get('__proto__', 'string'),
      properties.get('toString', 'number', 9),
    ]).toEqual([5, 'x', 9]);
    expect(() => properties.get('n', 'string')).toThrow('"n" of the map is a number, 3, and not a string');
    expect(() => properties.get('speed', 'number')).toThrow(/no property "speed" on the map, which has \[n, f/);
  }
});

test('properties merge from the project’s class, the tile, the template and the instance', async () => {
  const list = (from, ...names) =>
    `<properties>${names.map((name) => property(name, 'string', from)).join('')}</properties>`;
  const tileset = SHEET.replace(
    '</tileset>',
    `<tile id="0" type="Foe">${list('tile', 'b', 'c', 'd')}</tile></tileset>`,
  );
  const members = [...'abcd'].map((name) => ({ name, type: 'string', value: 'class' }));
  const project = {
    propertyTypes: [
      {
        type: 'class',
        name: 'Foe',
        members: [...members, { name: 'look', type: 'class', propertyType: 'Look', value: { size: 2 } }],
      },
      {
        type: 'class',
        name: 'Look',
        members: [
          { name: 'ink', type: 'color', value: '#ff0000ff' },
          { name: 'size', type: 'int', value: 1 },
        ],
      },
    ],
  };
  const { objects } = await load(
    tmx(
      `<objectgroup><object id="1" template="foe.tx" gid="1" width="9">${list('instance', 'd')}</object></objectgroup>`,
      '',
      tileset,
    ),
    {
      'maps/foe.tx': `<template><object width="1" height="6" rotation="90">${list('template', 'c', 'd')}</object></template>`,
      'game.tiled-project': JSON.stringify(project),
    },
    (base) => ({ project: `${base}game.tiled-project` }),
  );
  expect(objects[0].properties.values).toEqual({
    a: 'class',
    b: 'tile',
    c: 'template',
    d: 'instance',
    look: { ink: new Color(0, 0, 255), size: 2 },
  });
  expect(objects[0]).toMatchObject({ class: 'Foe', size: { x: 9, y: 6 }, angle: Math.PI / 2 });
});

const zstdBomb = Buffer.from([0x28, 0xb5, 0x2f, 0xfd, 0, 0xa0, 0x03, 0, 0x10, 0]).toString('base64');
const nested = (depth) => (depth ? [{ type: 'group', layers: nested(depth - 1) }] : []);

test.each([
  [
    'a missing tileset',
    tmx('', '', '<tileset firstgid="1" source="gone.tsx"/>'),
    /its tileset "gone.tsx" failed.*maps.gone.tsx: not found/,
  ],
  [
    'a missing image',
    tmx('').replace('sheet.png', 'gone.png'),
    /image of the tileset "sheet" failed.*gone.png: not found/,
  ],
  [
    'a missing template',
    tmx('<objectgroup><object template="gone.tx"/></objectgroup>'),
    /its template "gone.tx" failed/,
  ],
  [
    'a tileset that names the map',
    tmx('', '', '<tileset firstgid="1" source="level.tmx"/>'),
    /not a Tiled tileset: its root is <map>/,
  ],
  ['cut XML', tmx(layer(IDS)).slice(0, -30), /cut off.*line \d+/],
  ['cut JSON', tmj([{ data: IDS }]).slice(0, -9), /JSON is damaged or cut off/],
  [
    'cut zlib',
    tmx(packed(base64(IDS, 'zlib').slice(0, 12), 'zlib')),
    /layer "Ground": its zlib data is damaged or cut off/,
  ],
  [
    'cut zstd',
    tmx(packed(zstdFrame(Buffer.alloc(24)).subarray(0, 20).toString('base64'), 'zstd')),
    /layer "Ground": its zstd data is damaged/,
  ],
  ['too few cells', tmx(layer([1, 2])), /layer "Ground": its data has 2 cells, but its size calls for 6/],
  ['a word among the cells', tmx(layer([1, 'x'])), /entry 1 of its data has "x"/],
  [
    'an id out of range',
    tmx(`<group name="Top">${layer([0, 0, 0, 0, 0x80000005, 0])}</group>`),
    /layer "Top": layer "Ground": cell \(1, 1\) has the tile id 5.*"sheet" has 1 to 4/,
  ],
  [
    'an object’s id out of range',
    tmx('<objectgroup name="Things"><object id="4" gid="9"/></objectgroup>'),
    /layer "Things": object 4: it has the tile id 9/,
  ],
  [
    'a frame out of range',
    tmx('', '', SHEET.replace('</t', '<tile id="0"><animation><frame tileid="9" duration="1"/></animation></tile></t')),
    /tileset "sheet": The animation of tile 0 shows tile 9/,
  ],
  [
    'a bad property',
    tmx(`<properties>${property('hp', 'int', 'lots')}</properties>`),
    /property "hp": its value must be a number/,
  ],
  ['an unknown compression', tmx(packed('AAAA', 'lzma')), /compression must be one of/],
  ['an unknown orientation', tmx('', 'orientation="round"'), /orientation must be one of/],
  [
    'a huge layer',
    tmj([{ width: 100_000, height: 100_000, data: [] }]),
    /10000000000 cells, and the limit is 33554432/,
  ],
  [
    'a zlib bomb',
    tmx(packed(deflateSync(Buffer.alloc(2 ** 25)).toString('base64'), 'zlib')),
    /inflates to over 24 bytes/,
  ],
  ['a zstd bomb', tmx(packed(zstdBomb, 'zstd')), /inflates to over 24 bytes/],
  ['groups without end', tmj(nested(70)), /nested over 64 deep/],
  ['an empty file', ' ', /it is empty/],
  ['other JSON', '{"frames": {}}', /not a Tiled map/],
])('%s is refused, naming the file and the place', async (_name, text, message) => {
  const error = await load(text).catch((error) => error);
  expect(error).toBeInstanceOf(AssetError);
  expect(error.message).toMatch(/^Could not load \S+level.tmx: /);
  expect(error.message).toMatch(message);
});

test('a load can be cancelled while its images are on their way', async () => {
  const controller = new AbortController();
  const files = { 'maps/sheet.png': () => controller.abort('left the level') };
  await expect(load(tmx(layer(IDS)), files, () => ({ signal: controller.signal }))).rejects.toBe('left the level');
});
