import type { GameImage } from '../draw/images/game-image.js';
import { paintFrames } from './aseprite/paint-frames.js';
import { isAseprite, parseAseprite } from './aseprite/parse-aseprite.js';
import { blamingAsync } from './blaming.js';
import { type DecodeOptions, decodeImage } from './decode-image.js';
import { findImage, type ImageReference, type ResolveOptions } from './find-image.js';
import { readImageSize } from './image-size.js';
import { readFile } from './read-file.js';

/**
 * Loads the image that an atlas, a map or a tileset names, from wherever {@link findImage} finds it, in a browser
 * or in Node. An `.aseprite` file gives its first frame. Nothing is cached: the caller disposes it. Its `pixels`
 * may be a bitmap or bytes.
 */
export function loadNamedImage(
  reference: ImageReference,
  options: ResolveOptions & DecodeOptions = {},
): Promise<GameImage> {
  return findImage(reference, options, async (url) => {
    const bytes = await readFile(url, options);
    if (!isAseprite(bytes)) return decodeImage(url, bytes, { ...options, size: readImageSize(bytes) });
    return blamingAsync(url, options.signal, async () => {
      const file = parseAseprite(bytes);
      const [{ image }] = await paintFrames(url, file, file.frames.slice(0, 1), options);
      return image;
    });
  });
}
