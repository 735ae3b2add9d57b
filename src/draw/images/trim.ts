import type { Matrix } from '../../math/matrix.js';
import { type FrameSize, type QuadStream, writeFrame } from '../quads/frame-record.js';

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

  /** For the source word of the stored rectangle's first (0) or far (1) corner: a bit for each side that was cut. */
  cutSides(corner: 0 | 1): number {
    const [a, b, c, d, e, f] = this.matrix;
    const isCut = (place: number) => (place > 1e-6 && place < 1 - 1e-6 ? 1 : 0);
    return isCut(a ? e + a * corner : f + b * corner) | (isCut(d ? f + d * corner : e + c * corner) << 16);
  }

  /** See {@link writeFrame}. */
  writeFrame(list: QuadStream, frame: FrameSize): number {
    return writeFrame(list, frame, this.matrix);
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
