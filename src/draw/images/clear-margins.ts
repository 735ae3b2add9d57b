import { scratchContext } from '../../math/scratch-context.js';
import type { GameImage } from './game-image.js';

/** In texels. A smaller frame has little to save, and a larger one takes milliseconds to read. */
const SMALLEST = 48 * 48;
const LARGEST = 512 * 512;

/** A rectangle of an image, in texels. */
export interface TexelBox {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/**
 * The part of `frame` that is not clear, with one clear texel around it for filtering to fade into. Undefined if
 * drawing only that would save less than a quarter of the frame's pixels.
 */
export function findInk(
  { pixels, width: rowLength }: GameImage,
  { x, y, width, height }: TexelBox,
): TexelBox | undefined {
  const area = width * height;
  if (!pixels || ![x, y, width, height].every(Number.isInteger) || area < SMALLEST || area > LARGEST) return undefined;
  const isBytes = pixels instanceof Uint8Array;
  const bytes = isBytes ? pixels.subarray(4 * (y * rowLength + x)) : read(pixels, x, y, width, height);
  const stride = isBytes ? rowLength : width;
  let left = width;
  let top = height;
  let right = 0;
  let bottom = 0;
  for (let row = 0; row < height; row++) {
    for (let column = 0; column < width; column++) {
      if (bytes[4 * (row * stride + column) + 3] === 0) continue;
      left = Math.min(left, column - 1);
      top = Math.min(top, row - 1);
      right = Math.max(right, column + 2);
      bottom = row + 2;
    }
  }
  left = Math.max(0, left);
  top = Math.max(0, top);
  const ink = { x: x + left, y: y + top, width: Math.min(width, right) - left, height: Math.min(height, bottom) - top };
  return right > 0 && ink.width * ink.height < 0.75 * area ? ink : undefined;
}

function read(bitmap: ImageBitmap, x: number, y: number, width: number, height: number): Uint8ClampedArray {
  const context = scratchContext(width, height);
  context.drawImage(bitmap, -x, -y);
  return context.getImageData(0, 0, width, height).data;
}
