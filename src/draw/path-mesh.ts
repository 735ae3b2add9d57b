import { outlineOf, trianglesOf, type WindingRule } from './tessellate.js';

/** The part of a transform that is not a rotation: x' = scaleX·x + shear·y, y' = scaleY·y. */
export interface Stretch {
  scaleX: number;
  shear: number;
  scaleY: number;
}

/**
 * Builds the pieces that `QuadWriter.mesh` draws: the area shrunk by half a device pixel, as triangles, and
 * around it a fringe one pixel wide that fades out. No two pieces overlap, so translucent paint is even.
 */
export function buildMesh(contours: readonly number[][], rule: WindingRule, stretch: Stretch): Float64Array {
  const { scaleX, shear, scaleY } = stretch;
  // Snapping to 1/256 px merges points that differ only by rounding, which the triangulator dislikes.
  const inPixels = contours.map((points) =>
    points.map((value, i) => Math.round(256 * (i % 2 ? value * scaleY : value * scaleX + points[i + 1] * shear)) / 256),
  );
  const pieces: number[] = [];
  const put = (points: readonly number[], at: number) => {
    const y = points[at + 1] / scaleY;
    pieces.push((points[at] - y * shear) / scaleX, y);
  };
  const insides = outlineOf(inPixels, rule).map((loop) => {
    const inner = offset(loop, -0.5);
    const outer = offset(loop, 0.5);
    for (let i = 0; i < loop.length; i += 2) {
      const next = (i + 2) % loop.length;
      put(inner, i);
      put(inner, next);
      put(outer, i);
      put(outer, next);
      pieces.push(0);
    }
    return inner;
  });
  const triangles = trianglesOf(insides, 'positive');
  for (let i = 0; i < triangles.length; i += 6) {
    for (const corner of [0, 2, 4, 4]) put(triangles, i + corner);
    pieces.push(1);
  }
  return Float64Array.from(pieces);
}

/** Moves each edge of a loop outwards by `distance`. A sharp corner moves at most twice as far. */
function offset(loop: readonly number[], distance: number): number[] {
  const { length } = loop;
  const normal = (from: number) => {
    const dx = loop[(from + 2) % length] - loop[from];
    const dy = loop[(from + 3) % length] - loop[from + 1];
    const size = Math.hypot(dx, dy) || 1;
    return [dy / size, -dx / size];
  };
  const moved: number[] = [];
  let before = normal(length - 2);
  for (let i = 0; i < length; i += 2) {
    const after = normal(i);
    const x = (before[0] + after[0]) / 2;
    const y = (before[1] + after[1]) / 2;
    const size = Math.hypot(x, y) || 1;
    const reach = (distance * Math.min(2, 1 / size)) / size;
    moved.push(loop[i] + x * reach, loop[i + 1] + y * reach);
    before = after;
  }
  return moved;
}
