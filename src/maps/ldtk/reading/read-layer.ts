import { Anchor } from '../../../math/anchor.js';
import { checkChoice, checkInteger } from '../../../math/checks.js';
import { Rect } from '../../../math/rect.js';
import { type Point, Vector2 } from '../../../math/vector2.js';
import { naming, readNumber } from '../../../sprites/atlas/atlas-data.js';
import { type JsonObject, readList, readName } from '../../../sprites/atlas/json-values.js';
import { TileFlags } from '../../../tiles/tilesets/tile-flags.js';
import type { LdtkEntity, LdtkLayer, PlacedTiles } from '../ldtk-level.js';
import { readObjects, readOpacity, readPair, readSide } from './json-parts.js';
import type { ProjectArt } from './project-art.js';
import { type FieldContext, readFields } from './read-fields.js';
import type { TilesetSheet } from './tileset-sheet.js';

const KINDS = ['Entities', 'IntGrid', 'Tiles', 'AutoLayer'] as const;
/** The most cells that one tile may span each way. */
const MAX_TILE_SPAN = 64;

/** Reads one of a level's `layerInstances`. `def` is its definition in the project. */
export function readLayer(
  name: string,
  json: JsonObject,
  def: JsonObject,
  levelSize: Point,
  art: ProjectArt,
): LdtkLayer {
  const cellSize = readSide('__gridSize', json.__gridSize);
  const pair = (source: JsonObject, key: string) => readPair(key, [source[`${key}X`] ?? 0, source[`${key}Y`] ?? 0]);
  const offset = pair(json, '__pxTotalOffset');
  const columns = readSide('__cWid', json.__cWid ?? Math.ceil(levelSize.x / cellSize));
  const rows = readSide('__cHei', json.__cHei ?? Math.ceil(levelSize.y / cellSize));
  const tiles = [...readObjects('autoLayerTiles', json.autoLayerTiles), ...readObjects('gridTiles', json.gridTiles)];
  const sheet = json.__tilesetDefUid == null ? undefined : art.sheet(json.__tilesetDefUid, tiles.length > 0);
  if (sheet && sheet.side > MAX_TILE_SPAN * cellSize) {
    throw new RangeError(`its ${sheet.side} px tiles are over ${MAX_TILE_SPAN} cells wide, the limit`);
  }
  const level = Rect.fromLTWH(-offset.x, -offset.y, levelSize.x, levelSize.y);
  return {
    name,
    iid: readName('iid', json.iid ?? ''),
    kind: checkChoice('__type', json.__type as LdtkLayer['kind'], KINDS),
    cellSize,
    columns,
    offset,
    opacity: readOpacity('__opacity', json.__opacity),
    isVisible: json.visible !== false,
    parallax: pair(def, 'parallaxFactor'),
    parallaxScaling: def.parallaxScaling !== false,
    values: readValues(json.intGridCsv, columns, rows),
    valuesByName: readValueNames(def),
    tileset: sheet?.tileset ?? null,
    tiles: sheet ? readTiles(tiles, sheet, level) : { numbers: new Float64Array(), overhang: false },
    entities: readObjects('entityInstances', json.entityInstances).map((entity) =>
      readEntity(entity, name, { art, cellSize, offset }),
    ),
  };
}

function readValues(json: unknown, columns: number, rows: number): Int32Array {
  const values = readList('intGridCsv', json) as number[];
  if (values.length > 0 && values.length !== columns * rows) {
    throw new RangeError(`it has ${values.length} IntGrid values for ${columns}×${rows} cells`);
  }
  const bad = values.findIndex((value) => typeof value !== 'number' || value !== (value & 0x7fffffff));
  if (bad >= 0)
    checkInteger(`The value of cell (${bad % columns}, ${Math.floor(bad / columns)})`, values[bad], 0, 2 ** 31 - 1);
  return Int32Array.from(values);
}

function readValueNames(def: JsonObject): Map<string, number[]> {
  const groups = new Map(
    readObjects('intGridValuesGroups', def.intGridValuesGroups).map((it) => [it.uid, it.identifier]),
  );
  const byName = new Map<string, number[]>();
  readObjects('intGridValues', def.intGridValues).forEach(({ value, identifier, groupUid }, i) => {
    for (const name of new Set([identifier, groups.get(groupUid)])) {
      if (typeof name !== 'string') continue;
      if (!byName.has(name)) byName.set(name, []);
      byName.get(name)?.push(readNumber('An IntGrid value', value ?? i + 1));
    }
  });
  return byName;
}

/** `level` is in the layer's coordinates. */
function readTiles(tiles: readonly JsonObject[], sheet: TilesetSheet, level: Rect): PlacedTiles {
  const numbers = new Float64Array(4 * tiles.length);
  const { side } = sheet;
  let length = 0;
  let overhang = false;
  for (const tile of tiles) {
    const { x, y } = readPair('A tile’s px', tile.px);
    try {
      const id = sheet.idAt(readPair('src', tile.src), tile.t == null ? undefined : readNumber('t', tile.t));
      const flips = readNumber('f', tile.f ?? 0);
      if (x >= level.right || y >= level.bottom || x + side <= level.left || y + side <= level.top) continue;
      overhang ||= x < level.left || y < level.top || x + side > level.right || y + side > level.bottom;
      numbers[length++] = 1 + id + (flips & 1 ? TileFlags.flipX : 0) + (flips & 2 ? TileFlags.flipY : 0);
      numbers[length++] = x;
      numbers[length++] = y;
      numbers[length++] = readOpacity('a', tile.a);
    } catch (cause) {
      throw new RangeError(`at (${x}, ${y}) px: ${(cause as Error).message}`, { cause });
    }
  }
  return { numbers: numbers.subarray(0, length), overhang };
}

function readEntity(json: JsonObject, layerName: string, context: FieldContext): LdtkEntity {
  const name = readName('An entity’s name', json.__identifier);
  return naming('the entity', name, () => {
    const position = readPair('px', json.px).add(context.offset);
    const pivot = readPair('__pivot', json.__pivot ?? [0, 0]);
    const [width, height] = ['width', 'height'].map((key) => readSide(key, json[key] ?? context.cellSize, 0));
    return {
      class: name,
      iid: readName('iid', json.iid ?? ''),
      layerName,
      position,
      size: new Vector2(width, height),
      anchor: new Anchor(pivot.x, pivot.y),
      sprite: context.art.sprite(json.__tile),
      tags: readList('__tags', json.__tags).map((tag) => readName('A tag', tag)),
      fields: readFields(`the "${name}" at (${position.x}, ${position.y})`, json.fieldInstances, context),
    };
  });
}
