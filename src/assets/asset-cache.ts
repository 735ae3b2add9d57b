import { Signal } from '../math/signal.js';
import { assetUrl, checkPrefix } from './asset-url.js';
import type { LoadOptions } from './fetch-bytes.js';

/** The settings of `loadAll`. */
export interface LoadAllOptions extends LoadOptions {
  /** Called as each file arrives, with the number that have and the number asked for. */
  onProgress?: (loaded: number, total: number) => void;
}

/** What a cache can hold. */
export interface CachedAsset {
  readonly isDisposed: boolean;
  dispose(): void;
}

interface Entry<T> {
  promise: Promise<T>;
  asset?: T;
  /** The callers that wait for it. The download stops when the last one aborts. */
  waiting: number;
  download: AbortController;
}

/** Loads files once and keeps them by key: what `Images` and `GameAudio` have in common. */
export abstract class AssetCache<T extends CachedAsset> {
  /** @internal Fired as loads start and end, with the fraction of the cache that has loaded. */
  readonly _onProgress = new Signal<number>();
  /** @internal Called with each key that is asked for, so that a router knows which routes use it. */
  declare _onUse: ((key: string) => void) | undefined;
  readonly #entries = new Map<string, Entry<T>>();
  #loading = 0;
  #prefix: string;

  constructor(prefix: string) {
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

  /** Loads a file, or returns the cached one. The key is the path by default. A failed load is not cached. */
  load(path: string, { key = path, signal }: LoadOptions & { key?: string } = {}): Promise<T> {
    const url = assetUrl(path, this.#prefix);
    return this._obtain(key, (signal) => this._read(url, signal), signal);
  }

  /** Loads files side by side, and gives them in the order asked for. Rejects at the first failure. */
  loadAll(paths: readonly string[], { onProgress, signal }: LoadAllOptions = {}): Promise<T[]> {
    let loaded = 0;
    return Promise.all(
      paths.map(async (path) => {
        const asset = await this.load(path, { signal });
        onProgress?.(++loaded, paths.length);
        return asset;
      }),
    );
  }

  /** Resolves when all that is loading now has loaded. */
  async ready(): Promise<void> {
    await Promise.all([...this.#entries.values()].map((entry) => entry.promise));
  }

  /** One that has finished loading. */
  fromCache(key: string): T {
    this._onUse?.(key);
    const entry = this.#entries.get(key);
    if (entry?.asset) return entry.asset;
    throw new Error(`"${key}" ${entry ? 'is still loading' : 'is not cached'}. Await load first.`);
  }

  /** Whether it is cached or loading. */
  containsKey(key: string): boolean {
    return this.#entries.has(key);
  }

  /** Disposes one and forgets it. One that is still loading goes to whoever awaits it, uncached. */
  clear(key: string): void {
    this.#entries.get(key)?.asset?.dispose();
    this.#entries.delete(key);
  }

  /** Disposes and forgets them all. */
  clearAll(): void {
    for (const key of this.keys) this.clear(key);
  }

  /** @internal */
  abstract _read(url: string, signal: AbortSignal): Promise<T>;

  /** @internal One that has loaded and is still usable. */
  _peek(key: string): T | undefined {
    const asset = this.#entries.get(key)?.asset;
    return asset?.isDisposed ? undefined : asset;
  }

  /** @internal What the key holds, or else what `make` gives. `asset` is its result, if that is known already. */
  _obtain(key: string, make: (signal: AbortSignal) => Promise<T>, signal?: AbortSignal, asset?: T): Promise<T> {
    if (signal?.aborted) return Promise.reject(signal.reason);
    this._onUse?.(key);
    const cached = this.#entries.get(key);
    const entry = cached && !cached.asset?.isDisposed ? cached : this.#start(key, make, asset);
    entry.waiting++;
    if (!signal) return entry.promise;
    return new Promise((resolve, reject) => {
      const abort = () => {
        reject(signal.reason);
        if (--entry.waiting === 0 && !entry.asset) this.#forget(key, entry);
      };
      signal.addEventListener('abort', abort);
      entry.promise.then(resolve, reject).then(() => signal.removeEventListener('abort', abort));
    });
  }

  #start(key: string, make: (signal: AbortSignal) => Promise<T>, asset?: T): Entry<T> {
    const entry = { asset, waiting: 0, download: new AbortController() } as Entry<T>;
    const count = (change: number) => {
      this.#loading += change;
      this._onProgress.emit(1 - this.#loading / (this.#entries.size || 1));
    };
    entry.promise = make(entry.download.signal).then(
      (made) => {
        entry.asset = made;
        count(-1);
        return made;
      },
      (error) => {
        this.#forget(key, entry);
        count(-1);
        throw error;
      },
    );
    this.#entries.set(key, entry);
    count(1);
    return entry;
  }

  #forget(key: string, entry: Entry<T>): void {
    entry.download.abort();
    if (this.#entries.get(key) === entry) this.#entries.delete(key);
  }
}
