import { mat2d } from 'gl-matrix';
import { identityMatrix, type Matrix } from '../../math/matrix.js';
import type { Skin } from '../model.js';
import type { Transforms } from './transforms.js';

/** Takes the vertices of a path or a mesh into the artboard, by one matrix or by the bones of a skin. */
export class VertexMover {
  /** The skin's matrices, by bone number: 0 is for vertices that follow no bone. */
  private readonly matrices: Matrix[] = [identityMatrix()];
  private weights: number[] = [];
  private boneCount = 0;

  constructor(private readonly transforms: Transforms) {}

  /** Prepares `deform` for a skin, as the bones are now. */
  useSkin({ bones, binds, world, weights }: Skin): void {
    const { matrices } = this;
    mat2d.copy(matrices[0], world);
    for (let i = 0; i < bones.length; i++) {
      matrices[i + 1] ??= identityMatrix();
      mat2d.multiply(matrices[i + 1], this.transforms.world[bones[i].index], binds[i]);
    }
    this.weights = weights;
    this.boneCount = bones.length;
  }

  /** Moves the point at `at` in `points` as the skin moves its vertex number `vertex`. */
  deform(points: Float64Array, at: number, vertex: number): void {
    const { weights } = this;
    let x = 0;
    let y = 0;
    let total = 0;
    for (let i = vertex * 8; i < vertex * 8 + 4; i++) {
      const bone = weights[i] | 0;
      const weight = weights[i + 4];
      if (weight === 0 || bone < 0 || bone > this.boneCount) continue;
      const m = this.matrices[bone];
      x += weight * (m[0] * points[at] + m[2] * points[at + 1] + m[4]);
      y += weight * (m[1] * points[at] + m[3] * points[at + 1] + m[5]);
      total += weight;
    }
    if (total > 0) {
      points[at] = x / total;
      points[at + 1] = y / total;
    } else movePoints(this.matrices[0], points, at, at + 2);
  }
}

/** Takes the points from `start` to just before `end` through a matrix. */
export function movePoints(m: Readonly<Matrix>, points: Float64Array, start: number, end: number): void {
  for (let i = start; i < end; i += 2) {
    const x = points[i];
    points[i] = m[0] * x + m[2] * points[i + 1] + m[4];
    points[i + 1] = m[1] * x + m[3] * points[i + 1] + m[5];
  }
}
