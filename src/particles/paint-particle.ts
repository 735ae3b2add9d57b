import type { Canvas } from '../draw/canvas.js';
import { Paint } from '../draw/paint/paint.js';
import { checkInstance } from '../math/checks.js';
import type { Rect } from '../math/rect.js';
import { ParticleWrapper, type ParticleWrapperOptions } from './particle.js';

/** Draws its child at a paint's opacity, and clipped to `bounds` if given. A clip costs a draw call. */
export class PaintParticle extends ParticleWrapper {
  readonly paint: Paint;
  readonly bounds: Rect | null;

  constructor(options: ParticleWrapperOptions & { paint: Paint; bounds?: Rect }) {
    super(options);
    this.paint = checkInstance('paint', options.paint, Paint, 'a Paint');
    this.bounds = options.bounds ?? null;
  }

  protected override transform(canvas: Canvas): void {
    if (this.bounds) canvas.clipRect(this.bounds);
    canvas.multiplyOpacity(this.paint.opacity * this.paint.color.a);
  }
}
