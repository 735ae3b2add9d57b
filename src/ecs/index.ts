export { BaseSystem } from './base-system.js';
export { Component, type ComponentType, type InitData, ValueComponent } from './component.js';
export { Entity } from './entity.js';
export { type ComponentsOf, type Filter, Has, HasNot } from './filter.js';
export { RenderSystem, UpdateSystem } from './game-systems.js';
export { type EntityOptions, type GameWorld, OxygenGame } from './oxygen-game.js';
export { ParticleComponent, ParticleSystem } from './particle-system.js';
export {
  AnchorComponent,
  AngleComponent,
  FlipComponent,
  type FlipInit,
  PositionComponent,
  SizeComponent,
} from './placement-components.js';
export { Query } from './query.js';
export { SpriteComponent, type SpriteInit } from './sprite-component.js';
export { SpriteSystem } from './sprite-system.js';
export { TextComponent, type TextInit } from './text-component.js';
export { TextSystem } from './text-system.js';
export { System, type SystemOptions, World } from './world.js';
