import { boundsOf, type Contours } from './contours.js';
import type { GlyphPicture } from './distance-field.js';

const MAX_SIDE = 1024;

/** The area of each texel that an outline covers. It needs no merging of contours, and no distances. */
export function draftOf(contours: Contours, resolution: number): GlyphPicture | null {
  const [minX, minY, maxX, maxY] = boundsOf(contours);
  const left = Math.floor(minX * resolution) - 1;
  const top = Math.floor(minY * resolution) - 1;
  const width = Math.ceil(maxX * resolution) + 1 - left;
  const height = Math.ceil(maxY * resolution) + 1 - top;
  if (!(width > 2 && height > 2 && width < MAX_SIDE && height < MAX_SIDE)) return null;
  // How the coverage changes from each texel to the next on its row.
  const changes = new Float32Array(width * height + 1);
  for (const points of contours) {
    for (let i = 0, before = points.length - 2; i < points.length; before = i, i += 2) {
      const fromX = points[before] * resolution - left;
      const fromY = points[before + 1] * resolution - top;
      const toY = points[i + 1] * resolution - top;
      const slope = (points[i] * resolution - left - fromX) / (toY - fromY);
      const end = Math.max(fromY, toY);
      // Each step stays on one row and moves at most half a texel sideways.
      for (let y = Math.min(fromY, toY); y < end; ) {
        const row = Math.floor(y);
        const next = Math.min(end, row + 1, y + Math.max(1e-3, 0.5 / Math.abs(slope)));
        const x = fromX + ((y + next) / 2 - fromY) * slope;
        const column = Math.floor(x);
        const rise = toY > fromY ? next - y : y - next;
        changes[row * width + column] += rise * (column + 1 - x);
        changes[row * width + column + 1] += rise * (x - column);
        y = next;
      }
    }
  }
  const words = new Uint32Array(width * height);
  for (let i = 0, sum = 0; i < words.length; i++) {
    sum += changes[i];
    words[i] = draftTexel((Math.min(1, Math.abs(sum)) * 255 + 0.5) | 0);
  }
  return { pixels: new Uint8Array(words.buffer), width, height, left, top, resolution };
}

/** Coverage, from 0 to 255, is drawn as a distance field that spans one texel. */
export function draftTexel(coverage: number): number {
  return coverage * 0x10101 + 0x1000000;
}
