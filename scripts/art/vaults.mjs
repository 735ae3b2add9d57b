// Makes the LDtk example's project, with a file for each level, and its tiles: node scripts/art/vaults.mjs
import { mkdirSync, writeFileSync } from 'node:fs';
import { PNG } from 'pngjs';

const SIDE = 16;
const FOLDER = new URL('../../playground/public/assets/maps/vaults/', import.meta.url);
const noise = (x, y) => (Math.imul(x * 73856093 + y * 19349663 + 7, 2654435761) >>> 8) % 100;
const from = (x, y, cx, cy) => Math.hypot(x + 0.5 - cx, y + 0.5 - cy);

/** Each gives the colour of a pixel, as 0xRRGGBBAA. */
const TILES = {
  floor: (x, y) => (x === 0 || y === 0 ? 0x3b3852ff : noise(x, y) < 6 ? 0x524f6eff : 0x474463ff),
  crack: (x, y) => (y > 3 && y < 13 && x === 3 + ((y * 2) >> 2) + (y % 3 === 0) ? 0x2e2b42ff : 0),
  wallTop: (x, y) => (noise(y, x) < 8 ? 0x2a2740ff : 0x211e33ff),
  wallFace: (x, y) =>
    y < 2 ? 0xa79fc4ff : y % 5 === 1 || (x + 4 * Math.floor((y + 3) / 5)) % 8 === 0 ? 0x4b4468ff : 0x7c739fff,
  water: (x, y) => (y % 8 === 3 && (x + y) % 16 < 4 ? 0x8fd8f2ff : 0x2f7fb8ff),
  shade: (_, y) => (y < 5 ? 0x0a0818ff : 0),
  moss: (x, y) => (y >= 15 - (noise(x, 1) % 9) * (x > 2 && x < 12) && x % 2 && y < 15 ? 0x5fb56bff : 0),
  coin: (x, y) => [0xfff3b0ff, 0xffcb3dff, 0xffcb3dff, 0xffcb3dff, 0xb9791aff][Math.floor(from(x, y, 8, 8))] ?? 0,
  gate: (x, y) => (x % 4 === 2 || y % 8 === 4 ? 0xd9a066ff : 0),
  plate: (x, y) => [0xff6b6bff, 0xff6b6bff, 0x8f2f45ff][Math.max(Math.abs(x - 7.5), Math.abs(y - 7.5)) >> 1] ?? 0,
  wisp: (x, y) =>
    y === 7 && (x === 6 || x === 9) ? 0x211e33ff : ([0xffffffff, 0xffffffff, 0xffffff70][from(x, y, 8, 8) >> 1] ?? 0),
};
const NAMES = Object.keys(TILES);

/** `#` is stone and `~` water. `@` starts, `o` is a coin, `_` opens the gates `=`, and a wisp flies from `w` to `*`. */
const ROOMS = {
  Hall: [
    0,
    0,
    `
    ################
    #..............#
    #..o..####..o..#
    #.....####.....#
    #...............
    #....@..........
    #.........~~~..#
    #..w.....*~~~..#
    #..............#
    #######==#######`,
  ],
  Cistern: [
    1,
    0,
    `
    ################
    #...w........*.#
    #...~~~~~~~~...#
    #...~~~~~~~~.o.#
    ....~~.o..~~...#
    ....~~....~~...#
    #...~~~..~~~._.#
    #...~~~..~~~...#
    #..............#
    ################`,
  ],
  Treasury: [
    0,
    1,
    `
    #######..#######
    #..............#
    #..##......##..#
    #..##.o..o.##..#
    #.w..........*.#
    #.....o..o.....#
    #..##......##..#
    #..##.o..o.##..#
    #..............#
    ################`,
  ],
};
const [COLUMNS, ROWS] = [16, 10];
const cells = Object.entries(ROOMS).flatMap(([room, [, , plan]]) =>
  [...plan.replace(/\s/g, '')].map((mark, i) => ({
    room,
    mark,
    x: i % COLUMNS,
    y: Math.floor(i / COLUMNS),
    iid: `${room}-${i}`,
  })),
);

const tile = (name, { x, y }, more) => {
  const t = NAMES.indexOf(name);
  return { px: [x * SIDE, y * SIDE], src: [t * SIDE, 0], t, f: 0, a: 1, ...more };
};
const field = (__identifier, __type, __value) => ({ __identifier, __type, __value });

function entitiesOf(cell) {
  const make = (__identifier, picture, ...fieldInstances) => ({
    __identifier,
    iid: cell.iid,
    px: [(cell.x + 0.5) * SIDE, (cell.y + 0.5) * SIDE],
    __pivot: [0.5, 0.5],
    width: SIDE,
    height: SIDE,
    __tile: picture && { tilesetUid: 1, x: NAMES.indexOf(picture) * SIDE, y: 0, w: SIDE, h: SIDE },
    fieldInstances,
  });
  const gates = cells.filter(({ mark }) => mark === '=').map(({ iid, room }) => ({ entityIid: iid, levelIid: room }));
  const goal = cells.find(({ room, mark }) => room === cell.room && mark === '*');
  const color = { Hall: '#9BE7FF', Cistern: '#C9A7FF', Treasury: '#FFD166' }[cell.room];
  return (
    {
      '@': make('Start', null),
      o: make('Coin', 'coin'),
      '=': make('Gate', 'gate'),
      _: make('Plate', 'plate', field('opens', 'Array<EntityRef>', gates)),
      w: make(
        'Wisp',
        'wisp',
        field('goal', 'Point', { cx: goal.x, cy: goal.y }),
        field('speed', 'Float', 40),
        field('glow', 'Color', color),
      ),
    }[cell.mark] ?? []
  );
}

const intGridValues = ['stone', 'water'].map((identifier, i) => ({ value: i + 1, identifier }));
const layers = Object.entries({ Things: 'Entities', Plants: 'Tiles', Walls: 'IntGrid', Floor: 'AutoLayer' }).map(
  ([identifier, type], uid) => ({
    identifier,
    type,
    uid,
    tilesetDefUid: uid ? 1 : null,
    intGridValues: type === 'IntGrid' ? intGridValues : [],
  }),
);

function layersOf(room) {
  const own = cells.filter((cell) => cell.room === room);
  const isStone = ({ x, y }, down = 0) => own[(y + down) * COLUMNS + x]?.mark === '#';
  const open = own.filter((cell) => !isStone(cell));
  const some = (share, seed) =>
    open.filter(({ x, y, mark }) => mark === '.' && noise(x + seed + room.length, y) < share);
  const contents = {
    Things: { entityInstances: own.flatMap(entitiesOf) },
    Plants: { gridTiles: some(10, 40).map((cell) => tile('moss', cell, { f: cell.x & 1 })) },
    Walls: {
      intGridCsv: own.map(({ mark }) => '#~'.indexOf(mark) + 1),
      autoLayerTiles: [
        ...open.filter(({ mark }) => mark === '~').map((cell) => tile('water', cell)),
        ...own.filter((cell) => isStone(cell)).map((cell) => tile(isStone(cell, 1) ? 'wallTop' : 'wallFace', cell)),
        ...open.filter((cell) => isStone(cell, -1)).map((cell) => tile('shade', cell, { a: 0.4 })),
      ],
    },
    Floor: {
      autoLayerTiles: [
        ...open.map((cell) => tile('floor', cell)),
        ...some(14, 0).map((cell) => tile('crack', cell, { f: cell.y & 3 })),
      ],
    },
  };
  return layers.map(({ identifier, type, uid, tilesetDefUid }) => ({
    __identifier: identifier,
    __type: type,
    __cWid: COLUMNS,
    __cHei: ROWS,
    __gridSize: SIDE,
    __tilesetDefUid: tilesetDefUid,
    layerDefUid: uid,
    ...contents[identifier],
  }));
}

const levels = Object.entries(ROOMS).map(([name, [x, y]]) => ({
  identifier: name,
  iid: name,
  worldX: x * COLUMNS * SIDE,
  worldY: y * ROWS * SIDE,
  pxWid: COLUMNS * SIDE,
  pxHei: ROWS * SIDE,
  __bgColor: '#211E33',
  externalRelPath: `levels/${name}.ldtkl`,
  layerInstances: null,
  __neighbours: Object.entries(ROOMS)
    .filter(([other]) => other !== name)
    .map(([levelIid, [u, v]]) => ({ levelIid, dir: ['n', '', 's'][v - y + 1] + ['w', '', 'e'][u - x + 1] })),
}));

const sheet = new PNG({ width: NAMES.length * SIDE, height: SIDE });
for (let i = 0; i < sheet.width * SIDE; i++) {
  const x = i % sheet.width;
  sheet.data.writeUInt32BE(TILES[NAMES[Math.floor(x / SIDE)]](x % SIDE, Math.floor(i / sheet.width)), 4 * i);
}
const tilesets = [
  { uid: 1, identifier: 'Vaults', relPath: 'tiles.png', pxWid: sheet.width, pxHei: SIDE, tileGridSize: SIDE },
];
const entities = ['Start', 'Coin', 'Gate', 'Plate', 'Wisp'].map((identifier) => ({ identifier }));
const save = (path, json) => writeFileSync(new URL(path, FOLDER), `${JSON.stringify(json)}\n`);

mkdirSync(new URL('levels', FOLDER), { recursive: true });
writeFileSync(new URL('tiles.png', FOLDER), PNG.sync.write(sheet));
save('vaults.ldtk', {
  jsonVersion: '1.5.3',
  worldLayout: 'GridVania',
  bgColor: '#14121F',
  defs: { layers, tilesets, entities },
  levels,
});
for (const level of levels) save(level.externalRelPath, { ...level, layerInstances: layersOf(level.identifier) });
