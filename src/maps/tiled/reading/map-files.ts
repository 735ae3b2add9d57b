import { resolveSibling } from '../../../assets/asset-url.js';
import { blamingAsync } from '../../../assets/blaming.js';
import { copyPixels } from '../../../assets/decode-image.js';
import { fetchText } from '../../../assets/decode-text.js';
import { failedPart, type ImageReference, type ResolveOptions } from '../../../assets/find-image.js';
import { loadNamedImage } from '../../../assets/load-named-image.js';
import { GameImage } from '../../../draw/images/game-image.js';
import type { Color } from '../../../math/color.js';
import { type FileKind, parseFile } from './parse-file.js';
import { PropertyReader } from './read-properties.js';
import { Values } from './values.js';

const MAX_FILES = 8192;

/** The files that one map is made of. Each is read once, however many others name it. */
export class MapFiles {
  readonly properties: PropertyReader;
  private readonly loads = new Map<string, Promise<unknown>>();
  private readonly images: GameImage[] = [];
  private readonly stop = new AbortController();
  private readonly options: ResolveOptions;

  constructor({ resolve, signal }: ResolveOptions) {
    this.options = { resolve, signal: this.stop.signal };
    this.properties = new PropertyReader(resolve);
    if (signal?.aborted) this.stop.abort(signal.reason);
    signal?.addEventListener('abort', () => this.stop.abort(signal.reason), { signal: this.stop.signal });
  }

  /** What `read` makes of the file at `url`. Any error of either is an `AssetError`. */
  async open<T>(url: string, kind: FileKind, read: (file: Values) => T | Promise<T>): Promise<T> {
    const text = await fetchText(url, this.options);
    return blamingAsync(url, this.options.signal, async () => read(new Values('The file', parseFile(url, text, kind))));
  }

  /** The same, for a file that the one at `from` names. */
  named<T>(
    from: string,
    name: string,
    kind: FileKind,
    read: (file: Values, url: string) => T | Promise<T>,
  ): Promise<T> {
    const url = this.options.resolve?.(name) ?? withoutDots(resolveSibling(from, name));
    const loading = this.once(`${kind} ${url}`, () => this.open(url, kind, (file) => read(file, url)));
    return loading.catch(failedPart(from, `its ${kind} "${name.slice(0, 200)}"`));
  }

  /** An image, with the pixels of the colour `key` made clear. */
  image(reference: ImageReference, key: Color | null): Promise<GameImage> {
    return this.once(`image ${key} ${withoutDots(resolveSibling(reference.from, reference.name))}`, async () => {
      // Tiled shows an image's stored values, and its colour keys are of those.
      const loaded = await loadNamedImage(reference, { ...this.options, colorSpaceConversion: 'none' });
      const image = key ? withKeyCleared(loaded, key) : loaded;
      this.images.push(image);
      // It came after the load had failed.
      if (this.stop.signal.aborted) image.dispose();
      return image;
    });
  }

  /** Ends all downloads, and hands over the images. */
  close(): GameImage[] {
    this.stop.abort();
    return this.images;
  }

  private once<T>(key: string, load: () => Promise<T>): Promise<T> {
    if (!this.loads.has(key)) {
      if (this.loads.size === MAX_FILES) throw new RangeError(`the map needs over ${MAX_FILES} files, the limit`);
      this.loads.set(key, load());
    }
    return this.loads.get(key) as Promise<T>;
  }
}

/** So that `templates/../tiles.tsx` and `tiles.tsx` are one file. */
function withoutDots(url: string): string {
  if (/^(data|blob):/i.test(url)) return url;
  const parts: string[] = [];
  for (const part of url.split('/')) {
    const last = parts.at(-1);
    const isFolder = last !== undefined && last !== '' && !/^\.\.?$/.test(last) && parts.at(-2) !== '';
    if (part === '..' && isFolder) parts.pop();
    else if (part !== '.' || parts.length === 0) parts.push(part);
  }
  return parts.join('/');
}

function withKeyCleared(image: GameImage, { r, g, b }: Color): GameImage {
  const { name, width, height, pixels: source } = image;
  if (!source) return image;
  const pixels = source instanceof Uint8Array ? source.slice() : copyPixels(source);
  for (let i = 0; i < pixels.length; i += 4) {
    if (pixels[i] === r && pixels[i + 1] === g && pixels[i + 2] === b && pixels[i + 3] === 255)
      pixels.fill(0, i, i + 4);
  }
  image.dispose();
  return new GameImage({ name, width, height, pixels });
}
