import { outlineOf, trianglesOf, type WindingRule } from './tessellate.js';

/** The part of a transform that is not a rotation: x' = scaleX·x + shear·y, y' = scaleY·y. */
export interface Stretch {
  scaleX: number;
  shear: number;
  scaleY: number;
}

/**
 * Builds the pieces that `writePieces` draws: the area shrunk by half a device pixel, as triangles, and
 * around it a fringe one pixel wide that fades out. No two pieces overlap, so translucent paint is even.
 */
export function buildPieces(contours: readonly number[][], rule: WindingRule, stretch: Stretch): Float64Array {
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
    const [inner, outer] = edgesOf(loop);
    for (let i = 0; i < inner.length; i += 2) {
      const next = (i + 2) % inner.length;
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

/** The loop with every edge moved half a pixel in, and half a pixel out. The two have a point for a point. */
function edgesOf(loop: readonly number[]): [inner: number[], outer: number[]] {
  const { length } = loop;
  const direction = (from: number) => {
    const dx = loop[(from + 2) % length] - loop[from];
    const dy = loop[(from + 3) % length] - loop[from + 1];
    const size = Math.hypot(dx, dy) || 1;
    return { x: dx / size, y: dy / size, size };
  };
  const sides: [number[], number[]] = [[], []];
  let before = direction(length - 2);
  for (let i = 0; i < length; i += 2) {
    const after = direction(i);
    const cross = before.x * after.y - before.y * after.x;
    const dot = before.x * after.x + before.y * after.y;
    // How far along the edges their moved copies meet, per unit moved: the tangent of half the turn.
    const slide = cross / Math.max(1 + dot, 1e-9);
    for (const [side, distance] of [-0.5, 0.5].entries()) {
      // A turn of over 120° (a tangent of 0.87 · 2) is cut off square past its tip.
      // On its inner side the point slides up the wedge, so a spike fades.
      const along = Math.max(-Math.max(1, Math.min(before.size, after.size)), Math.min(slide * distance, 0.87));
      sides[side].push(
        loop[i] + before.y * distance + before.x * along,
        loop[i + 1] - before.x * distance + before.y * along,
      );
      if (dot > -0.5) continue;
      sides[side].push(
        loop[i] + after.y * distance - after.x * along,
        loop[i + 1] - after.x * distance - after.y * along,
      );
    }
    before = after;
  }
  return sides;
}
