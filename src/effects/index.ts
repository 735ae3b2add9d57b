export { AnchorEffect, type AnchorTarget } from './anchor-effect.js';
export type { ByOrTo } from './by-or-to.js';
export { ColorEffect, type ColorEffectOptions, type ColorTarget } from './color-effect.js';
export { CombinedEffect } from './combined-effect.js';
export { Effect, type EffectOptions, type EffectSettings } from './effect.js';
export {
  EffectController,
  type EffectControllerLike,
  type EffectControllerOptions,
  type RepeatOptions,
} from './effect-controller.js';
export type { EffectGroup, EffectGroupOptions } from './effect-group.js';
export { FunctionEffect } from './function-effect.js';
export { MoveAlongPathEffect, type MoveAlongPathEffectOptions } from './move-along-path-effect.js';
export { MoveByEffect, MoveEffect, type MoveTarget, MoveToEffect } from './move-effect.js';
export { OpacityEffect, type OpacityTarget } from './opacity-effect.js';
export { RemoveEffect } from './remove-effect.js';
export { RotateAroundEffect, type RotateAroundEffectOptions } from './rotate-around-effect.js';
export { RotateEffect, type RotateTarget } from './rotate-effect.js';
export { ScaleEffect, type ScaleTarget } from './scale-effect.js';
export { SequenceEffect } from './sequence-effect.js';
export { SizeEffect, type SizeTarget } from './size-effect.js';
export { SpawnComponent, type SpawnComponentOptions } from './spawn-component.js';
export { Timer, type TimerOptions } from './timer.js';
export { TimerComponent, type TimerComponentOptions } from './timer-component.js';
export {
  NoiseEffectController,
  type NoiseEffectControllerOptions,
  SineEffectController,
  type SwingOptions,
  type WaveEffectControllerOptions,
  ZigzagEffectController,
} from './timing/swing-controllers.js';
export { TreeOpacityEffect, type TreeOpacityTarget } from './tree-opacity-effect.js';
