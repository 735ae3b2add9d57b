import type { GameImage } from '../../../draw/images/game-image.js';
import { Anchor } from '../../../math/anchor.js';
import { checkChoice } from '../../../math/checks.js';
import type { Vector2 } from '../../../math/vector2.js';
import { Sprite } from '../../../sprites/sprite.js';
import { TileFlags } from '../../../tiles/tilesets/tile-flags.js';
import type { TileOptions, TileShape } from '../../../tiles/tilesets/tile-options.js';
import { Tileset } from '../../../tiles/tilesets/tileset.js';
import type { TilesetEntry } from '../../../tiles/tilesets/tileset-list.js';
import type { MapFiles } from './map-files.js';
import { isometric, outlineOf, type Projection, shapeOf } from './object-outline.js';
import { at, MAX_SIDE, Values } from './values.js';

const MAX_TILES = 2 ** 17;
const MAX_SHAPES = 1024;
const ALIGNMENTS = ['topleft', 'top', 'topright', 'left', 'center', 'right', 'bottomleft', 'bottom', 'bottomright'];

/** A tileset that also says how its tile objects stand. */
export class MapTileset extends Tileset {
  /** Null to leave it to the map's orientation. */
  objectAnchor: Anchor | null = null;
}

/** A tileset as the file at `url` lists it: written out, or in a file of its own. */
export async function readTilesetEntry(entry: Values, url: string, files: MapFiles): Promise<TilesetEntry> {
  const firstId = entry.whole('firstgid', 1, TileFlags.idMask);
  const source = entry.text('source');
  // Tiled keeps the tileset of its automapping rules inside itself.
  if (/^(qrc)?:\//.test(source)) return { firstId, tileset: new MapTileset({ name: source }) };
  const tileset = source
    ? await files.named(url, source, 'tileset', (file, fileUrl) => readTileset(file, fileUrl, files))
    : await at(`tileset "${entry.text('name')}"`, () => readTileset(entry, url, files));
  return { firstId, tileset };
}

async function readTileset(file: Values, url: string, files: MapFiles): Promise<MapTileset> {
  const name = file.text('name');
  const role = `the image of the tileset "${name}"`;
  // A map's namesake is seldom its tileset's image: more often it is an export of the map.
  const among = file.has('firstgid') ? [] : undefined;
  const image = file.text('image')
    ? await files.image({ from: url, name: file.text('image'), role, among }, file.color('transparentcolor'))
    : undefined;
  const offset = file.part('tileoffset').pair('x', 'y');
  const sheet = image && {
    image,
    tileSize: { x: file.whole('tilewidth', 1, MAX_SIDE), y: file.whole('tileheight', 1, MAX_SIDE) },
    margin: file.whole('margin', 0, MAX_SIDE, 0),
    spacing: file.whole('spacing', 0, MAX_SIDE, 0),
  };
  const plain = new Tileset({ name, ...sheet });
  const described = tilesOf(file).map((tile) => {
    const id = tile.whole('id', 0, TileFlags.idMask);
    return at(`tile ${id}`, async (): Promise<[number, TileOptions][]> => {
      const own =
        tile.text('image') &&
        (await files.image(
          { from: url, name: tile.text('image'), role: `the image of tile ${id} of "${name}"`, among: [] },
          tile.color('transparentcolor'),
        ));
      const sprite = own ? cut(own, tile) : plain.getTile(id)?.sprite;
      // Tiled keeps what it knew of a tile that a smaller image no longer has.
      return sprite ? [[id, readTile(tile, sprite, shapeProjection(file, sprite, offset), url, files)]] : [];
    });
  });
  const tileset = new MapTileset({
    name,
    ...sheet,
    tiles: Object.fromEntries((await Promise.all(described)).flat()),
    offset,
    renderSize: file.text('tilerendersize') === 'grid' ? 'grid' : 'tile',
    fillMode: file.text('fillmode') === 'preserve-aspect-fit' ? 'fit' : 'stretch',
    properties: { ...files.properties.defaultsOf(file.text('class')), ...files.properties.read(url, file) },
  });
  const alignment = ALIGNMENTS.indexOf(
    checkChoice('objectalignment', file.text('objectalignment', 'unspecified'), [...ALIGNMENTS, 'unspecified']),
  );
  if (alignment >= 0) tileset.objectAnchor = new Anchor((alignment % 3) / 2, Math.floor(alignment / 3) / 2);
  return tileset;
}

/** Before Tiled 1.2, JSON keys tiles by id, and keeps their properties apart. */
function tilesOf(file: Values): Values[] {
  if (Array.isArray(file.json.tiles)) return file.list('tiles', MAX_TILES);
  const [tiles, properties, types] = ['tiles', 'tileproperties', 'tilepropertytypes'].map((key) => file.part(key));
  const ids = [...new Set([...Object.keys(tiles.json), ...Object.keys(properties.json)])];
  const listed = ids.map((id) => ({
    ...tiles.part(id).json,
    id,
    properties: properties.json[id],
    propertytypes: types.json[id],
  }));
  return new Values('The tileset', { tiles: listed }).list('tiles', MAX_TILES);
}

/** A tile of a collection may be a part of its image. */
function cut(image: GameImage, tile: Values): Sprite {
  const srcPosition = tile.pair('x', 'y');
  const srcSize = {
    x: tile.number('width', 0) || image.width - srcPosition.x,
    y: tile.number('height', 0) || image.height - srcPosition.y,
  };
  return new Sprite(image, { srcPosition, srcSize });
}

/** To pixels from the sprite's top left. With an isometric grid, shapes are drawn on the cell that the tile stands on. */
function shapeProjection(file: Values, { size }: Sprite, offset: Vector2): Projection {
  const grid = file.part('grid');
  if (grid.text('orientation') !== 'isometric') return (point) => point.clone();
  const cell = grid.pair('width', 'height', 1);
  return (point) => isometric(cell, 1)(point).add({ x: -offset.x, y: size.y - cell.y - offset.y });
}

function readTile(
  tile: Values,
  sprite: Sprite,
  project: Projection,
  url: string,
  { properties }: MapFiles,
): TileOptions {
  const type = tile.text('type') || tile.text('class');
  const shapeOfObject = (object: Values): TileShape[] => {
    const [start, angle] = [project(object.pair('x', 'y')), (object.number('rotation', 0) * Math.PI) / 180];
    const points = outlineOf(object, project).map((point) => point.rotate(angle).add(start));
    const isOpen = shapeOf(object) === 'polyline';
    // A point, or a box with no size, only marks a place.
    if (points.every((point) => point.equals(points[0]))) return [];
    return [{ points, isOpen, oneWay: properties.read(url, object).oneWay === true }];
  };
  return {
    sprite,
    class: type,
    properties: { ...properties.defaultsOf(type), ...properties.read(url, tile) },
    animation: tile
      .list('animation', MAX_TILES)
      .map((frame) => ({ id: frame.whole('tileid', 0, TileFlags.idMask), duration: frame.number('duration') / 1000 })),
    shapes: tile.part('objectgroup').list('objects', MAX_SHAPES).flatMap(shapeOfObject),
  };
}
