import { assetUrl } from '../../assets/asset-url.js';
import type { ResolveOptions } from '../../assets/find-image.js';
import type { GameImage } from '../../draw/images/game-image.js';
import type { Color } from '../../math/color.js';
import { Rect } from '../../math/rect.js';
import type { Vector2 } from '../../math/vector2.js';
import type { TileGrid } from '../../tiles/grids/tile-grid.js';
import type { TilesetList } from '../../tiles/tilesets/tileset-list.js';
import { findLayer } from '../layers/find-layer.js';
import { MapFiles } from './reading/map-files.js';
import { type MapData, readMap } from './reading/read-map.js';
import { flattenLayers, type TiledLayer } from './tiled-layer.js';
import type { TiledObject } from './tiled-object.js';
import type { TiledProperties } from './tiled-properties.js';

/** The settings of {@link TiledMap.load}. */
export interface TiledLoadOptions extends ResolveOptions {
  /** The URL of the map's `.tiled-project` file. With it, a class's members have their defaults where the map is silent. */
  project?: string;
}

/** A map as Tiled saved it, in XML or JSON, with its tilesets. It never changes. Show it with a `TiledComponent`. */
export class TiledMap {
  /** Its orientation and cell size, and where each cell is. */
  readonly grid: TileGrid;
  /** Its size in cells. An infinite map's cells may lie outside that. */
  readonly columns: number;
  readonly rows: number;
  readonly isInfinite: boolean;
  /** In pixels: the box around its cells, or around an infinite map's chunks. It suits `camera.setBounds`. */
  readonly bounds: Rect;
  readonly class: string;
  /** Null if it has none. A `TiledComponent` does not draw it: return it from the game's `backgroundColor`. */
  readonly backgroundColor: Color | null;
  /** Layers with parallax are in their places when the middle of the view is here. */
  readonly parallaxOrigin: Readonly<Vector2>;
  readonly properties: TiledProperties;
  readonly tilesets: TilesetList;
  /** From the bottom up. Groups hold their own. */
  readonly layers: readonly TiledLayer[];
  /** Those of all layers. */
  readonly objects: readonly TiledObject[];
  readonly #images: GameImage[];

  private constructor(data: MapData, images: GameImage[]) {
    const layers = flattenLayers(data.layers);
    this.grid = data.grid;
    this.columns = data.columns;
    this.rows = data.rows;
    this.isInfinite = data.isInfinite;
    this.bounds = boundsOf(data, layers);
    this.class = data.class;
    this.backgroundColor = data.backgroundColor;
    this.parallaxOrigin = data.parallaxOrigin;
    this.properties = data.properties;
    this.tilesets = data.tilesets;
    this.layers = data.layers;
    this.objects = layers.flatMap((layer) => (layer.kind === 'objects' ? layer.objects : []));
    this.#images = images;
  }

  /**
   * Loads a map, and the tilesets, templates and images that it names. `url` takes no prefix, and nothing is cached:
   * keep the map, and `dispose` it when done. Rejects with an `AssetError`.
   */
  static async load(url: string, options: TiledLoadOptions = {}): Promise<TiledMap> {
    const { project, signal } = options;
    const files = new MapFiles(options);
    try {
      if (project)
        await files.open(assetUrl(project, ''), 'project', ({ json }) => files.properties.learn(project, json));
      const data = await files.open(assetUrl(url, ''), 'map', (file) => readMap(file, url, files));
      signal?.throwIfAborted();
      return new TiledMap(data, files.close());
    } catch (error) {
      for (const image of files.close()) image.dispose();
      throw error;
    }
  }

  /** The first layer of this name, in any group. An unknown name throws, listing those that it has. */
  layer(name: string): TiledLayer {
    return findLayer('A layer’s name', flattenLayers(this.layers), name);
  }

  /** The first object with this name, or the one with this id, as an `object` property holds. Null if there is none. */
  findObject(nameOrId: string | number): TiledObject | null {
    return this.objects.find(({ name, id }) => name === nameOrId || id === nameOrId) ?? null;
  }

  /** Frees its images. Components that show it draw nothing afterwards. */
  dispose(): void {
    for (const image of this.#images) image.dispose();
  }
}

function boundsOf({ grid, columns, rows, isInfinite }: MapData, layers: readonly TiledLayer[]): Rect {
  const chunks = layers.flatMap((layer) => (layer.kind === 'tiles' && isInfinite ? layer.blocks : []));
  const areas =
    chunks.length > 0
      ? chunks.map(({ x, y, width, data }) => [x, y, width, data.length / width])
      : [[0, 0, columns, rows]];
  let bounds: Rect | undefined;
  for (const [left, top, width, height] of areas) {
    // Two cells at each corner, since every other one may be staggered.
    const ends = (start: number, count: number) =>
      [0, 1, count - 2, count - 1].filter((i) => i >= 0 && i < count).map((i) => start + i);
    const corners = ends(left, width).flatMap((x) => ends(top, height).flatMap((y) => grid.cornersOf(x, y)));
    if (corners.length > 0) bounds = Rect.enclosing([...corners, ...(bounds?.corners ?? [])]);
  }
  return bounds ?? Rect.fromLTWH(0, 0, 0, 0);
}
