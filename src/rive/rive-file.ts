import type { File, RiveCanvas } from '@rive-app/canvas-advanced';
import { AssetError } from '../assets/asset-error.js';
import { assetUrl } from '../assets/asset-url.js';
import { checkBytes } from '../assets/check-bytes.js';
import { fetchBytes, type LoadOptions } from '../assets/fetch-bytes.js';
import { readRive } from './read-rive.js';
import { loadRuntime } from './runtime.js';

/** How a {@link RiveFile} is loaded. */
export interface RiveLoadOptions extends LoadOptions {
  /** URLs of the images, fonts and sounds that the file does not embed, by their names in the editor. */
  assets?: Readonly<Record<string, string>>;
  /** Where `rive.wasm` is served. Only the page's first load reads it. Default: the copy in the package. */
  wasmUrl?: string;
}

/** A `.riv` file in the memory of Rive's runtime. Any number of components can share one. Call `dispose` when done. */
export class RiveFile {
  /** Where it came from. */
  readonly url: string;
  /** In the file's order. The first is the default. */
  readonly artboardNames: readonly string[];
  /** @internal */
  readonly runtime: RiveCanvas;
  /** @internal Null once disposed. */
  native: File | null;
  /** @internal What has been made from it, and must be freed first. */
  readonly users = new Set<{ dispose(): void }>();

  /** @internal */
  constructor(url: string, runtime: RiveCanvas, native: File) {
    this.url = url;
    this.runtime = runtime;
    this.native = native;
    this.artboardNames = Array.from({ length: native.artboardCount() }, (_, index) => {
      const artboard = native.artboardByIndex(index);
      const { name } = artboard;
      artboard.delete();
      return name;
    });
  }

  /** Downloads a file, and the first time also Rive's runtime. Rejects with an `AssetError`. */
  static async load(url: string, options: RiveLoadOptions = {}): Promise<RiveFile> {
    return RiveFile.fromBytes(await fetchBytes(assetUrl(url, ''), options), { ...options, url });
  }

  /** Reads a file that is already in memory. `url` names it in errors. */
  static async fromBytes(
    bytes: Uint8Array | ArrayBuffer,
    { url = 'a Rive file', assets = {}, wasmUrl, signal }: RiveLoadOptions & { url?: string } = {},
  ): Promise<RiveFile> {
    const contents = checkBytes(bytes);
    const start = String.fromCharCode(...contents.subarray(0, 5));
    if (start === 'FLARE') throw new AssetError(url, 'it is a Flare file: load it with flamelet/flare');
    if (!start.startsWith('RIVE')) throw new AssetError(url, 'it is not a Rive file: it does not start with "RIVE"');
    const runtime = await loadRuntime(wasmUrl);
    return new RiveFile(url, runtime, await readRive(runtime, url, contents, assets, signal));
  }

  /** Whether `dispose` has been called. */
  get isDisposed(): boolean {
    return this.native === null;
  }

  /** Frees its wasm memory and that of every component that shows it. Those draw nothing afterwards. */
  dispose(): void {
    for (const user of this.users) user.dispose();
    this.native?.unref();
    this.native = null;
  }
}
