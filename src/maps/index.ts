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
  LdtkNeighbour,
  LdtkWorld,
} from './ldtk/ldtk-level.js';
export { LdtkLevelComponent, type LdtkLevelComponentOptions } from './ldtk/ldtk-level-component.js';
export { LdtkProject } from './ldtk/ldtk-project.js';
