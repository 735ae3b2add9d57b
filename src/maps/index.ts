export type { MapFactories } from './factories.js';
export { MapLayer } from './layers/map-layer.js';
export { MapTileLayer } from './layers/map-tile-layer.js';
export type { LdtkCells } from './ldtk/layer-components.js';
export { LdtkFields, type LdtkFieldTypes, type LdtkReference, type LdtkValue } from './ldtk/ldtk-fields.js';
export type {
  LdtkBackground,
  LdtkDirection,
  LdtkEntity,
  LdtkLayer,
  LdtkLevel,
  LdtkLevelInfo,
  LdtkNeighbor,
  LdtkWorld,
} from './ldtk/ldtk-level.js';
export { LdtkLevelComponent, type LdtkLevelComponentOptions } from './ldtk/ldtk-level-component.js';
export { LdtkProject } from './ldtk/ldtk-project.js';
export { TiledComponent, type TiledComponentOptions } from './tiled/tiled-component.js';
export type {
  TiledGroupLayer,
  TiledImageLayer,
  TiledLayer,
  TiledLayerBase,
  TiledObjectLayer,
  TiledTileLayer,
} from './tiled/tiled-layer.js';
export { type TiledLoadOptions, TiledMap } from './tiled/tiled-map.js';
export type { TiledObject, TiledPlacement, TiledShape, TiledText } from './tiled/tiled-object.js';
export {
  TiledProperties,
  type TiledPropertyTypes,
  type TiledValue,
  type TiledValues,
} from './tiled/tiled-properties.js';
