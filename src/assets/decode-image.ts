import { GameImage } from '../draw/game-image.js';
import { refuse } from '../math/checks.js';
import { AssetError } from './asset-error.js';

/** Raw RGBA bytes, not premultiplied, such as an `ImageData`. These work in Node too. */
export interface RawImage {
  width: number;
  height: number;
  data: ArrayLike<number>;
}

/** What `images.add` takes. */
export type ImageSource = HTMLCanvasElement | OffscreenCanvas | ImageBitmap | HTMLImageElement | RawImage;

/** Decodes an image file, with colours as an `<img>` shows them. */
export async function decodeImage(url: string, bytes: Uint8Array<ArrayBuffer>): Promise<GameImage> {
  try {
    const pixels = await createImageBitmap(new Blob([bytes]), { premultiplyAlpha: 'premultiply' });
    return new GameImage({ name: url, width: pixels.width, height: pixels.height, pixels });
  } catch (cause) {
    throw new AssetError(url, 'it could not be decoded: it is not an image, or is damaged', { cause });
  }
}

/** Copies the pixels that `source` has now, so the caller may reuse or close it. */
export function copyImage(name: string, source: ImageSource, transient = false): GameImage {
  const { width, height } = source ?? {};
  if (!(width > 0 && height > 0)) refuse(`The image "${name}"`, 'a canvas, bitmap or ImageData with a size', source);
  return new GameImage({ name, width, height, pixels: copyPixels(source), transient });
}

/** The premultiplied pixels that `source` has now. */
export function copyPixels(source: ImageSource): ImageBitmap | Uint8Array {
  const { width, height } = source;
  if ('data' in source) {
    const { data } = source;
    if (data.length !== width * height * 4)
      refuse('The length of the pixel data', `${width * height * 4}`, data.length);
    const pixels = new Uint8Array(data.length);
    for (let i = 0; i < data.length; i++) pixels[i] = i % 4 === 3 ? data[i] : (data[i] * data[i | 3]) / 255 + 0.5;
    return pixels;
  }
  const canvas = new OffscreenCanvas(width, height);
  // A canvas that is read often lives in main memory, where a GPU reset cannot reach it.
  canvas.getContext('2d', { willReadFrequently: true })?.drawImage(source, 0, 0, width, height);
  return canvas.transferToImageBitmap();
}
