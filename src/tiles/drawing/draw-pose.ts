import type { Canvas } from '../../draw/canvas.js';
import type { Paint } from '../../draw/paint/paint.js';
import type { Point } from '../../math/vector2.js';
import type { TilePose } from '../cells/tile-pose.js';

/** Draws a tile as an ordinary quad, with the top left of its cell's box at `corner`. */
export function drawPose(canvas: Canvas, { matrix, region }: TilePose, corner: Point, paint: Paint): void {
  const { a, b, c, d, e, f } = canvas.view;
  const quad = canvas.quadOf(0, 0, 0, 0);
  const x = corner.x + matrix[4];
  const y = corner.y + matrix[5];
  quad.x = a * x + c * y + e;
  quad.y = b * x + d * y + f;
  quad.ux = a * matrix[0] + c * matrix[1];
  quad.uy = b * matrix[0] + d * matrix[1];
  quad.vx = a * matrix[2] + c * matrix[3];
  quad.vy = b * matrix[2] + d * matrix[3];
  canvas.fillQuad(region, paint);
}
