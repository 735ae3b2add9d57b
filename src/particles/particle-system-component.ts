import type { GameRoot } from '../components/game-root.js';
import { PositionComponent, type PositionComponentOptions } from '../components/position-component.js';
import { setRole } from '../components/tree/node-access.js';
import { TICKS } from '../components/tree/tree-node.js';
import type { Canvas } from '../draw/canvas.js';
import { checkParticle, type Particle } from './particle.js';

/** The settings of a {@link ParticleSystemComponent}. */
export interface ParticleSystemComponentOptions extends PositionComponentOptions {
  /** May be set later. */
  particle?: Particle | null;
}

/** Plays a {@link Particle} at its position, and removes itself when that expires. */
export class ParticleSystemComponent<G extends GameRoot = GameRoot> extends PositionComponent<G> {
  particle: Particle | null;

  constructor(options: ParticleSystemComponentOptions = {}) {
    super(options);
    setRole(this, TICKS);
    this.particle = options.particle ? checkParticle(options.particle) : null;
  }

  /** The particle's progress, from 0 to 1. */
  get progress(): number {
    return this.particle?.progress ?? 0;
  }

  override render(canvas: Canvas): void {
    if (this.particle && !this.particle.shouldRemove) this.particle.render(canvas);
  }

  /** @internal */
  override _tick(dt: number): void {
    this.particle?.update(dt);
    if (this.particle?.shouldRemove) this.removeFromParent();
  }
}
