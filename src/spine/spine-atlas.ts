import type { TextureAtlas } from '@esotericsoftware/spine-core';
import { assetUrl } from '../assets/asset-url.js';
import { blaming } from '../assets/blaming.js';
import { fetchText } from '../assets/decode-text.js';
import type { ResolveOptions } from '../assets/find-image.js';
import { loadNamedImage } from '../assets/load-named-image.js';
import { GameImage } from '../draw/images/game-image.js';
import { checkInstance, refuse } from '../math/checks.js';
import { bindPages, parseAtlas } from './reading/read-atlas.js';

/** An `.atlas` file and its pages. A `SpineFile` loads its own; load one yourself to share it between several. */
export class SpineAtlas {
  /** Where it came from. */
  readonly url: string;
  /** Its pages, in the file's order. */
  readonly images: readonly GameImage[];
  /** The runtime's atlas, for making attachments of your own. */
  readonly textureAtlas: TextureAtlas;

  private constructor(url: string, atlas: TextureAtlas, images: readonly GameImage[]) {
    this.url = url;
    this.images = images;
    this.textureAtlas = atlas;
    blaming(url, () => bindPages(atlas, images));
  }

  /** Downloads an atlas and the pages beside it. Rejects with an `AssetError`. */
  static async load(url: string, { resolve, signal }: ResolveOptions = {}): Promise<SpineAtlas> {
    const text = await fetchText(assetUrl(url, ''), { signal });
    const atlas = blaming(url, () => parseAtlas(text));
    const among = atlas.pages.map(({ name }) => name);
    const results = await Promise.allSettled(
      atlas.pages.map(({ name, pma }) =>
        loadNamedImage(
          { from: url, name, role: 'its page', among },
          // Premultiplied colours are no longer those that a colour profile describes.
          { resolve, signal, ...(pma && { premultiplyAlpha: 'none', colorSpaceConversion: 'none' }) },
        ),
      ),
    );
    const images = results.flatMap((result) => (result.status === 'fulfilled' ? [result.value] : []));
    try {
      for (const result of results) if (result.status === 'rejected') throw result.reason;
      return new SpineAtlas(url, atlas, images);
    } catch (error) {
      for (const image of images) image.dispose();
      throw error;
    }
  }

  /** Reads an atlas whose pages you have: one image for each, in the file's order, from files with straight alpha. */
  static fromText(text: string, images: readonly GameImage[], { url = 'a Spine atlas' } = {}): SpineAtlas {
    if (typeof text !== 'string') refuse('text', 'the text of an .atlas file', text);
    const atlas = blaming(url, () => parseAtlas(text));
    if (images?.length !== atlas.pages.length) refuse('The number of images', `${atlas.pages.length}`, images?.length);
    for (const image of images) checkInstance('A page', image, GameImage, 'a GameImage');
    return new SpineAtlas(url, atlas, [...images]);
  }

  /** Whether `dispose` has been called. */
  get isDisposed(): boolean {
    return this.images.every((image) => image.isDisposed);
  }

  /** Frees its pages. Skeletons that use it draw nothing afterwards. */
  dispose(): void {
    for (const image of this.images) image.dispose();
  }
}
