import type { GameImage } from '../../draw/images/game-image.js';
import type { BlendMode } from '../../draw/paint/paint.js';
import type { Color } from '../../math/color.js';
import type { Vector2 } from '../../math/vector2.js';
import type { TileBlock } from '../../tiles/cells/tile-block.js';
import type { TiledObject } from './tiled-object.js';
import type { TiledProperties } from './tiled-properties.js';

/** What every layer of a Tiled map has. The values are its own: those of the groups around it come on top. */
export interface TiledLayerBase {
  readonly id: number;
  readonly name: string;
  readonly class: string;
  readonly isVisible: boolean;
  /** From 0 to 1. */
  readonly opacity: number;
  /** In pixels. */
  readonly offset: Readonly<Vector2>;
  /** 1 keeps pace with the world, and 0 stays with the camera. */
  readonly parallax: Readonly<Vector2>;
  /** White if it has none. */
  readonly tint: Color;
  /** Modes that a paint lacks count as `normal`. */
  readonly blendMode: BlendMode;
  readonly properties: TiledProperties;
}

/** A layer of tiles. */
export interface TiledTileLayer extends TiledLayerBase {
  readonly kind: 'tiles';
  /** Its ids, with their flags: one block, or the chunks of an infinite map. */
  readonly blocks: readonly Required<TileBlock>[];
}

/** A layer of objects. */
export interface TiledObjectLayer extends TiledLayerBase {
  readonly kind: 'objects';
  /** In the order that they are drawn in. */
  readonly objects: readonly TiledObject[];
}

/** A layer of one picture. */
export interface TiledImageLayer extends TiledLayerBase {
  readonly kind: 'image';
  readonly image: GameImage | null;
  readonly repeatsX: boolean;
  readonly repeatsY: boolean;
}

/** A layer of layers. */
export interface TiledGroupLayer extends TiledLayerBase {
  readonly kind: 'group';
  /** From the bottom up. */
  readonly layers: readonly TiledLayer[];
}

/** A layer of a Tiled map, as the file has it. */
export type TiledLayer = TiledTileLayer | TiledObjectLayer | TiledImageLayer | TiledGroupLayer;

/** The layers and all within them, each group before its own. */
export function flattenLayers(layers: readonly TiledLayer[]): TiledLayer[] {
  return layers.flatMap((layer) => (layer.kind === 'group' ? [layer, ...flattenLayers(layer.layers)] : [layer]));
}
