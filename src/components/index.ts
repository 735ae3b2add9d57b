export { Component, type ComponentOptions, type WorldOf } from './component.js';
export { ComponentPool, type ComponentPoolOptions } from './component-pool.js';
export type { ComponentsNotifier } from './components-notifier.js';
export type { DebugTextPaint } from './debug/debug-mode.js';
export type { GameRoot } from './game-root.js';
export type * from './input/input-events.js';
export type { OverlayBuilder, Overlays, OverlayView } from './overlays.js';
export { PaintedComponent, type PaintedComponentOptions } from './painted-component.js';
export { PositionComponent, type PositionComponentOptions } from './position-component.js';
export { CircleComponent, type CircleComponentOptions } from './shapes/circle-component.js';
export { PolygonComponent, type PolygonComponentOptions } from './shapes/polygon-component.js';
export { RectangleComponent, type RectangleComponentOptions } from './shapes/rectangle-component.js';
export {
  SpriteAnimationComponent,
  type SpriteAnimationComponentOptions,
} from './sprites/sprite-animation-component.js';
export {
  SpriteAnimationGroupComponent,
  type SpriteAnimationGroupComponentOptions,
} from './sprites/sprite-animation-group-component.js';
export { SpriteBatchComponent, type SpriteBatchComponentOptions } from './sprites/sprite-batch-component.js';
export { SpriteComponent, type SpriteComponentOptions } from './sprites/sprite-component.js';
export { SpriteGroupComponent, type SpriteGroupComponentOptions } from './sprites/sprite-group-component.js';
export { SpriteHolder, type SpriteHolderOptions } from './sprites/sprite-holder.js';
export type { ByState, StateKey } from './sprites/states.js';
export type { ChildArray } from './tree/child-array.js';
export { ComponentKey } from './tree/component-key.js';
export type { ErrorPhase } from './tree/tree-node.js';
