import { GameImage } from '../../draw/images/game-image.js';
import type { ImageRegion } from '../../draw/images/image-region.js';
import { scratchContext } from '../../math/scratch-context.js';

/** The maps that a game gave an image. */
export interface SurfaceSources {
  normals: GameImage | null;
  glow: GameImage | null;
  isGreenUp: boolean;
}

/**
 * Joins an image's maps into the one that shaders/lights/surface.frag.glsl reads. Red and green are the slope along the
 * stored image's x and y, with 128 for none; blue is the glow.
 */
export function bakeSurface(image: GameImage, sources: SurfaceSources, turned: Iterable<ImageRegion>): GameImage {
  const { width, height } = image;
  const normals = readPremultiplied(sources.normals);
  const glow = readPremultiplied(sources.glow);
  const down = sources.isGreenUp ? -1 : 1;
  const pixels = new Uint8Array(width * height * 4);
  const bytes = new Uint8ClampedArray(pixels.buffer);
  for (let at = 0; at < bytes.length; at += 4) {
    // Where a map is clear, the surface is flat.
    const middle = normals ? (128 * normals[at + 3]) / 255 : 0;
    bytes[at] = normals ? 128 + normals[at] - middle : 128;
    bytes[at + 1] = normals ? 128 + down * (normals[at + 1] - middle) : 128;
    bytes[at + 2] = glow ? Math.max(glow[at], glow[at + 1], glow[at + 2]) : 0;
    bytes[at + 3] = 255;
  }
  for (const region of turned) turnSlopes(bytes, region);
  return new GameImage({ name: `the maps of ${image.name}`, width, height, pixels });
}

/** A packer turns a frame's pixels, but not the directions that they stand for. */
function turnSlopes(bytes: Uint8ClampedArray, { image, x, y, width, height, trim }: ImageRegion): void {
  const [a, b, c, d] = Array.from(trim?.matrix ?? [1, 0, 0, 1], Math.sign);
  for (let row = Math.round(y); row < Math.round(y + height); row++) {
    for (let column = Math.round(x); column < Math.round(x + width); column++) {
      const at = 4 * (row * image.width + column);
      const right = bytes[at] - 128;
      const down = bytes[at + 1] - 128;
      bytes[at] = 128 + a * right + b * down;
      bytes[at + 1] = 128 + c * right + d * down;
    }
  }
}

/** Null for an image with no pixels, as in Node or once it is disposed. */
function readPremultiplied(image: GameImage | null): ArrayLike<number> | null {
  if (!image?.pixels) return null;
  const { pixels, width, height } = image;
  if (pixels instanceof Uint8Array) return pixels;
  const context = scratchContext(width, height);
  context.drawImage(pixels, 0, 0);
  const { data } = context.getImageData(0, 0, width, height);
  for (let at = 0; at < data.length; at += 4) {
    if (data[at + 3] === 255) continue;
    for (let k = at; k < at + 3; k++) data[k] = (data[k] * data[at + 3]) / 255;
  }
  return data;
}
