import type { Images } from '../assets/images.js';
import { sharedImages } from '../assets/shared-images.js';

/** The last progress of each cache. It has one listener however many games use it, so it keeps none of them alive. */
const progress = new WeakMap<Images, number>();

/** Returns a function that tells whether images are loading for a game, into its own cache or the shared one. */
export function watchImageLoads(own: Images): () => boolean {
  const shared = sharedImages();
  for (const images of [own, shared]) {
    if (progress.has(images)) continue;
    progress.set(images, 1);
    listen(images);
  }
  return () => progress.get(own) !== 1 || progress.get(shared) !== 1;
}

function listen(images: Images): void {
  images._onProgress.listen((fraction) => progress.set(images, fraction));
}
