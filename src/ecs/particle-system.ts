import type { Canvas } from '../draw/canvas.js';
import type { Game } from '../game/game.js';
import { checkParticle, type Particle } from '../particles/particle.js';
import { BaseSystem } from './base-system.js';
import { Component } from './component.js';
import type { Entity } from './entity.js';
import { type Filter, Has } from './filter.js';
import { columnOf } from './placements.js';
import { GAP } from './query.js';

/** The particle that a {@link ParticleSystem} plays at the entity. */
export class ParticleComponent extends Component<Particle> {
  particle: Particle | null = null;

  override init(particle?: Particle): void {
    this.particle = particle ? checkParticle(particle) : null;
  }

  override reset(): void {
    this.particle = null;
  }
}

/** Updates and draws each entity's particle. An expired one is no longer drawn, but its entity is yours to dispose. */
export class ParticleSystem<G extends Game = Game> extends BaseSystem<G> {
  /** What else an entity needs, besides a particle. */
  override get filters(): readonly Filter[] {
    return [];
  }

  override execute(dt: number): void {
    const slots = this._query._slots;
    const components = columnOf(this.world, ParticleComponent);
    for (let i = 0; i < slots.length; i++) {
      const particle = slots[i] === GAP ? null : components[slots[i]]?.particle;
      if (particle && !particle.shouldRemove) particle.update(dt);
    }
    super.execute(dt);
  }

  override renderEntity(canvas: Canvas, entity: Entity): void {
    const particle = entity.get(ParticleComponent)?.particle;
    if (particle && !particle.shouldRemove) particle.render(canvas);
  }

  /** @internal */
  override _prepare(): void {
    super._prepare(Has(ParticleComponent));
  }
}
