import { dither, noise, Picture, saveAsset } from './picture.mjs';
import { PROP_SIDE, propsOf } from './props.mjs';
import { groundTile, hangingTile, postTile, SURFACES, shelfTile, thornTile, tuftTile, wallTile } from './terrain.mjs';

const FOLDER = 'maps/foxfire';
const COLUMNS = 16;
const CLASSES = {
  S: 'Start',
  G: 'Gate',
  L: 'Lantern',
  o: 'Ember',
  m: 'Mushroom',
  b: 'Beetle',
  g: 'Gloom',
  c: 'Crystal',
  C: 'Crystal',
};
const PROPS = 'TtuI';
const AROUND = [-1, 0, 1].flatMap((dy) => [-1, 0, 1].map((dx) => [dx, dy]));

const tag = (name, attributes, ...children) => {
  const start = [name, ...Object.entries(attributes).map(([key, value]) => `${key}="${value}"`)].join(' ');
  return children.length ? `<${start}>\n${children.join('\n').replace(/^ *</gm, ' $&')}\n</${name}>` : `<${start}/>`;
};
const saveXml = (name, root) => saveAsset(`${FOLDER}/${name}`, `<?xml version="1.0" encoding="UTF-8"?>\n${root}\n`);

function propertyTag([name, value]) {
  if (typeof value === 'number') return tag('property', { name, type: 'float', value });
  return tag('property', value[0] === '#' ? { name, type: 'color', value: `#ff${value.slice(1)}` } : { name, value });
}
const propertiesTag = (values) => tag('properties', {}, ...Object.entries(values).map(propertyTag));

function imageTag(picture, source) {
  picture.save(`${FOLDER}/${source}`);
  return tag('image', { source, width: picture.width, height: picture.height });
}

/** Joins the screens, with sky or rock above them, and three more rows below. */
function joinScreens(screens, isCave) {
  const height = Math.max(...screens.map((rows) => rows.length)) + (isCave ? 2 : 5);
  for (const rows of screens)
    if (rows.some((row) => row.length !== rows[0].length)) throw new Error(`Uneven rows:\n${rows.join('\n')}`);
  const rowOf = (rows, y) =>
    rows[Math.min(y, height - 1) - height + rows.length] ?? (isCave ? '#' : '.').repeat(rows[0].length);
  return Array.from({ length: height + 3 }, (_, y) => screens.map((rows) => rowOf(rows, y)).join(''));
}

/** Gathers the tiles that a level turns out to need, each once. */
class TileCollection {
  tiles = [];
  #byKey = new Map();

  /** The tile's id in the map. `draw` runs once for each key. */
  idOf(key, draw, details) {
    if (!this.#byKey.has(key)) {
      const picture = draw();
      const pixels = picture.pixels.join();
      const same = this.tiles.findIndex((tile) => tile.pixels === pixels);
      this.#byKey.set(key, same + 1 || this.tiles.push({ picture, pixels, details }));
    }
    return this.#byKey.get(key);
  }

  save(name) {
    const { tiles } = this;
    const rows = Array.from({ length: Math.ceil(tiles.length / COLUMNS) }, (_, y) =>
      tiles.slice(y * COLUMNS, (y + 1) * COLUMNS).map(({ picture }) => picture),
    );
    const tilecount = rows.length * COLUMNS;
    const shapes = tiles.flatMap(({ details }, id) =>
      details ? tag('tile', { id }, tag('objectgroup', { draworder: 'index', id: 2 }, details)) : [],
    );
    const attributes = { version: 1.8, name, tilewidth: 16, tileheight: 16, tilecount, columns: COLUMNS };
    saveXml(
      `${name}.tileset.xml`,
      tag('tileset', attributes, imageTag(Picture.sheet(rows, 16), `${name}.png`), ...shapes),
    );
    return tilecount;
  }
}

function slopeShape(mark) {
  const [left, right] = SURFACES[mark];
  const points = [...new Set([`0,${left}`, `16,${right}`, '16,16', '0,16'])].join(' ');
  return mark === '#' ? undefined : tag('object', { id: 1, x: 0, y: 0 }, tag('polygon', { points }));
}

/** For each tile layer, a function from a cell to its tile's id. */
function tileRules(rows, palette, isCave, tiles) {
  const clamp = (value, count) => Math.max(0, Math.min(count - 1, value));
  const at = (x, y) => rows[clamp(y, rows.length)][clamp(x, rows[0].length)];
  const isGround = (x, y) => at(x, y) in SURFACES;
  const reach = (x, y, step) => rows.findIndex((_, i) => isGround(x, y + step * i));
  // A crystal needs a wall to throw its shadows on.
  const isNearCrystal = (x, y) =>
    rows.some((row, v) => [...row.matchAll(/C/g)].some(({ index }) => Math.hypot(index - x, v - y) < 7));
  const hasWall = (x, y) => {
    if (isCave && isNearCrystal(x, y)) return true;
    const [up, down] = [reach(x, y, -1), reach(x, y, 1)];
    return isCave ? Math.sin(x / 4.3) + 0.7 * Math.sin(x / 9 + y / 2.6) > -0.55 : up >= 0 && down >= 0;
  };
  const hasPost = (x, y) =>
    at(x, y) === '=' ? at(x - 1, y) !== '=' || at(x + 1, y) !== '=' : y > 0 && at(x, y) !== '#' && hasPost(x, y - 1);
  const keyOf = (name, x, y, read) => [name, x & 1, y & 1, ...AROUND.map(([dx, dy]) => read(dx, dy))].join();
  return {
    Wall(x, y) {
      const isOpen = (dx, dy) => !hasWall(x + dx, y + dy);
      const isBuried = AROUND.every(([dx, dy]) => at(x + dx, y + dy) === '#');
      const isExposed = !isCave && isGround(x, y) && !(at(x, y) !== '#' && reach(x, y - 1, -1) > 0);
      return (
        hasWall(x, y) &&
        !isBuried &&
        !isExposed &&
        tiles.idOf(keyOf('wall', x, y, isOpen), () => wallTile(palette, isOpen, x, y))
      );
    },
    Posts: (x, y) => hasPost(x, y) && tiles.idOf('post', () => postTile(palette)),
    Shelves(x, y) {
      const ends = [at(x - 1, y) !== '=', at(x + 1, y) !== '='];
      return at(x, y) === '=' && tiles.idOf(`shelf ${ends}`, () => shelfTile(palette, ...ends));
    },
    Thorns: (x, y) =>
      at(x, y) === '^' && tiles.idOf('thorns', thornTile, tag('object', { id: 1, x: 3, y: 9, width: 10, height: 7 })),
    Ground(x, y) {
      const markAt = (dx, dy) => (isGround(x + dx, y + dy) ? at(x + dx, y + dy) : '.');
      return (
        isGround(x, y) &&
        tiles.idOf(keyOf('ground', x, y, markAt), () => groundTile(palette, markAt, x, y), slopeShape(at(x, y)))
      );
    },
    Plants(x, y) {
      const variant = Math.floor(11 * noise(x, y));
      if (isGround(x, y) || at(x, y) === '^') return 0;
      if (at(x, y + 1) === '#') return variant < 9 && tiles.idOf(`tuft ${variant}`, () => tuftTile(palette, variant));
      return (
        at(x, y - 1) === '#' &&
        variant < 7 &&
        tiles.idOf(`hanging ${variant % 3}`, () => hangingTile(palette, variant % 3))
      );
    },
  };
}

/** A lift is a line, from where its top left corner starts to where that turns back. */
function liftTag(id, cell, cells) {
  const distance = ({ x, y }) => Math.abs(x - cell.x) + Math.abs(y - cell.y);
  const [end] = cells
    .filter(({ mark, x, y }) => mark === '*' && (x === cell.x || y === cell.y))
    .sort((a, b) => distance(a) - distance(b));
  const points = `0,0 ${16 * (end.x - cell.x)},${16 * (end.y - cell.y)}`;
  return tag('object', { id, type: 'Lift', x: 16 * cell.x, y: 16 * cell.y }, tag('polyline', { points }));
}

/** Saves a level as a Tiled map, with its tilesets and their images. */
export function saveMap(land, palette, { screens, isCave = false, properties }) {
  const rows = joinScreens(screens, isCave);
  const [width, height] = [rows[0].length, rows.length];
  const cells = rows.flatMap((row, y) => [...row].map((mark, x) => ({ mark, x, y })));
  const tiles = new TileCollection();
  let [layerId, objectId] = [0, 0];
  const layers = {};
  for (const [name, rule] of Object.entries(tileRules(rows, palette, isCave, tiles))) {
    const csv = rows.map((row, y) => [...row].map((_, x) => rule(x, y) || 0).join()).join(',\n');
    layers[name] = tag('layer', { id: ++layerId, name, width, height }, tag('data', { encoding: 'csv' }, csv));
  }
  const firstProp = 1 + tiles.save(land);
  const props = cells
    .filter(({ mark }) => PROPS.includes(mark))
    .map(({ mark, x, y }) =>
      tag('object', {
        id: ++objectId,
        gid: firstProp + PROPS.indexOf(mark),
        x: 16 * x + 8 - PROP_SIDE / 2,
        y: 16 * y + 17,
        width: PROP_SIDE,
        height: PROP_SIDE,
      }),
    );
  const things = cells.flatMap((cell) => {
    const { mark, x, y } = cell;
    if (mark === 'P') return liftTag(++objectId, cell, cells);
    if (!CLASSES[mark]) return [];
    const color = { c: '#5ce1ff', C: '#ff7fe0' }[mark];
    const place = { x: 16 * x + 8, y: 16 * y + ('og'.includes(mark) ? 8 : 16) };
    const name = mark === 'S' ? { name: 'Start' } : {};
    return tag(
      'object',
      { id: ++objectId, ...name, type: CLASSES[mark], ...place },
      ...(color ? [propertiesTag({ color, intensity: isCave ? 1.3 : 0.45 })] : []),
      tag('point', {}),
    );
  });
  // A tall screen sees past the map's edges, so there the ground fades into a plain colour.
  const dark = (name, offsety, isDark) =>
    tag(
      'imagelayer',
      { id: ++layerId, name, offsetx: 0, offsety, repeatx: 1 },
      imageTag(
        new Picture(64, 320).fill((x, y) => palette.rock[0] + isDark(x, y)),
        `${land}-${name.toLowerCase()}.png`,
      ),
    );
  const fade = (x, y, share) =>
    Math.round(255 * Math.max(0, Math.min(1, Math.floor(6 * share + dither(x, y)) / 6)))
      .toString(16)
      .padStart(2, '0');
  const body = [
    propertiesTag(properties),
    tag('tileset', { firstgid: 1, source: `${land}.tileset.xml` }),
    tag(
      'tileset',
      {
        firstgid: firstProp,
        name: 'props',
        tilewidth: PROP_SIDE,
        tileheight: PROP_SIDE,
        tilecount: PROPS.length,
        columns: PROPS.length,
      },
      imageTag(Picture.sheet([propsOf(land, palette)], PROP_SIDE), `${land}-props.png`),
    ),
    layers.Wall,
    tag('objectgroup', { id: ++layerId, name: 'Props' }, ...props),
    layers.Posts,
    layers.Shelves,
    layers.Thorns,
    layers.Ground,
    tag('objectgroup', { id: ++layerId, name: 'Things' }, ...things),
    layers.Plants,
    dark('Depths', 16 * height - 44, (x, y) => fade(x, y, y / 42)),
    ...(isCave ? [dark('Roof', -296, (x, y) => fade(x, y, (319 - y) / 22))] : []),
  ];
  const size = { width, height, tilewidth: 16, tileheight: 16, infinite: 0 };
  const attributes = {
    version: 1.8,
    orientation: 'orthogonal',
    renderorder: 'right-down',
    ...size,
    backgroundcolor: palette.sky[2],
  };
  saveXml(`${land}.tmx`, tag('map', { ...attributes, nextlayerid: layerId + 1, nextobjectid: objectId + 1 }, ...body));
}
