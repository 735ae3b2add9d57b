import type { Paint } from '../../draw/paint/paint.js';
import { refuse } from '../../math/checks.js';
import { Rect } from '../../math/rect.js';
import { type Point, Vector2 } from '../../math/vector2.js';
import type { TileFilter } from '../../tiles/cells/tile-filter.js';
import type { LayerParallax } from '../layers/layer-look.js';
import { MapLayer } from '../layers/map-layer.js';
import { MapTileLayer } from '../layers/map-tile-layer.js';
import type { LdtkLayer } from './ldtk-level.js';

/**
 * Picks cells of a layer: by a list of IntGrid values, as numbers, names or names of groups, or by any `TileFilter`.
 * On an IntGrid layer, `true` picks the cells that have a value, whatever tiles its rules have drawn.
 */
export type LdtkCells = readonly (number | string)[] | TileFilter;

/** What all layers of one level component share. */
export interface LayerSettings {
  levelSize: Point;
  paint: Paint | undefined;
  parallax: boolean;
}

/** An empty component for an entity layer. It lies at the level's corner, since entities include the offset. */
export function entityLayerOf(layer: LdtkLayer, settings: LayerSettings): MapLayer {
  const { name, opacity, isVisible } = layer;
  return new MapLayer({ isVisible }, { name, opacity, parallax: parallaxOf(layer, new Vector2(), settings) });
}

/** The component for any other layer, with its tiles and values. */
export function tileLayerOf(layer: LdtkLayer, settings: LayerSettings): MapTileLayer {
  const { name, opacity, isVisible, offset, cellSize, columns, values, tileset, tiles } = layer;
  const { levelSize: size, paint } = settings;
  const grid = { cellSize: new Vector2(cellSize, cellSize) };
  const clip = tiles.overhang ? Rect.fromLTWH(-offset.x, -offset.y, size.x, size.y) : undefined;
  const component = new MapTileLayer(
    {
      grid,
      tilesets: tileset ?? [],
      values: { width: columns, data: values },
      position: offset,
      size,
      paint,
      isVisible,
    },
    { name, opacity, clip, parallax: parallaxOf(layer, offset, settings) },
  );
  const { numbers } = tiles;
  const corner = new Vector2();
  for (let at = 0; at < numbers.length; at += 4) {
    component.placeTile(numbers[at], corner.setValues(numbers[at + 1], numbers[at + 2]), { opacity: numbers[at + 3] });
  }
  return component;
}

/** `cells` as a tile layer takes them. */
export function filterOf({ name, kind, valuesByName }: LdtkLayer, cells: LdtkCells): TileFilter {
  if (cells === true && kind === 'IntGrid') return ({ value }) => value !== 0;
  if (!Array.isArray(cells)) return cells as TileFilter;
  const valuesOf = (value: number | string) =>
    typeof value === 'number'
      ? value
      : (valuesByName.get(value) ??
        refuse(`A value of the layer "${name}"`, `a number or one of [${[...valuesByName.keys()].join(', ')}]`, value));
  return { values: cells.flatMap(valuesOf) };
}

/** As in the editor, all layers line up when the middle of the view is that of the level. */
function parallaxOf(
  layer: LdtkLayer,
  corner: Point,
  { levelSize, parallax }: LayerSettings,
): LayerParallax | undefined {
  const { x, y } = layer.parallax;
  if (!parallax || (x === 0 && y === 0)) return undefined;
  return {
    factor: { x: 1 - x, y: 1 - y },
    origin: { x: levelSize.x / 2 - corner.x, y: levelSize.y / 2 - corner.y },
    scale: layer.parallaxScaling ? Math.max(0.01, 1 - x) : 1,
  };
}
