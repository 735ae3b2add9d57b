import { AssetError } from '../assets/asset-error.js';
import { assetUrl } from '../assets/asset-url.js';
import { checkBytes } from '../assets/check-bytes.js';
import { decodeImage } from '../assets/decode-image.js';
import type { LoadOptions } from '../assets/fetch-bytes.js';
import { findImage, type ResolveOptions } from '../assets/find-image.js';
import { readFile } from '../assets/read-file.js';
import type { Artboard } from './model.js';
import { FormatError } from './reading/fields.js';
import { type ParsedFlare, parseFlare } from './reading/parse-flare.js';

/** A parsed `.flr` file, binary or JSON. Any number of animations and components can share one. */
export class FlareFile {
  /** Where it came from. */
  readonly url: string;
  /** In the file's order. The first is the default. */
  readonly artboardNames: readonly string[];
  /** @internal */
  readonly artboards: readonly Artboard[];
  /** @internal Empty where images cannot be decoded, as in Node. */
  readonly atlases: readonly ImageBitmap[];

  /** @internal */
  constructor(url: string, artboards: Artboard[], atlases: ImageBitmap[]) {
    this.url = url;
    this.artboards = artboards;
    this.atlases = atlases;
    this.artboardNames = this.artboards.map(({ name }) => name);
  }

  /** Downloads a file, and any images that it names. Rejects with an `AssetError`. */
  static load(url: string, options?: LoadOptions): Promise<FlareFile>;
  /** With `resolve`, its images may be anywhere. */
  static load(url: string, options?: ResolveOptions): Promise<FlareFile>;
  static async load(url: string, options: ResolveOptions = {}): Promise<FlareFile> {
    return FlareFile.fromBytes(await readFile(assetUrl(url, ''), options), { ...options, url });
  }

  /** Reads a file that is already in memory. `url` names it in errors, and external images are found beside it. */
  static fromBytes(
    bytes: Uint8Array | ArrayBuffer,
    // @ts-expect-error The released signature. TypeScript writes an optional pattern, but reads one only in a .d.ts file.
    { url, signal }?: LoadOptions & { url?: string },
  ): Promise<FlareFile>;
  /** With `resolve`, its images may be anywhere. */
  static fromBytes(bytes: Uint8Array | ArrayBuffer, options?: ResolveOptions & { url?: string }): Promise<FlareFile>;
  static async fromBytes(
    bytes: Uint8Array | ArrayBuffer,
    { url = 'a Flare file', signal, resolve }: ResolveOptions & { url?: string } = {},
  ): Promise<FlareFile> {
    const { artboards, atlases, leftOut } = parse(url, checkBytes(bytes));
    const among = atlases.filter((atlas) => typeof atlas === 'string');
    const read = async (source: string) => decodeImage(source, await readFile(source, { signal }));
    const decode = async (atlas: ParsedFlare['atlases'][number]) => {
      const image = await (typeof atlas === 'string'
        ? findImage({ from: url, name: atlas, role: 'its image', among, blamesImage: true }, { resolve }, read)
        : decodeImage(url, atlas));
      return image.pixels as ImageBitmap;
    };
    const images = typeof createImageBitmap === 'undefined' ? [] : await Promise.all(atlases.map(decode));
    signal?.throwIfAborted();
    if (leftOut.length > 0) console.warn(`${url.slice(0, 200)} plays without its ${leftOut.join(', ')}.`);
    return new FlareFile(url, artboards, images);
  }
}

function parse(url: string, bytes: Uint8Array<ArrayBuffer>): ParsedFlare {
  try {
    return parseFlare(bytes);
  } catch (error) {
    throw error instanceof FormatError ? new AssetError(url, error.message) : error;
  }
}
