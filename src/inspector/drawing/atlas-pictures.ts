import type { AtlasLook } from '../../debug/atlas-picture.js';
import type { SlotImage } from '../../draw/atlas/texture.js';

/** Each image as it is, on a tint of its box. A glyph is only its box. Nothing is read back from the GPU. */
export const PICTURES: AtlasLook = {
  side: 576,
  drawSlot(context, { image, x, y }) {
    const picture = pictureOf(image);
    context.fillStyle = `${image.transient ? '#55ccff' : '#ffaa44'}${picture ? '30' : 'aa'}`;
    context.fillRect(x, y, image.width, image.height);
    if (picture) context.drawImage(picture, x, y, image.width, image.height);
  },
};

function pictureOf({ pixels, width, height, distanceField }: SlotImage): CanvasImageSource | null {
  if (!pixels || distanceField) return null;
  // A bitmap that has been closed has no width.
  if (!(pixels instanceof Uint8Array)) return pixels.width > 0 ? pixels : null;
  if (pixels.length !== 4 * width * height) return null;
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  // The bytes are premultiplied, so soft edges come out a little dark.
  const data = new ImageData(new Uint8ClampedArray(pixels), width, height);
  canvas.getContext('2d', { willReadFrequently: true })?.putImageData(data, 0, 0);
  return canvas;
}
