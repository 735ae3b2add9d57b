import { AssetCache, type CachedAsset } from '../../assets/asset-cache.js';
import type { Images } from '../../assets/images.js';
import type { GameImage } from '../../draw/images/game-image.js';
import { checkInstance, refuse } from '../../math/checks.js';
import { AssetHolds } from './asset-holds.js';

/**
 * Loads what a route needs, counts it for the progress display, and frees it with the route's page. Once it has been
 * freed its promises never settle, so the code that awaits them goes no further.
 */
export class RouteAssets {
  readonly #images: Images;
  readonly #current: () => RouteAssets | undefined;
  readonly #download = new AbortController();
  readonly #holds = new Set<AssetHolds>();
  readonly #owned: { dispose(): void }[] = [];
  #loaded = 0;
  #total = 0;

  /** @internal `current` gives the assets of the route that is updating, or else of the one on top. */
  constructor(images: Images, current: () => RouteAssets | undefined) {
    this.#images = images;
    this.#current = current;
  }

  /** How many things have arrived. */
  get loaded(): number {
    return this.#loaded;
  }

  /** How many have been asked for. */
  get total(): number {
    return this.#total;
  }

  /** The share of them that has arrived, from 0 to 1. */
  get progress(): number {
    return this.#total > 0 ? this.#loaded / this.#total : 0;
  }

  /** Aborts when the assets are freed. Hand it to a loader, to stop its download then. */
  get signal(): AbortSignal {
    return this.#download.signal;
  }

  /** Loads an image into `game.images`. It is cleared when the last route that uses it has gone. */
  load(path: string): Promise<GameImage>;
  /** The same for another cache, such as a `GameAudio`. */
  load<T extends CachedAsset>(path: string, cache: AssetCache<T>): Promise<T>;
  load(path: string, cache: AssetCache<CachedAsset> = this.#images): Promise<CachedAsset> {
    if (typeof path !== 'string') refuse('path', 'a string', path);
    checkInstance('cache', cache, AssetCache, 'an Images or a GameAudio');
    if (!this.signal.aborted) this.#hold(AssetHolds.of(cache), path);
    // So that a route that loads while it is covered is not taken for the one on top.
    const { _onUse: onUse } = cache;
    cache._onUse = undefined;
    try {
      return this.#count(cache.load(path, { signal: this.signal }));
    } finally {
      cache._onUse = onUse;
    }
  }

  /** Loads images side by side, and gives them in the order asked for. */
  loadAll(paths: readonly string[]): Promise<GameImage[]>;
  /** The same for another cache. */
  loadAll<T extends CachedAsset>(paths: readonly string[], cache: AssetCache<T>): Promise<T[]>;
  loadAll(paths: readonly string[], cache: AssetCache<CachedAsset> = this.#images): Promise<CachedAsset[]> {
    if (!Array.isArray(paths)) refuse('paths', 'an array of strings', paths);
    return Promise.all(paths.map((path) => this.load(path, cache)));
  }

  /** Takes the load of something that no cache holds, such as an atlas or a map, and disposes it with the rest. */
  own<T extends { dispose(): void }>(loading: Promise<T> | T): Promise<T> {
    const keep = (asset: T) => {
      if (typeof asset?.dispose !== 'function') refuse('What a route owns', 'something with a dispose method', asset);
      if (this.signal.aborted) asset.dispose();
      else this.#owned.push(asset);
      return asset;
    };
    return this.#count(Promise.resolve(loading).then(keep));
  }

  /** @internal A cache cannot tell who asks, so the current route is taken to use it. */
  _noteUse(holds: AssetHolds, key: string): void {
    const current = this.#current();
    if (current && !current.signal.aborted) current.#hold(holds, key);
  }

  /** @internal */
  _free(): void {
    this.#download.abort();
    for (const holds of this.#holds) holds.release(this);
    this.#holds.clear();
    for (const asset of this.#owned.splice(0)) asset.dispose();
  }

  #hold(holds: AssetHolds, key: string): void {
    this.#holds.add(holds);
    holds.hold(key, this);
  }

  #count<T>(loading: Promise<T>): Promise<T> {
    this.#total++;
    return new Promise((resolve, reject) => {
      loading.then(
        (asset) => {
          this.#loaded++;
          if (!this.signal.aborted) resolve(asset);
        },
        (error) => this.signal.aborted || reject(error),
      );
    });
  }
}
