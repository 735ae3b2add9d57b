import { LdtkLevelComponent, LdtkProject } from 'flamelet/maps';
import { png } from '../../support/file-server.js';
import { entity, field, layer, level, project, tile, tileset } from '../../support/ldtk-writer.js';

const dataUrl = (bytes) => `data:;base64,${Buffer.from(bytes).toString('base64')}`;
const IMAGE = dataUrl(png(18, 4));
const area = { tilesetUid: 1, x: 4, y: 0, w: 8, h: 4 };
const fieldInstances = [
  field('a', 'Array<Point>', [{ cx: 1, cy: 1 }]),
  field('b', 'Color', '#ff8000'),
  field('c', 'Tile', area),
  field('d', 'EntityRef', { entityIid: 'e', levelIid: 'l' }),
];
const contents = level('A', [
  layer('Things', 'Entities', { entityInstances: [entity('Door', 4, 4, { __tile: area, fieldInstances })] }),
  layer('Walls', 'IntGrid', {
    intGridCsv: [1, 0, 0, 2, 0, 0, 1, 1],
    autoLayerTiles: [tile(1, 0, 0), tile(4, -2, 1, { f: 3 })],
  }),
]);
const settings = {
  tilesets: [
    tileset({ pxWid: 18, enumTags: [{ enumValueId: 'Wet', tileIds: [1] }], customData: [{ tileId: 2, data: 'x' }] }),
  ],
  layers: [
    { uid: 'Walls', tilesetDefUid: 1, parallaxFactorX: 0.5, intGridValues: [{ value: 1, identifier: 'stone' }] },
  ],
};
const separate = level('B', null, {
  externalRelPath: 'B.ldtkl',
  bgRelPath: 'sky.png',
  bgPos: 'Repeat',
  __bgPos: { topLeftPx: [1, 1], scale: [1, 1], cropRect: [0, 0, 4, 4] },
  __neighbours: [{ dir: 'e', levelIid: 'iid of A' }],
});
const worlds = [{ identifier: 'W', worldLayout: 'LinearHorizontal', levels: [separate] }];
const [whole, split, single] = [
  project([contents, separate], settings),
  project([], { ...settings, worlds }),
  contents,
].map((json) => JSON.stringify(json));

export default {
  seeds: [whole, split, single],
  /** A file that starts as a level's does is tried as the separate level of a sound project. */
  async parse(bytes) {
    const isLevel = Buffer.from(bytes.subarray(0, 4)).toString() === single.slice(0, 4);
    const resolve = (name) => (name.endsWith('.ldtkl') ? dataUrl(isLevel ? bytes : single) : IMAGE);
    const { warn } = console;
    // Damage makes thousands of warnings, of lost neighbours and tilesets.
    console.warn = () => {};
    try {
      const loaded = await LdtkProject.load(dataUrl(isLevel ? split : bytes), { resolve });
      for (const name of loaded.levelNames.slice(0, 4)) new LdtkLevelComponent({ level: await loaded.level(name) });
    } finally {
      console.warn = warn;
    }
  },
};
