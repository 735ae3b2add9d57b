import { mat2d } from 'gl-matrix';
import { type Point, Vector2 } from './vector2.js';

/** An affine transform `[a, b, c, d, e, f]` in doubles, in the order of Canvas 2D and gl-matrix's `mat2d`. */
export type Matrix = [number, number, number, number, number, number];

/** A new identity matrix. A plain array, since gl-matrix's own are 32-bit. */
export function identityMatrix(): Matrix {
  return [1, 0, 0, 1, 0, 0];
}

/** `point` through `matrix`. */
export function transformPoint(matrix: Readonly<Matrix>, { x, y }: Point): Vector2 {
  return new Vector2(matrix[0] * x + matrix[2] * y + matrix[4], matrix[1] * x + matrix[3] * y + matrix[5]);
}

/** `point` back through `matrix`. A matrix that cannot be inverted gives (0, 0). */
export function untransformPoint(matrix: Readonly<Matrix>, point: Point): Vector2 {
  const inverse = identityMatrix();
  return mat2d.invert(inverse, matrix) ? transformPoint(inverse, point) : new Vector2();
}
