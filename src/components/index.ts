export { CircleComponent, type CircleComponentOptions } from './circle-component.js';
export { Component, type ComponentOptions, type WorldOf } from './component.js';
export { ComponentKey } from './component-key.js';
export type { DebugTextPaint } from './debug-mode.js';
export type { GameRoot } from './game-root.js';
export type * from './input-events.js';
export type { OverlayBuilder, Overlays, OverlayView } from './overlays.js';
export { PaintedComponent, type PaintedComponentOptions } from './painted-component.js';
export { PolygonComponent, type PolygonComponentOptions } from './polygon-component.js';
export { PositionComponent, type PositionComponentOptions } from './position-component.js';
export { RectangleComponent, type RectangleComponentOptions } from './rectangle-component.js';
export { SpriteAnimationComponent, type SpriteAnimationComponentOptions } from './sprite-animation-component.js';
export {
  SpriteAnimationGroupComponent,
  type SpriteAnimationGroupComponentOptions,
} from './sprite-animation-group-component.js';
export { SpriteBatchComponent, type SpriteBatchComponentOptions } from './sprite-batch-component.js';
export { SpriteComponent, type SpriteComponentOptions } from './sprite-component.js';
export { SpriteGroupComponent, type SpriteGroupComponentOptions } from './sprite-group-component.js';
export { SpriteHolder, type SpriteHolderOptions } from './sprite-holder.js';
export type { ByState, StateKey } from './states.js';
export { StaticLayer } from './static-layer.js';
export type { ErrorPhase } from './tree-node.js';
