import type { Matrix } from '../../math/matrix.js';
import { FLAG_REVERSED_X, FLAG_REVERSED_Y } from '../quads/quad-format.js';

/** In device pixels: a corner, and the two edges that leave it. */
export interface Parallelogram {
  x: number;
  y: number;
  ux: number;
  uy: number;
  vx: number;
  vy: number;
}

/** Where the stored pixels of a trimmed or turned sprite belong in its whole frame. */
export class Trim {
  /** `matrix` maps their unit square into the frame's. */
  constructor(readonly matrix: Matrix) {}

  /** The bits of a quad that say which stored axis runs against the frame's. */
  get flags(): number {
    return (this.matrix[1] < 0 ? FLAG_REVERSED_X : 0) | (this.matrix[2] < 0 ? FLAG_REVERSED_Y : 0);
  }

  /** Turns the place of the whole frame into that of the stored pixels. */
  narrow(quad: Parallelogram): void {
    const { ux, uy, vx, vy } = quad;
    const part = this.matrix;
    quad.x += ux * part[4] + vx * part[5];
    quad.y += uy * part[4] + vy * part[5];
    quad.ux = ux * part[0] + vx * part[1];
    quad.uy = uy * part[0] + vy * part[1];
    quad.vx = ux * part[2] + vx * part[3];
    quad.vy = uy * part[2] + vy * part[3];
  }
}
