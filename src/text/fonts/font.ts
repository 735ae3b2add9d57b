import { AssetError, messageOf } from '../../assets/asset-error.js';
import type { LoadOptions } from '../../assets/fetch-bytes.js';
import { readFile } from '../../assets/read-file.js';
import { refuse } from '../../math/checks.js';
import { BoundedCache } from '../shaping/bounded-cache.js';
import { FileTypeface, GlyphSet, instanceFor } from './file-typeface.js';
import { FontFile, isColorFont } from './font-file.js';
import { loadLibraries } from './font-libraries.js';
import { pageFonts } from './page-fonts.js';
import type { FaceRequest, Typeface } from './typeface.js';
import { unpackFont } from './unpack-font.js';

/** A font file: TTF, OTF, WOFF or WOFF2, static or variable. Any number of styles and games can share one. */
export class Font {
  /** The family name in the file, such as "Inter". */
  readonly family: string;
  /** From 1 to 1000; 400 is regular. For a variable font, its default. */
  readonly weight: number;
  readonly isItalic: boolean;
  /** The range of each axis of a variable font, by tag, such as `wght`. */
  readonly axes: Readonly<Record<string, { readonly min: number; readonly default: number; readonly max: number }>>;
  /** @internal For a colour font, which the browser draws: its face on the page. */
  readonly pageFace: FontFace | null;
  readonly #file: FontFile;
  readonly #sets = new BoundedCache<string, GlyphSet>(32);
  readonly #faces = new BoundedCache<string, Typeface>(32);

  private constructor(file: unknown, pageFace: FontFace | null) {
    this.#file = file as FontFile;
    this.family = this.#file.family;
    this.weight = this.#file.weight;
    this.isItalic = this.#file.isItalic;
    this.axes = this.#file.axes;
    this.pageFace = pageFace;
  }

  /**
   * Loads a font from a URL or from the bytes of a file, which are copied. The first call downloads the libraries
   * that read fonts. Rejects with an `AssetError` if the file is missing, is no font or is damaged.
   */
  static async load(source: string | URL | ArrayBuffer | Uint8Array, options: LoadOptions = {}): Promise<Font> {
    const isBytes = source instanceof ArrayBuffer || ArrayBuffer.isView(source);
    if (!isBytes && !(source instanceof URL) && (typeof source !== 'string' || source === '')) {
      refuse('A font’s source', 'a URL or the bytes of a file', source);
    }
    const name = isBytes ? 'the font data' : String(source);
    const read = async () => unpackFont(name, isBytes ? new Uint8Array(source) : await readFile(name, options));
    try {
      const [sfnt, libraries] = await Promise.all([read(), loadLibraries(name)]);
      const pageFace = isColorFont(sfnt.records) ? await loadOnPage(sfnt.bytes) : null;
      options.signal?.throwIfAborted();
      const font = new Font(new FontFile(sfnt, libraries), pageFace);
      if (pageFace) pageFonts()?.add(pageFace);
      return font;
    } catch (cause) {
      options.signal?.throwIfAborted();
      if (cause instanceof AssetError) throw cause;
      throw new AssetError(name, `the font is damaged (${messageOf(cause)})`, { cause });
    }
  }

  /** Frees the memory and atlas space of its glyphs now. Otherwise that happens as room is needed. */
  dispose(): void {
    this.#file.store.clear();
    if (this.pageFace) pageFonts()?.delete(this.pageFace);
  }

  /** @internal Null for a colour font. */
  typeface(request: FaceRequest): Typeface | null {
    if (this.#file.isColor) return null;
    const instance = instanceFor(this.#file, request);
    const setKey = JSON.stringify(instance);
    const set = this.#sets.get(setKey) ?? this.#sets.set(setKey, new GlyphSet(this.#file, instance));
    const key = setKey + JSON.stringify(request.features);
    return this.#faces.get(key) ?? this.#faces.set(key, new FileTypeface(set, request.features));
  }
}

async function loadOnPage(bytes: Uint8Array<ArrayBuffer>): Promise<FontFace | null> {
  return pageFonts() ? new FontFace(`flamelet-${Math.random().toString(36).slice(2)}`, bytes).load() : null;
}
