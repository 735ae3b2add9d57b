import { Anchor } from '../../../math/anchor.js';
import type { Color } from '../../../math/color.js';
import { Vector2 } from '../../../math/vector2.js';
import { TileGrid, type TileGridOptions } from '../../../tiles/grids/tile-grid.js';
import { TilesetList } from '../../../tiles/tilesets/tileset-list.js';
import type { TiledLayer } from '../tiled-layer.js';
import { TiledProperties } from '../tiled-properties.js';
import type { MapFiles } from './map-files.js';
import { isometric, type Projection } from './object-outline.js';
import { CellReader } from './read-cells.js';
import { LayerReader } from './read-layers.js';
import { readTilesetEntry } from './read-tileset.js';
import { MAX_SIDE, type Values } from './values.js';

const MAX_TILESETS = 1024;

/** All that a map's file says. */
export interface MapData {
  grid: TileGrid;
  columns: number;
  rows: number;
  isInfinite: boolean;
  class: string;
  backgroundColor: Color | null;
  parallaxOrigin: Vector2;
  properties: TiledProperties;
  tilesets: TilesetList;
  layers: TiledLayer[];
}

export async function readMap(file: Values, url: string, files: MapFiles): Promise<MapData> {
  const [columns, rows] = [file.whole('width', 0, MAX_SIDE), file.whole('height', 0, MAX_SIDE)];
  const cellSize = new Vector2(file.whole('tilewidth', 1, MAX_SIDE), file.whole('tileheight', 1, MAX_SIDE));
  const skew = file.pair('skewx', 'skewy');
  // The grid checks each choice.
  const grid = new TileGrid({
    cellSize,
    rows: Math.max(1, rows),
    skew,
    orientation: file.text('orientation', 'orthogonal'),
    renderOrder: file.text('renderorder', 'right-down'),
    staggerAxis: file.text('staggeraxis', 'y'),
    staggerIndex: file.text('staggerindex', 'odd'),
    hexSideLength: file.number('hexsidelength', 0),
  } as TileGridOptions);
  const isIsometric = grid.orientation === 'isometric';
  const shear = grid.orientation === 'oblique' ? skew : new Vector2();
  const project: Projection = isIsometric
    ? isometric(cellSize, Math.max(1, rows))
    : ({ x, y }) => new Vector2(x + (shear.x * y) / cellSize.y, y + (shear.y * x) / cellSize.x);
  const isInfinite = file.flag('infinite');
  const tilesets = new TilesetList(
    await Promise.all(file.list('tilesets', MAX_TILESETS).map((entry) => readTilesetEntry(entry, url, files))),
  );
  const context = { url, files, tilesets, project, tileAnchor: isIsometric ? Anchor.bottomCenter : Anchor.bottomLeft };
  const type = file.text('class');
  return {
    grid,
    columns,
    rows,
    isInfinite,
    class: type,
    backgroundColor: file.color('backgroundcolor'),
    parallaxOrigin: file.pair('parallaxoriginx', 'parallaxoriginy'),
    properties: new TiledProperties('the map', {
      ...files.properties.defaultsOf(type),
      ...files.properties.read(url, file),
    }),
    tilesets,
    layers: await new LayerReader(context, new CellReader(tilesets, isInfinite)).read(file),
  };
}
