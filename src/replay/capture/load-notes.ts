import type { Images } from '../../assets/images.js';
import { sharedImages } from '../../assets/shared-images.js';
import { nodeOf } from '../../components/tree/node-access.js';
import { LOADING, MOUNTED, type TreeNode } from '../../components/tree/tree-node.js';
import type { Game } from '../../game/game.js';
import { isBox } from '../format/checksum.js';
import type { Entry } from '../format/entries.js';
import { imageName, pathOf } from '../format/identities.js';
import type { Recording } from '../format/recording.js';
import type { Patches } from '../patches.js';
import type { EventLog } from './event-log.js';

/** Notes when each `async` load of a component or an image ends. */
export class LoadNotes {
  hasLayout = false;
  readonly #game: Game;
  readonly #log: EventLog;
  readonly #sizes = new Map<string, Recording['images'][number]>();
  /** With the path that each had when it began. */
  readonly #nodes = new Map<TreeNode, string>();
  readonly #imageKeys = new Set<string>();

  /** `onEnd` is called soon after a load has ended. */
  constructor(
    game: Game,
    log: EventLog,
    patches: Patches,
    private readonly onEnd: () => void,
  ) {
    const { images } = game;
    this.#game = game;
    this.#log = log;
    for (const key of images.keys) if (!this.#noteSize(images, key, true)) this.#imageKeys.add(key);
    patches.wrap(game._tree, 'load', (load) => (node) => {
      const result = load(node);
      this.hasLayout ||= isBox(node);
      if (node.parent && typeof result?.then === 'function') this.#watch(node, result);
      return result;
    });
    patches.wrap(images, '_obtain', (obtain) => (key, make, signal, asset) => {
      const promise = obtain(key, make, signal, asset);
      if (images.containsKey(key) && !images._peek(key)) this.#imageKeys.add(key);
      return promise;
    });
    patches.cleanUps.push(images._onProgress.listen(onEnd));
  }

  get isWaiting(): boolean {
    return this.#nodes.size > 0;
  }

  /** Works out from the tree what became of the loads that began before the recording. */
  adopt(): void {
    const unmounted: TreeNode[] = [];
    let isSettled = true;
    const visit = (node: TreeNode) => {
      this.hasLayout ||= isBox(node);
      isSettled &&= !node.pending;
      if (node.flags & LOADING) this.#watch(node, node.extras?.loaded?.promise);
      else if (node.extras?.loadedAt && !(node.flags & MOUNTED)) unmounted.push(node);
      else if (node.extras?.loadedAt) {
        this.#log.addPast(['loaded', pathOf(node)]);
        this.#log.addPast(['queue']);
      }
      node.allChildren().forEach(visit);
    };
    nodeOf(this.#game).allChildren().forEach(visit);
    for (const node of unmounted) this.#log.addPast(['loaded', pathOf(node)]);
    if (isSettled && this.#game.isMounted) this.#log.addPast(['queue']);
  }

  /** Adds an entry for each load that has ended since the last call. */
  catchUp(): void {
    const { images } = this.#game;
    if (this.#imageKeys.size + this.#nodes.size === 0) return;
    for (const key of this.#imageKeys) {
      if (!this.#noteSize(images, key, false) && images.containsKey(key)) continue;
      this.#imageKeys.delete(key);
      this.#log.add(['image', imageName(key)]);
    }
    for (const [node, path] of this.#nodes) {
      if (node.flags & LOADING) continue;
      this.#nodes.delete(node);
      this.#log.add(['loaded', path]);
    }
  }

  /** The entries for the loads that have not ended. */
  unfinished(): Entry[] {
    return [
      ...[...this.#nodes.values()].map((path): Entry => ['stillLoading', path]),
      ...[...this.#imageKeys].map((key): Entry => ['imageStillLoading', imageName(key)]),
    ];
  }

  /** With those of the cache that the page shares, which `Sprite.load` uses. */
  images(): Recording['images'] {
    const shared = sharedImages();
    for (const key of shared.keys) this.#noteSize(shared, key, shared === this.#game.images);
    return [...this.#sizes.values()];
  }

  #watch(node: TreeNode, loading: PromiseLike<void> | undefined): void {
    // The tree hears of the end right after this does, so this waits a turn.
    const soon = () => queueMicrotask(this.onEnd);
    this.#nodes.set(node, pathOf(node));
    loading?.then(soon, soon);
  }

  /** False if there is no such image yet. */
  #noteSize(images: Images, key: string, wasLoaded: boolean): boolean {
    const image = images._peek(key);
    if (!image) return false;
    if (!this.#sizes.has(key))
      this.#sizes.set(key, { key: imageName(key), width: image.width, height: image.height, wasLoaded });
    return true;
  }
}
