import { Color } from '../../math/color.js';
import type { Paint } from '../paint/paint.js';
import type { Path } from '../paths/path.js';
import { type RoundBox, writeBox } from '../quads/shape-quads.js';
import type { StateStack } from './state-stack.js';

/** Each costs a texture of one byte a pixel of the surface. */
const MAX_MASKS = 32;

/**
 * Narrows where a canvas draws. An upright rectangle is a scissor box. Any other shape is drawn, with its
 * smooth edge, into a mask texture that later draws are multiplied by.
 */
export function clipTo(stack: StateStack, shape: RoundBox | Path, white: Paint): void {
  const { writer } = stack;
  const { state } = writer;
  const isPath = 'write' in shape;
  const bounds = isPath ? shape.getBounds() : shape;
  writer.setBox(bounds.left, bounds.top, bounds.width, bounds.height);
  const { x, y, ux, uy, vx, vy } = writer;
  const tilt = Math.min(Math.abs(uy) + Math.abs(vx), Math.abs(ux) + Math.abs(vy));
  const margin = isPath || shape.radiusX !== 0 || tilt >= 1e-3 ? 1 : 0;
  const clip = stack.ownClip();
  const left = Math.max(clip.left, Math.round(x + Math.min(0, ux) + Math.min(0, vx)) - margin);
  const top = Math.max(clip.top, Math.round(y + Math.min(0, uy) + Math.min(0, vy)) - margin);
  const right = Math.min(clip.right, Math.round(x + Math.max(0, ux) + Math.max(0, vx)) + margin);
  const bottom = Math.min(clip.bottom, Math.round(y + Math.max(0, uy) + Math.max(0, vy)) + margin);
  if (right > left && bottom > top) clip.setBox(left | 0, top | 0, right | 0, bottom | 0);
  else clip.setBox(0, 0, 0, 0);
  if (margin === 0 || clip.right === clip.left) return;

  if (clip.masksInUse === MAX_MASKS)
    throw new RangeError(`Clips that are not upright can be nested only ${MAX_MASKS} deep.`);
  clip.writesMask = ++clip.masksInUse;
  writer.list.clear(clip, Color.transparent, 'clip');
  const { opacity } = state;
  state.opacity = 256;
  if (isPath) shape.write(writer, white);
  else writeBox(writer, shape, white);
  state.opacity = opacity;
  const masked = stack.ownClip();
  masked.mask = masked.writesMask;
  masked.writesMask = 0;
}
