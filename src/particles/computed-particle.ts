import type { Canvas } from '../draw/canvas.js';
import { checkInstance } from '../math/checks.js';
import { Particle, type ParticleOptions } from './particle.js';

/** Drawn by a function of yours, usually from `particle.progress`. */
export class ComputedParticle extends Particle {
  readonly #renderer: (canvas: Canvas, particle: Particle) => void;

  constructor(options: ParticleOptions & { renderer: (canvas: Canvas, particle: Particle) => void }) {
    super(options);
    this.#renderer = checkInstance('renderer', options?.renderer, Function, 'a function');
  }

  override render(canvas: Canvas): void {
    const outer = canvas.enter();
    try {
      this.#renderer(canvas, this);
    } finally {
      canvas.leave(outer);
    }
  }
}
