import type { Contours } from './contours.js';

/** The part of a transform that is not a rotation: x' = scaleX·x + shear·y, y' = scaleY·y. */
export interface Stretch {
  scaleX: number;
  shear: number;
  scaleY: number;
}

/** Fills `out` with the contours in device pixels, as loops of three points or more, with none twice in a row. */
export function stretchLoops({ points, starts, count }: Contours, stretch: Stretch, out: Contours): void {
  const { scaleX, shear, scaleY } = stretch;
  const snapped = out.points;
  out.clear();
  for (let contour = 0; contour < count; contour++) {
    const first = out.size;
    for (let i = starts[contour]; i < starts[contour + 1]; i += 2) {
      // Snapping to 1/256 px merges points that differ only by rounding, and makes the tests for crossings exact.
      const x = Math.floor(256 * (points[i] * scaleX + points[i + 1] * shear) + 0.5) / 256;
      const y = Math.floor(256 * points[i + 1] * scaleY + 0.5) / 256;
      if (out.size === first || x !== snapped[out.size - 2] || y !== snapped[out.size - 1]) out.add(x, y);
    }
    if (snapped[first] === snapped[out.size - 2] && snapped[first + 1] === snapped[out.size - 1]) out.size -= 2;
    if (out.size - first >= 6) out.end();
    else out.size = first;
  }
}
