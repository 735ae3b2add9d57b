import type { Matrix } from '../../math/matrix.js';
import type { WordBuffer } from '../buffers/word-buffer.js';
import { FLAG_FRAMED, QUAD_WORDS, RECORD, STYLE_SHIFT, USES_FRAMES } from './quad-format.js';

/** What a record needs of a command list. */
export interface QuadStream {
  readonly quads: WordBuffer;
  quadCount: number;
  features: number;
}

/** A whole frame, upright and untrimmed, in texels. */
export interface FrameSize {
  readonly frameWidth: number;
  readonly frameHeight: number;
}

/**
 * Lets a user's shader or a mesh see a trimmed or turned sprite as it was before packing. Returns the bits that point
 * a quad at the record; a style record, if there is one, must come next. The record's words:
 *
 *   0–5 from the whole frame's unit square to that of the stored pixels · 6–7 the frame's size in texels
 */
export function writeFrame(list: QuadStream, region: FrameSize, matrix: Matrix): number {
  const { words, floats } = list.quads;
  const at = list.quadCount++ * QUAD_WORDS;
  const determinant = matrix[0] * matrix[3] - matrix[1] * matrix[2];
  floats[at] = matrix[3] / determinant;
  floats[at + 1] = -matrix[1] / determinant;
  floats[at + 2] = -matrix[2] / determinant;
  floats[at + 3] = matrix[0] / determinant;
  floats[at + 4] = (matrix[2] * matrix[5] - matrix[3] * matrix[4]) / determinant;
  floats[at + 5] = (matrix[1] * matrix[4] - matrix[0] * matrix[5]) / determinant;
  floats[at + 6] = region.frameWidth;
  floats[at + 7] = region.frameHeight;
  words[at + 11] = RECORD;
  list.features |= USES_FRAMES;
  return FLAG_FRAMED | (list.quadCount << STYLE_SHIFT);
}
