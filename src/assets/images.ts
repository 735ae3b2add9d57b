import type { GameImage } from '../draw/game-image.js';
import { AssetError } from './asset-error.js';
import { assetUrl, checkPrefix } from './asset-url.js';
import { copyImage, decodeImage, type ImageSource } from './decode-image.js';
import { fetchBytes } from './fetch-bytes.js';

interface Entry {
  promise: Promise<GameImage>;
  image?: GameImage;
}

/** Loads and caches images. Every game has its own, as `game.images`. */
export class Images {
  /** @internal The longest side that the device allows; a widget lowers it. */
  maxSize = 16384;
  readonly #entries = new Map<string, Entry>();
  #prefix: string;

  constructor({ prefix = 'assets/images/' }: { prefix?: string } = {}) {
    this.#prefix = checkPrefix(prefix);
  }

  /** Put before bare names. Empty, or ending in a slash. */
  get prefix(): string {
    return this.#prefix;
  }
  set prefix(value: string) {
    this.#prefix = checkPrefix(value);
  }

  /** The keys of what is cached or loading. */
  get keys(): string[] {
    return [...this.#entries.keys()];
  }

  /** Loads an image, or returns the cached one. A failed load is not cached. */
  load(path: string, { key = path }: { key?: string } = {}): Promise<GameImage> {
    const cached = this.#entries.get(key);
    if (cached && !cached.image?.isDisposed) return cached.promise;
    const url = assetUrl(path, this.#prefix);
    const entry: Entry = {
      promise: fetchBytes(url)
        .then(async (bytes) => {
          entry.image = this.#checkSize(await decodeImage(url, bytes));
          return entry.image;
        })
        .catch((error) => {
          if (this.#entries.get(key) === entry) this.#entries.delete(key);
          throw error;
        }),
    };
    this.#entries.set(key, entry);
    return entry.promise;
  }

  loadAll(paths: readonly string[]): Promise<GameImage[]> {
    return Promise.all(paths.map((path) => this.load(path)));
  }

  /** Caches a copy of `source`, disposing any image that had the key. */
  add(key: string, source: ImageSource): GameImage {
    const image = this.#checkSize(copyImage(key, source));
    this.clear(key);
    this.#entries.set(key, { image, promise: Promise.resolve(image) });
    return image;
  }

  /** An image that has finished loading. */
  fromCache(key: string): GameImage {
    const entry = this.#entries.get(key);
    if (entry?.image) return entry.image;
    throw new Error(`The image "${key}" ${entry ? 'is still loading' : 'is not cached'}. Await images.load first.`);
  }

  containsKey(key: string): boolean {
    return this.#entries.has(key);
  }

  /** Disposes an image and forgets it. */
  clear(key: string): void {
    this.#entries.get(key)?.image?.dispose();
    this.#entries.delete(key);
  }

  clearAll(): void {
    for (const key of this.keys) this.clear(key);
  }

  #checkSize(image: GameImage): GameImage {
    const { name, width, height } = image;
    if (Math.max(width, height) <= this.maxSize) return image;
    image.dispose();
    throw new AssetError(name, `it is ${width}×${height} px, but this device allows ${this.maxSize} px a side`);
  }
}
