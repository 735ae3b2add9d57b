import type { LoadOptions } from './fetch-bytes.js';
import { Images } from './images.js';

/** What the loaders of a single image accept. */
export interface ImageLoadOptions extends LoadOptions {
  /** The cache to load into, such as `game.images`. Default: one that the whole page shares, and never empties. */
  images?: Images;
}

let shared: Images | undefined;

/** The cache for loads that name none. */
export function sharedImages(): Images {
  shared ??= new Images();
  return shared;
}
