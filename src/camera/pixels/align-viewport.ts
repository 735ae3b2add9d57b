import type { Canvas } from '../../draw/canvas.js';
import type { Point } from '../../math/vector2.js';

/** Rounds halves up, also those that rounding errors have left just below. */
export function nearestPixel(value: number): number {
  return Math.floor(value + 0.5 + 1e-6);
}

/**
 * Fits an upright box from (0, 0) to `size` to whole device pixels, by moving each edge at most half a pixel. A clip
 * keeps whole pixels, so what fills the box must too, or what lies behind would show through at its edges.
 */
export function alignViewport(canvas: Canvas, size: Point): void {
  const { a, b, c, d, e, f } = canvas.view;
  if (b !== 0 || c !== 0) return;
  const left = nearestPixel(e);
  const top = nearestPixel(f);
  const width = nearestPixel(e + a * size.x) - left;
  const height = nearestPixel(f + d * size.y) - top;
  if (width !== 0 && height !== 0) canvas.setTransform(width / size.x, 0, 0, height / size.y, left, top);
}
