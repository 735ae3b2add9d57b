import type { GameImage } from '../draw/images/game-image.js';
import { AssetCache } from './asset-cache.js';
import { checkImageSize, copyImage, decodeImage, type ImageSource, MAX_IMAGE_SIDE } from './decode-image.js';
import { fetchBytes } from './fetch-bytes.js';

/** Loads and caches images. Every game has its own, as `game.images`. */
export class Images extends AssetCache<GameImage> {
  /** @internal The longest side that the device allows; a widget lowers it. */
  maxSize = MAX_IMAGE_SIDE;

  constructor({ prefix = 'assets/images/' }: { prefix?: string } = {}) {
    super(prefix);
  }

  /** Caches a copy of `source`, disposing any image that had the key. */
  add(key: string, source: ImageSource): GameImage {
    const image = this.#copy(key, source);
    this.clear(key);
    this._obtain(key, async () => image, undefined, image);
    return image;
  }

  /** The image with this key. If there is none, `generate` runs, once, and a copy of its result is cached. */
  fetchOrGenerate(key: string, generate: () => ImageSource | Promise<ImageSource>): Promise<GameImage> {
    return this._obtain(key, async () => this.#copy(key, await generate()));
  }

  /** Loads an image file from its base64 text. */
  fromBase64(key: string, base64: string): Promise<GameImage> {
    return this.load(`data:;base64,${base64}`, { key });
  }

  /** @internal */
  async _read(url: string, signal: AbortSignal): Promise<GameImage> {
    return decodeImage(url, await fetchBytes(url, { signal }), this);
  }

  #copy(key: string, source: ImageSource): GameImage {
    checkImageSize(key, source, this.maxSize);
    return copyImage(key, source);
  }
}
