import type { GameImage } from '../../draw/images/game-image.js';
import type { Anchor } from '../../math/anchor.js';
import type { Color } from '../../math/color.js';
import type { Rect } from '../../math/rect.js';
import type { Vector2 } from '../../math/vector2.js';
import type { Sprite } from '../../sprites/sprite.js';
import type { Tileset } from '../../tiles/tilesets/tileset.js';
import type { LdtkFields } from './ldtk-fields.js';

/** One of a project's worlds. Most projects have one. */
export interface LdtkWorld {
  readonly name: string;
  readonly iid: string;
  /** `Free`, `GridVania`, `LinearHorizontal` or `LinearVertical`. */
  readonly layout: string;
  readonly levels: readonly LdtkLevelInfo[];
}

/** Where a neighbour is. The last three share ground with the level: at a lower depth, a higher one, or the same. */
export type LdtkDirection =
  `${'north' | 'south'}${'' | 'East' | 'West'}` | 'east' | 'west' | 'below' | 'above' | 'overlapping';

/** A level that touches another. */
export interface LdtkNeighbor {
  readonly direction: LdtkDirection;
  /** Pass it to `project.level`. */
  readonly name: string;
}

/** What is known of a level before it is loaded. */
export interface LdtkLevelInfo {
  /** As in the editor. Where two worlds use one name, it is `World/Level`. */
  readonly name: string;
  readonly iid: string;
  readonly worldName: string;
  /** Its top-left corner in its world, in pixels. In a linear layout, the levels lie edge to edge. */
  readonly position: Readonly<Vector2>;
  readonly size: Readonly<Vector2>;
  /** `position` and `size` together. */
  readonly bounds: Rect;
  /** Levels of a higher depth lie above. Usually 0. */
  readonly depth: number;
  readonly neighbors: readonly LdtkNeighbor[];
  readonly backgroundColor: Color;
}

/** A loaded level. It never changes, so any number of `LdtkLevelComponent`s can show it. */
export interface LdtkLevel extends LdtkLevelInfo {
  readonly fields: LdtkFields;
  /** From the bottom up, which is the reverse of the editor's list. */
  readonly layers: readonly LdtkLayer[];
  /** Those of all its layers. */
  readonly entities: readonly LdtkEntity[];
  readonly backgroundImage: LdtkBackground | null;
  /** @internal Every entity class of its project. */
  readonly entityClasses: readonly string[];
}

/** A level's background image. */
export interface LdtkBackground {
  readonly image: GameImage;
  /** The part of the image that shows. */
  readonly source: Rect;
  /** Where that is in the level. */
  readonly destination: Rect;
  /** Whether copies of the whole image fill the rest of the level. */
  readonly repeats: boolean;
}

/** One layer of a level, as it was saved. */
export interface LdtkLayer {
  readonly name: string;
  readonly iid: string;
  readonly kind: 'Entities' | 'IntGrid' | 'Tiles' | 'AutoLayer';
  /** The side of a cell, in pixels. */
  readonly cellSize: number;
  /** Cells in a row. */
  readonly columns: number;
  /** Where its first cell is in the level. */
  readonly offset: Readonly<Vector2>;
  readonly opacity: number;
  readonly isVisible: boolean;
  /** As in the editor: 0 is none, and 1 stays with the camera. */
  readonly parallax: Readonly<Vector2>;
  /** Whether the parallax also shrinks or enlarges it. */
  readonly parallaxScaling: boolean;
  /** An IntGrid's values, row by row; 0 is none. Empty for other kinds. */
  readonly values: ArrayLike<number>;
  /** The IntGrid values that each name stands for. A group's name stands for all of its values. */
  readonly valuesByName: ReadonlyMap<string, readonly number[]>;
  /** A tile's enum tags are properties that are `true`, and its custom data is the property `customData`. */
  readonly tileset: Tileset | null;
  readonly entities: readonly LdtkEntity[];
  /** @internal */
  readonly tiles: PlacedTiles;
}

/** @internal The tiles of a layer that reach into the level, from the bottom up. */
export interface PlacedTiles {
  /** For each: its id in the layer with its flags, x, y and opacity. */
  readonly numbers: Float64Array;
  /** Whether any also reaches out of the level. */
  readonly overhang: boolean;
}

/** An entity of a level. `position`, `size` and `anchor` put a `PositionComponent` where the editor shows it. */
export interface LdtkEntity {
  /** Its identifier in the editor, such as `Player`. */
  readonly class: string;
  readonly iid: string;
  readonly layerName: string;
  /** Where its pivot is in the level, the layer's offset included. */
  readonly position: Readonly<Vector2>;
  readonly size: Readonly<Vector2>;
  /** Its pivot. */
  readonly anchor: Anchor;
  /** The tile that the editor shows for it. Null if it has none, or one of the editor's own icons. */
  readonly sprite: Sprite | null;
  readonly tags: readonly string[];
  readonly fields: LdtkFields;
}
