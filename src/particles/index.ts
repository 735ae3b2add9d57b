export { CircleParticle } from './circle-particle.js';
export { ComponentParticle } from './component-particle.js';
export { ComputedParticle } from './computed-particle.js';
export type { OverLife } from './life-table.js';
export { PaintParticle } from './paint-particle.js';
export {
  AcceleratedParticle,
  ComposedParticle,
  CurvedParticle,
  MovingParticle,
  Particle,
  type ParticleOptions,
  ParticleWrapper,
  type ParticleWrapperOptions,
  RotatingParticle,
  ScaledParticle,
  ScalingParticle,
  TranslatedParticle,
} from './particle.js';
export { ParticleEmitter, type ParticleEmitterOptions, type ParticleRange } from './particle-emitter.js';
export {
  type EmitOptions,
  ParticleEmitterComponent,
  type ParticleEmitterComponentOptions,
} from './particle-emitter-component.js';
export {
  CallbackParticleRenderer,
  CircleParticleRenderer,
  type ParticleRenderer,
  type ParticleView,
  SpriteParticleRenderer,
} from './particle-renderer.js';
export { ParticleSystemComponent, type ParticleSystemComponentOptions } from './particle-system-component.js';
export { SpriteAnimationParticle } from './sprite-animation-particle.js';
export { ImageParticle, type PictureParticleOptions, SpriteParticle } from './sprite-particle.js';
