import type { Images } from '../../assets/images.js';
import type { TreeNode } from '../../components/tree/tree-node.js';
import { GameImage } from '../../draw/images/game-image.js';
import type { Game } from '../../game/game.js';
import type { Entry } from '../format/entries.js';
import { imageName, pathOf } from '../format/identities.js';
import type { Recording } from '../format/recording.js';
import type { Patches } from '../patches.js';
import type { LoadGate } from './load-gate.js';

/** The id of the game's own load, which ends at the `start` entry. A component's is its path. */
export const GAME_LOAD = '';

/** The id of an image's load. */
export function imageLoad(name: string): string {
  return `image ${name}`;
}

/** Sends the loads of a game's components and images through a gate. */
export function gateLoads(game: Game, recording: Recording, gate: LoadGate, patches: Patches): void {
  const { images } = game;
  /** Their first load was over before the recording began. */
  const early = new Set(recording.images.flatMap(({ key, wasLoaded }) => (wasLoaded ? [key] : [])));
  let hasComponents = false;
  gate.expect(GAME_LOAD);
  for (const entry of recording.events as Entry[]) {
    if (typeof entry === 'number') continue;
    const [name, id] = entry as [string, string];
    if (name === 'image' || name === 'imageStillLoading') gate.expect(imageLoad(id));
    else if (name === 'loaded' || name === 'stillLoading') {
      gate.expect(id);
      hasComponents = true;
    }
  }
  patches.wrap(game._tree, 'load', (load) => (node: TreeNode) => {
    const id = hasComponents || !node.parent ? pathOf(node) : null;
    const result = load(node);
    if (typeof result?.then !== 'function' && (id === null || !gate.expects(id))) return result;
    const loading = Promise.resolve(result);
    // The tree's own callbacks, and not a promise, so that a load ends in the very turn that it is released.
    const then = (resolve: () => void, reject: (error: unknown) => void) =>
      gate.add(id, () => node.path, loading, resolve, reject);
    return { then } as PromiseLike<void>;
  });
  useRecordedSizes(images, recording, patches);
  patches.wrap(images, '_obtain', (obtain) => (key, make, signal, asset) => {
    const name = imageName(key);
    const gated = (download: AbortSignal) =>
      new Promise<GameImage>((resolve, reject) => {
        gate.add(
          early.delete(name) ? null : imageLoad(name),
          () => `The image "${name}"`,
          make(download),
          resolve,
          reject,
        );
      });
    return obtain(key, asset ? make : gated, signal, asset);
  });
}

/** In Node an image is only a size, and the recording has that: so no file is read, and no canvas needed. */
export function useRecordedSizes(images: Images, recording: Recording, patches: Patches): void {
  if (typeof createImageBitmap !== 'undefined') return;
  const sizes = new Map(recording.images.map((image) => [image.key, image]));
  const standIn = (key: string) => {
    const size = sizes.get(imageName(key));
    return size && new GameImage({ name: key, width: size.width, height: size.height, pixels: null });
  };
  /** The key of the file that is about to be read. */
  let loadingKey = '';
  patches.wrap(images, 'load', (load) => (path, options) => {
    loadingKey = options?.key ?? path;
    return load(path, options);
  });
  patches.wrap(images, '_read', (read) => async (url, signal) => standIn(loadingKey) ?? read(url, signal));
  patches.wrap(images, 'fetchOrGenerate', (fetchOrGenerate) => (key, generate) => {
    const blank = (error: unknown) => {
      const { width, height } = standIn(key) ?? {};
      if (!width || !height) throw error;
      return { width, height, data: new Uint8Array(width * height * 4) };
    };
    return fetchOrGenerate(key, () => (async () => generate())().catch(blank));
  });
}
