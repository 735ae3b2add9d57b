import type { Rect } from '../../math/rect.js';
import type { Point } from '../../math/vector2.js';

/** A layer or a group. */
export interface Layer {
  name: string;
  /** Its place in the file, from the bottom, groups included. */
  index: number;
  /** The nearest group around it that is painted apart and then blended as one picture. */
  group: Layer | undefined;
  /** False too inside a hidden group, and for a reference layer. */
  isShown: boolean;
  isBackground: boolean;
  /** Its number in the file; 0 is normal. */
  blendMode: number;
  /** From 0 to 255. */
  opacity: number;
  /** Of a tilemap layer. */
  tilesetId: number | undefined;
}

/** Pixels in the file's colour mode, or tile numbers, row by row and not yet inflated. */
export interface StoredGrid {
  /** For messages. */
  place: string;
  width: number;
  height: number;
  bytesPerCell: number;
  bytes: Uint8Array<ArrayBuffer>;
  isCompressed: boolean;
}

/** A strip of tiles, one under the other. */
export interface Tileset {
  name: string;
  tileWidth: number;
  tileHeight: number;
  /** Undefined if the tiles are in another file. */
  strip: StoredGrid | undefined;
}

/** Which bits of a tilemap's cell say what. */
export interface TileMasks {
  id: number;
  flipX: number;
  flipY: number;
  swap: number;
}

/** What one layer shows on one frame. Linked cels share their `grid`. */
export interface Cel {
  layer: Layer;
  x: number;
  y: number;
  /** From 0 to 255. */
  opacity: number;
  /** Moves it up or down by that many layers. */
  zIndex: number;
  grid: StoredGrid;
  /** Of a tilemap's cel. */
  masks?: TileMasks;
}

/** One picture of the timeline. */
export interface Frame {
  milliseconds: number;
  /** By the index of the layer. */
  cels: Map<number, Cel>;
  /** RGBA for 256 indices. Frames share it until one changes it. */
  palette: Uint8Array;
}

/** A named run of frames, with the words of Aseprite's JSON. */
export interface Tag {
  name: string;
  from: number;
  to: number;
  direction: string;
  repeat: number;
}

/** A named rectangle, as it is from each key's frame on. */
export interface Slice {
  name: string;
  keys: { frame: number; bounds: Rect; center?: Rect; pivot?: Point }[];
}

/** What an `.aseprite` file says. */
export interface AsepriteFile {
  width: number;
  height: number;
  /** 4 for RGBA, 2 for grey and alpha, 1 for an index into the palette. */
  bytesPerPixel: number;
  /** The index that is clear in all layers but the background. */
  clearIndex: number;
  frames: Frame[];
  tilesets: Map<number, Tileset>;
  tags: Tag[];
  slices: Slice[];
}
