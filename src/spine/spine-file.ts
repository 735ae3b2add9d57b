import type { SkeletonData } from '@esotericsoftware/spine-core';
import { AssetError } from '../assets/asset-error.js';
import { assetUrl } from '../assets/asset-url.js';
import { blaming } from '../assets/blaming.js';
import { checkBytes } from '../assets/check-bytes.js';
import { failedPart, type ResolveOptions } from '../assets/find-image.js';
import { readFile } from '../assets/read-file.js';
import { checkInstance, checkPositive } from '../math/checks.js';
import { openExport } from './reading/open-export.js';
import { readSkeleton } from './reading/read-skeleton.js';
import { SpineAtlas } from './spine-atlas.js';

/** How a {@link SpineFile} is loaded. `resolve` is asked for the atlas's pages. */
export interface SpineLoadOptions extends ResolveOptions {
  /** The atlas's URL, or an atlas to share. Default: the skeleton's URL, ending in `.atlas` or `.atlas.txt`. */
  atlas?: string | SpineAtlas;
  /** Multiplies every length in the skeleton. Default 1. */
  scale?: number;
}

/** A skeleton exported by Spine 4.3, as JSON or binary, with its atlas. Any number of components can share one. */
export class SpineFile {
  /** Where it came from. */
  readonly url: string;
  readonly atlas: SpineAtlas;
  /** The runtime's data. */
  readonly data: SkeletonData;
  /** In the file's order. */
  readonly animationNames: readonly string[];
  /** In the file's order. */
  readonly skinNames: readonly string[];
  /** Parents before children. */
  readonly boneNames: readonly string[];
  /** Back to front, in the setup pose. */
  readonly slotNames: readonly string[];
  readonly #ownsAtlas: boolean;

  private constructor(url: string, data: SkeletonData, atlas: SpineAtlas, ownsAtlas: boolean) {
    const namesOf = (list: readonly { name: string }[]) => Object.freeze(list.map(({ name }) => name));
    this.url = url;
    this.atlas = atlas;
    this.data = data;
    this.animationNames = namesOf(data.animations);
    this.skinNames = namesOf(data.skins);
    this.boneNames = namesOf(data.bones);
    this.slotNames = namesOf(data.slots);
    this.#ownsAtlas = ownsAtlas;
  }

  /** Downloads a skeleton, its atlas and the pages. Rejects with an `AssetError`. */
  static async load(url: string, options: SpineLoadOptions = {}): Promise<SpineFile> {
    return SpineFile.fromBytes(await readFile(assetUrl(url, ''), options), { ...options, url });
  }

  /** Reads a skeleton that is already in memory. `url` names it in errors, and is where its atlas is looked for. */
  static async fromBytes(
    bytes: Uint8Array | ArrayBuffer,
    options: SpineLoadOptions & { url?: string } = {},
  ): Promise<SpineFile> {
    const { url = 'a Spine skeleton', atlas: given, scale = 1 } = options;
    const contents = checkBytes(bytes);
    const isShared = given !== undefined && typeof given !== 'string';
    checkPositive('scale', scale);
    if (isShared) checkInstance('atlas', given, SpineAtlas, 'a URL or a SpineAtlas');
    const exported = blaming(url, () => openExport(url, contents));
    const atlas = isShared ? given : await loadAtlas(url, given, options).catch(failedPart(url, 'its atlas'));
    try {
      const data = blaming(url, () => readSkeleton(exported, atlas, scale));
      return new SpineFile(url, data, atlas, !isShared);
    } catch (error) {
      if (!isShared) atlas.dispose();
      throw error;
    }
  }

  /** Frees the pages, unless the atlas was given as a `SpineAtlas`. Its components draw nothing afterwards. */
  dispose(): void {
    if (this.#ownsAtlas) this.atlas.dispose();
  }
}

async function loadAtlas(url: string, given: string | undefined, options: ResolveOptions): Promise<SpineAtlas> {
  if (given !== undefined) return SpineAtlas.load(given, options);
  // Unity wants `hero.skel.bytes` and `hero.atlas.txt`.
  const [, stem, query = ''] = /^(?!data:|blob:)([^?]*?)(?:\.skel|\.json)?\.\w+(\?.*)?$/i.exec(url) ?? [];
  if (!stem) throw new AssetError(url, 'it has no file name to find its atlas by: give the atlas option');
  const isMissing = (error: unknown) => error instanceof AssetError && /^(not found|the request)/.test(error.reason);
  return SpineAtlas.load(`${stem}.atlas${query}`, options).catch((first) => {
    if (!isMissing(first)) throw first;
    return SpineAtlas.load(`${stem}.atlas.txt${query}`, options).catch((second) => {
      throw isMissing(second) ? first : second;
    });
  });
}
