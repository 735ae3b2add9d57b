import type { Anchor } from '../../math/anchor.js';
import type { Color } from '../../math/color.js';
import type { Vector2 } from '../../math/vector2.js';
import type { Tile } from '../../tiles/tilesets/tileset.js';
import type { TiledProperties } from './tiled-properties.js';

/** What an object was drawn as in the editor. */
export type TiledShape = 'rectangle' | 'ellipse' | 'capsule' | 'point' | 'polygon' | 'polyline' | 'tile' | 'text';

/** What a text object says, and how. */
export interface TiledText {
  readonly text: string;
  readonly fontFamily: string;
  readonly fontSize: number;
  readonly color: Color;
  readonly isBold: boolean;
  readonly isItalic: boolean;
  readonly wraps: boolean;
  /** Where the text sits in the object's box. */
  readonly align: Anchor;
}

/** Where an object is, as the options of a position component. */
export interface TiledPlacement {
  /** Of its anchor, in its layer's pixels. On an isometric or oblique map it has been projected. */
  readonly position: Readonly<Vector2>;
  /** Of the box around it, before it is turned. */
  readonly size: Readonly<Vector2>;
  /** The point of that box that Tiled places it by, and turns it about. */
  readonly anchor: Anchor;
  /** Radians, clockwise. */
  readonly angle: number;
  /** −1 along an axis that a tile object is flipped on. The anchor allows for it, so that the box stays put. */
  readonly scale: Readonly<Vector2>;
}

/** An object of a map, with what its template and its tile give it filled in. */
export interface TiledObject extends TiledPlacement {
  readonly id: number;
  readonly name: string;
  /** Its own, its template's or its tile's; `''` if it has none. */
  readonly class: string;
  readonly shape: TiledShape;
  /** Its position, size, anchor, angle and scale alone: `new Player({ ...object.placement })`. */
  readonly placement: TiledPlacement;
  /** Its outline, or the points of a polyline, from the top left of its box. Curves are made of short lines. */
  readonly points: readonly Readonly<Vector2>[];
  /** The same points where the editor shows them, in its layer's pixels: the route of a platform or a patrol. */
  readonly layerPoints: readonly Readonly<Vector2>[];
  /** Null unless it is a tile object. */
  readonly tile: Tile | null;
  /** Null unless it is a text object. */
  readonly text: TiledText | null;
  readonly isVisible: boolean;
  /** From 0 to 1. */
  readonly opacity: number;
  readonly properties: TiledProperties;
}
