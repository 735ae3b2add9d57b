// Makes the tileset and the two levels of the platformer tutorial: node scripts/art/hop.mjs
import { FIRE, INK, PALETTES, RED, STONE } from './foxfire/palettes.mjs';
import { Picture, saveAsset } from './foxfire/picture.mjs';
import { groundTile, shelfTile } from './foxfire/terrain.mjs';

const { hollow } = PALETTES;
const blank = () => new Picture(16, 16);
/** The middle cell of nine. */
const ground = (cells) => groundTile(hollow, (dx, dy) => cells.split(' ')[dy + 1][dx + 1], 0, 0);
const HERO = `.d......d... .dd....dd... .owo..owo... .oooooooooo. .ooookoookoo wooookoookoo wwooowwwwwwk .wwwwwwwwww.
  ..tttttt.... ..oowwwo.... ..oowwwo.... ..o....o.... ..d....d....`;

const slope = (points) =>
  `><objectgroup><object id="1" x="0" y="0"><polygon points="${points}"/></object></objectgroup></tile>`;
/** By its mark in a level: a tile's picture, and what the tileset says of it. */
const TILES = {
  '-': [ground('... ### ###')],
  '#': [ground('### ### ###')],
  '/': [ground('../ ./# /##'), slope('0,16 16,0 16,16')],
  '\\': [ground('\\.. #\\. ##\\'), slope('0,0 16,16 0,16')],
  '[': [ground('./# ### ###')],
  ']': [ground('#\\. ### ###')],
  '=': [shelfTile(hollow, false, false)],
  H: [
    blank().stamp(2, 2, HERO, { o: '#f2762e', w: '#fff3e0', d: '#4a2436', k: INK, t: '#35c2b0' }).outline(INK),
    ' type="Hero"/>',
  ],
  o: [blank().oval(8, 8, 4, 5, FIRE[2]).box(7, 6, 2, 4, FIRE[1]).outline(INK), ' type="Coin"/>'],
  F: [blank().box(4, 1, 1, 15, STONE[3]).box(5, 1, 8, 6, RED[2]).outline(INK), ' type="Flag"/>'],
};

/** A lift goes from `P` to `*`. Each stands on the last of twelve rows. */
const LEVELS = [
  String.raw`
    -.................oo.....................-
    #................====......o..o..........#
    #........o...............................#
    #......./--\..===........................#
    #..H.../[##]\..........P........*......F.#
    #------[####]---------..............-----#
    ######################..............######`,
  String.raw`
    -................o.o.......................-
    #..........*...------\.....................#
    #..............######]\....................#
    #..............#######]\..........o........#
    #...........o..########]\........===.......#
    #..............#########]\...o.............#
    #..H...........##########]--............F..#
    #------....P...#############...---...------#
    #######--------#############...###...#######`,
];

const FOLDER = 'maps/hop';
const HEAD = '<?xml version="1.0" encoding="UTF-8"?>';
const marks = Object.keys(TILES);
const details = Object.values(TILES).flatMap(([, rest], id) => (rest ? ` <tile id="${id}"${rest}` : []));
Picture.sheet([Object.values(TILES).map(([picture]) => picture)], 16).save(`${FOLDER}/tiles.png`);
saveAsset(
  `${FOLDER}/tiles.xml`,
  `${HEAD}
<tileset version="1.8" name="tiles" tilewidth="16" tileheight="16" tilecount="${marks.length}" columns="${marks.length}">
 <image source="tiles.png" width="${16 * marks.length}" height="16"/>
${details.join('\n')}
</tileset>
`,
);

for (const [index, plan] of LEVELS.entries()) {
  const drawn = plan.trim().split(/\s+/);
  const width = drawn[0].length;
  const rows = [...Array(12 - drawn.length).fill('.'.repeat(width)), ...drawn];
  const cells = rows.flatMap((row, y) => [...row].map((mark, x) => ({ mark, x: 16 * x, y: 16 * y })));
  const layer = (id, name, own) => {
    const csv = rows.map((row) => [...row].map((mark) => (own.includes(mark) ? marks.indexOf(mark) + 1 : 0)).join());
    return `<layer id="${id}" name="${name}" width="${width}" height="12"><data encoding="csv">\n${csv.join(',\n')}\n</data></layer>`;
  };
  const [from, to] = ['P', '*'].map((mark) => cells.find((cell) => cell.mark === mark));
  const objects = cells
    .filter(({ mark }) => 'HoF'.includes(mark))
    .map(
      ({ mark, x, y }, i) =>
        `  <object id="${i + 2}" gid="${marks.indexOf(mark) + 1}" x="${x}" y="${y + 16}" width="16" height="16"/>`,
    );
  saveAsset(
    `${FOLDER}/${index + 1}.tmx`,
    `${HEAD}
<map version="1.8" orientation="orthogonal" renderorder="right-down" width="${width}" height="12" tilewidth="16" tileheight="16" nextlayerid="4" nextobjectid="${objects.length + 2}">
 <tileset firstgid="1" source="tiles.xml"/>
 ${layer(1, 'Ground', '-#/\\[]')}
 ${layer(2, 'Shelves', '=')}
 <objectgroup id="3" name="Things">
  <object id="1" type="Lift" x="${from.x}" y="${from.y}"><polyline points="0,0 ${to.x - from.x},${to.y - from.y}"/></object>
${objects.join('\n')}
 </objectgroup>
</map>
`,
  );
}
