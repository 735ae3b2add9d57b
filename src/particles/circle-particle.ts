import type { Canvas } from '../draw/canvas.js';
import { Paint } from '../draw/paint/paint.js';
import { Anchor } from '../math/anchor.js';
import { checkInstance, checkNonNegative } from '../math/checks.js';
import { Particle, type ParticleOptions } from './particle.js';

/** A circle: by default white, with a radius of 10. */
export class CircleParticle extends Particle {
  readonly paint: Paint | null;
  readonly radius: number;

  constructor(options: ParticleOptions & { paint?: Paint; radius?: number } = {}) {
    super(options);
    this.paint = options.paint ? checkInstance('paint', options.paint, Paint, 'a Paint') : null;
    this.radius = checkNonNegative('radius', options.radius ?? 10);
  }

  override render(canvas: Canvas): void {
    canvas.drawCircle(Anchor.topLeft, this.radius, this.paint ?? canvas.plainPaint);
  }
}
