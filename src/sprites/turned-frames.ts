import type { GameImage } from '../draw/images/game-image.js';
import type { ImageRegion } from '../draw/images/image-region.js';

const byImage = /* @__PURE__ */ new WeakMap<GameImage, Map<string, ImageRegion>>();

/** Remembers that a packer turned this part of its image, since the directions in a normal map must be turned to match. */
export function noteTurned(region: ImageRegion): void {
  const frames = byImage.get(region.image) ?? new Map<string, ImageRegion>();
  byImage.set(region.image, frames.set(`${region.x} ${region.y}`, region));
}

/** The turned frames that have been cut from an image, each once. */
export function turnedFramesOf(image: GameImage): ReadonlyMap<string, ImageRegion> | undefined {
  return byImage.get(image);
}
