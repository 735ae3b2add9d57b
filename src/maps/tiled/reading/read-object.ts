import { localToParent } from '../../../components/walks/hit-test.js';
import { Anchor } from '../../../math/anchor.js';
import { Color } from '../../../math/color.js';
import { Rect } from '../../../math/rect.js';
import { Vector2 } from '../../../math/vector2.js';
import { TileFlags } from '../../../tiles/tilesets/tile-flags.js';
import type { Tile } from '../../../tiles/tilesets/tileset.js';
import { TilesetList } from '../../../tiles/tilesets/tileset-list.js';
import type { TiledObject, TiledText } from '../tiled-object.js';
import { TiledProperties, type TiledValues } from '../tiled-properties.js';
import type { MapFiles } from './map-files.js';
import { outlineOf, type Projection, shapeOf } from './object-outline.js';
import { unknownTile } from './read-cells.js';
import { MapTileset, readTilesetEntry } from './read-tileset.js';
import { Values } from './values.js';

/** What an object needs of its map. */
export interface ObjectContext {
  readonly url: string;
  readonly files: MapFiles;
  readonly tilesets: TilesetList;
  readonly project: Projection;
  /** Of tile objects whose tileset does not say. */
  readonly tileAnchor: Anchor;
}

/** An object as one file states it. Its tile and its properties' paths have been looked up in that file. */
interface Stated {
  values: Values;
  tile: Tile | null;
  properties: TiledValues;
}

/** An instance overrides only what it states of its template. */
export async function readObject(object: Values, context: ObjectContext): Promise<TiledObject> {
  const { url, files, tilesets } = context;
  const own = state(object, url, tilesets, files);
  const template = object.text('template') ? await readTemplate(object.text('template'), url, files) : undefined;
  const values = template ? new Values('An object', { ...template.values.json, ...object.json }) : object;
  const tile = own.tile ?? template?.tile ?? null;
  const type = classOf(object) || (template && classOf(template.values)) || tile?.class || '';
  const [id, name, shape] = [object.number('id', 0), values.text('name'), shapeOf(values)];
  const properties = {
    ...files.properties.defaultsOf(type),
    ...(tile?.properties as TiledValues),
    ...template?.properties,
    ...own.properties,
  };
  const { points, ...box } = tile
    ? tileBox(values, tile, context)
    : shapeBox(values, shape === 'text' ? (point) => point.clone() : context.project);
  const placement = {
    ...box,
    position: context.project(values.pair('x', 'y')),
    angle: (values.number('rotation', 0) * Math.PI) / 180,
  };
  return {
    ...placement,
    id,
    name,
    class: type,
    shape,
    placement,
    points,
    layerPoints: points.map((point) => localToParent(placement, point, new Vector2())),
    tile,
    text: shape === 'text' ? readText(values.part('text')) : null,
    isVisible: values.flag('visible', true),
    opacity: values.opacity,
    properties: new TiledProperties(`object ${id}${name && ` "${name}"`}`, properties),
  };
}

/** Tiled 1.9 alone says `class`. */
function classOf(object: Values): string {
  return object.text('type') || object.text('class');
}

function state(values: Values, url: string, tilesets: TilesetList, files: MapFiles): Stated {
  const id = values.has('gid') ? values.whole('gid', -(2 ** 31), 2 ** 32 - 1) & TileFlags.idMask : null;
  const tile = id === null ? null : tilesets.getTile(id);
  if (id !== null && !tile) throw new RangeError(`it has ${unknownTile(id, tilesets)}`);
  return { values, tile, properties: files.properties.read(url, values) };
}

function readTemplate(name: string, from: string, files: MapFiles): Promise<Stated> {
  return files.named(from, name, 'template', async (file, url) => {
    const entries = file.has('tileset') ? [await readTilesetEntry(file.part('tileset'), url, files)] : [];
    return state(new Values('Its object', file.json.object), url, new TilesetList(entries), files);
  });
}

type Box = Pick<TiledObject, 'size' | 'anchor' | 'scale' | 'points'>;

function shapeBox(object: Values, project: Projection): Box {
  const outline = outlineOf(object, project);
  const { left, top, width, height } = Rect.enclosing(outline.length > 0 ? outline : [new Vector2()]);
  return {
    size: new Vector2(width, height),
    anchor:
      left === 0 && top === 0 ? Anchor.topLeft : new Anchor(width && -left / width + 0, height && -top / height + 0),
    scale: new Vector2(1, 1),
    // No anchor can shift a box that has no width or no height, so there the points keep their offset.
    points: outline.map((point) => point.sub({ x: width && left, y: height && top })),
  };
}

/** The tileset's offset, which grows with the object, becomes part of the anchor. */
function tileBox(object: Values, { sprite, tileset }: Tile, { tileAnchor }: ObjectContext): Box {
  const { offset, fillMode } = tileset;
  const room = new Vector2(object.number('width', 0) || sprite.size.x, object.number('height', 0) || sprite.size.y);
  const size = fillMode === 'fit' ? sprite.size.scaled(Math.min(room.x / sprite.size.x, room.y / sprite.size.y)) : room;
  const alignment = (tileset instanceof MapTileset && tileset.objectAnchor) || tileAnchor;
  const flags = Number(object.json.gid);
  const scale = new Vector2(flags & TileFlags.flipX ? -1 : 1, flags & TileFlags.flipY ? -1 : 1);
  const along = (axis: 'x' | 'y') => {
    const fromCentre = ((alignment[axis] - 0.5) * room[axis]) / size[axis] - offset[axis] / sprite.size[axis];
    return 0.5 + fromCentre * scale[axis];
  };
  return {
    size,
    scale,
    anchor: new Anchor(along('x'), along('y')),
    points: Rect.fromLTWH(0, 0, size.x, size.y).corners,
  };
}

function readText(text: Values): TiledText {
  const along = (key: string, end: string) => (text.text(key) === end ? 1 : text.text(key) === 'center' ? 0.5 : 0);
  return {
    text: text.text('text'),
    fontFamily: text.text('fontfamily', 'sans-serif'),
    fontSize: text.number('pixelsize', 16),
    color: text.color('color') ?? Color.black,
    isBold: text.flag('bold'),
    isItalic: text.flag('italic'),
    wraps: text.flag('wrap'),
    align: new Anchor(along('halign', 'right'), along('valign', 'bottom')),
  };
}
