import type { GameImage } from '../draw/images/game-image.js';
import { type DecodeOptions, decodeImage } from './decode-image.js';
import type { LoadOptions } from './fetch-bytes.js';
import { readImageSize } from './image-size.js';
import { readFile } from './read-file.js';

/**
 * Loads an image, in a browser or in Node. It does two things more than `Images` does by itself, which would
 * cost every game's download: it reads from Node's disk, and it knows the headers of formats other than PNG.
 */
export async function readImage(url: string, options: LoadOptions & DecodeOptions = {}): Promise<GameImage> {
  const bytes = await readFile(url, options);
  return decodeImage(url, bytes, { ...options, size: readImageSize(bytes) });
}
