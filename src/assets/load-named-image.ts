import type { GameImage } from '../draw/images/game-image.js';
import type { DecodeOptions } from './decode-image.js';
import { findImage, type ImageReference, type ResolveOptions } from './find-image.js';
import { readImage } from './read-image.js';

/**
 * Loads the image that an atlas, a map or a tileset names, from wherever {@link findImage} finds it, in a browser
 * or in Node. Nothing is cached: the caller disposes it. Its `pixels` may be a bitmap or bytes.
 */
export function loadNamedImage(
  reference: ImageReference,
  options: ResolveOptions & DecodeOptions = {},
): Promise<GameImage> {
  return findImage(reference, options, (url) => readImage(url, options));
}
