import type { Canvas } from '../draw/canvas.js';
import { Rect } from '../math/rect.js';
import type { Point } from '../math/vector2.js';
import { Viewport, type ViewportOptions } from './viewport.js';

/** A round window with a smooth edge. Give `radiusY` too for an ellipse. */
export class CircularViewport extends Viewport {
  constructor(options: ViewportOptions & { radius: number; radiusY?: number }) {
    super(options);
    this.size = { x: 2 * options.radius, y: 2 * (options.radiusY ?? options.radius) };
  }

  override clip(canvas: Canvas): void {
    canvas.clipOval(Rect.fromLTWH(0, 0, this.size.x, this.size.y));
  }

  override containsLocalPoint({ x, y }: Point): boolean {
    return Math.hypot((2 * x) / this.size.x - 1, (2 * y) / this.size.y - 1) <= 1;
  }
}
