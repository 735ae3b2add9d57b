import type { AssetCache, CachedAsset } from '../../assets/asset-cache.js';

/** What keeps cached files from being freed: the assets of one route. */
export interface AssetHolder {
  /** Hears that something has asked the cache for a key that it holds. */
  _noteUse(holds: AssetHolds, key: string): void;
}

const holdsOfCache = /* @__PURE__ */ new WeakMap<object, AssetHolds>();

/** Which routes use the files that routes have brought into one cache. The last to let go of a file clears it. */
export class AssetHolds {
  readonly #cache: AssetCache<CachedAsset>;
  readonly #holders = new Map<string, Set<AssetHolder>>();

  private constructor(cache: AssetCache<CachedAsset>) {
    this.#cache = cache;
    cache._onUse = (key) => {
      const holders = this.#holders.get(key);
      if (holders) for (const holder of holders) holder._noteUse(this, key);
    };
  }

  static of(cache: AssetCache<CachedAsset>): AssetHolds {
    const holds = holdsOfCache.get(cache) ?? new AssetHolds(cache);
    holdsOfCache.set(cache, holds);
    return holds;
  }

  /** Call it before the load. A file that the game cached by itself is not the routes' to free, and is left alone. */
  hold(key: string, holder: AssetHolder): void {
    const holders = this.#holders.get(key);
    if (holders) holders.add(holder);
    else if (!this.#cache.containsKey(key)) this.#holders.set(key, new Set([holder]));
  }

  release(holder: AssetHolder): void {
    for (const [key, holders] of this.#holders) {
      if (!holders.delete(holder) || holders.size > 0) continue;
      this.#holders.delete(key);
      this.#cache.clear(key);
    }
  }
}
