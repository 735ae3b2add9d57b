import { GameImage } from '../draw/images/game-image.js';
import { refuse } from '../math/checks.js';
import { scratchContext } from '../math/scratch-context.js';
import { AssetError } from './asset-error.js';

/** Raw RGBA bytes, not premultiplied, such as an `ImageData`. These work in Node too. */
export interface RawImage {
  width: number;
  height: number;
  data: ArrayLike<number>;
}

/** What `images.add` takes. */
export type ImageSource = HTMLCanvasElement | OffscreenCanvas | ImageBitmap | HTMLImageElement | RawImage;

/** The longest side of any image. A device may allow less. */
export const MAX_IMAGE_SIDE = 16384;

/** In pixels. */
export interface ImageSize {
  width: number;
  height: number;
}

/** The settings of `decodeImage`. */
export interface DecodeOptions {
  /** The longest side allowed. */
  maxSize?: number;
  /** What the file's header declares. Default: read from it, if it is a PNG. */
  size?: ImageSize;
  /** `none` for a file whose colours are premultiplied already. */
  premultiplyAlpha?: PremultiplyAlpha;
  /** `none` to ignore the file's colour profile and gamma. */
  colorSpaceConversion?: ColorSpaceConversion;
}

/**
 * Decodes an image file, with colours as an `<img>` shows them. In Node, which has no decoder, the image has the
 * size that its header declares, and no pixels.
 */
export async function decodeImage(
  url: string,
  bytes: Uint8Array<ArrayBuffer>,
  {
    maxSize = MAX_IMAGE_SIDE,
    size = pngSize(bytes),
    premultiplyAlpha = 'premultiply',
    colorSpaceConversion,
  }: DecodeOptions = {},
): Promise<GameImage> {
  // Before decoding too, since a small file can declare gigabytes of pixels.
  checkImageSize(url, size, maxSize);
  let source: ImageBitmap | HTMLImageElement;
  if (size?.width && size.height && typeof createImageBitmap === 'undefined') {
    return new GameImage({ name: url, ...size, pixels: null });
  }
  try {
    // The defaults apply the colour profile and the EXIF orientation. Older browsers throw if "from-image" is named.
    source = await createImageBitmap(new Blob([bytes]), { premultiplyAlpha, colorSpaceConversion }).catch(() =>
      decodeSvg(bytes),
    );
  } catch (cause) {
    throw new AssetError(url, 'it could not be decoded: it is not an image, or is damaged', { cause });
  }
  checkImageSize(url, source, maxSize);
  const pixels = 'close' in source ? source : copyPixels(source);
  return new GameImage({ name: url, width: source.width, height: source.height, pixels });
}

/** SVG is the one format that an `<img>` decodes and `createImageBitmap` does not. */
async function decodeSvg(bytes: Uint8Array<ArrayBuffer>): Promise<HTMLImageElement> {
  const element = new Image();
  element.src = URL.createObjectURL(new Blob([bytes], { type: 'image/svg+xml' }));
  await element.decode().finally(() => URL.revokeObjectURL(element.src));
  return element;
}

/** The size that a PNG file declares. Undefined for any other file. */
export function pngSize(bytes: Uint8Array): ImageSize | undefined {
  const IHDR = 0x49484452;
  const word = (at: number) => bytes.subarray(at, at + 4).reduce((sum, byte) => sum * 256 + byte, 0);
  return word(12) === IHDR ? { width: word(16), height: word(20) } : undefined;
}

/** Refuses an image with a side longer than `maxSize`. */
export function checkImageSize(name: string, size: ImageSize | undefined, maxSize: number): void {
  if (size && Math.max(size.width, size.height) > maxSize) {
    throw new AssetError(name, `it is ${size.width}×${size.height} px, but this device allows ${maxSize} px a side`);
  }
}

/** Copies the pixels that `source` has now, so the caller may reuse or close it. */
export function copyImage(name: string, source: ImageSource): GameImage {
  const { width, height } = source ?? {};
  if (!(width > 0 && height > 0)) refuse(`The image "${name}"`, 'a canvas, bitmap or ImageData with a size', source);
  return new GameImage({ name, width, height, pixels: copyPixels(source) });
}

/** The premultiplied pixels that `source` has now. */
export function copyPixels(source: ImageSource): Uint8Array {
  const { width, height } = source;
  const { data } = 'data' in source ? source : readPixels(source, width, height);
  const length = width * height * 4;
  if (data.length !== length) refuse('The length of the pixel data', `${length}`, data.length);
  const pixels = new Uint8Array(data);
  for (let alpha = 3; alpha < length; alpha += 4) {
    if (pixels[alpha] < 255)
      for (let i = alpha - 3; i < alpha; i++) pixels[i] = (pixels[i] * pixels[alpha]) / 255 + 0.5;
  }
  return pixels;
}

/** Bytes, since a kept canvas can crash Chromium 156 when it is uploaded, and a bitmap needs gpu/canvas-bitmap.ts. */
function readPixels(source: CanvasImageSource, width: number, height: number): RawImage {
  const context = scratchContext(width, height);
  context.drawImage(source, 0, 0, width, height);
  return context.getImageData(0, 0, width, height);
}
