import { AssetError, messageOf } from '../../assets/asset-error.js';
import { fetchText } from '../../assets/decode-text.js';
import type { LoadOptions } from '../../assets/fetch-bytes.js';
import { findImage } from '../../assets/find-image.js';
import { Images } from '../../assets/images.js';
import { readImage } from '../../assets/read-image.js';
import { GameImage } from '../../draw/images/game-image.js';
import { ImageRegion } from '../../draw/images/image-region.js';
import { checkFinite, checkInstance, checkPositive, refuse, show } from '../../math/checks.js';
import { Glyph } from '../glyphs/glyph.js';
import { boxGlyph } from './box-glyph.js';
import { type BmFont, parseBmFont } from './parse-bmfont.js';

/** One picture of a {@link SpriteFont}. All numbers are pixels of its image. */
export interface SpriteGlyph {
  /** What it stands for. Several characters make a ligature. */
  char: string;
  /** The top-left corner of its cell, which is as tall as the font's size. */
  left: number;
  top: number;
  /** How far it moves the pen. Default: the font's `defaultCharWidth`. */
  width?: number;
  /** The part of the image to draw, if that is not the cell. Each side defaults to the cell's. */
  srcLeft?: number;
  srcTop?: number;
  srcRight?: number;
  srcBottom?: number;
  /** Default: the font's. */
  source?: GameImage;
}

/** The settings of a {@link SpriteFont}. */
export interface SpriteFontOptions {
  source: GameImage;
  /** The height of a line, in pixels. */
  size: number;
  /** From the top of a line down to its baseline. */
  ascent: number;
  glyphs: readonly SpriteGlyph[];
  /** Default `size`. */
  defaultCharWidth?: number;
  /** Added between two glyphs, by their characters: `{ AV: -1 }`. */
  kerning?: Readonly<Record<string, number>>;
  /** The `char` of the glyph to draw for a character that the font lacks. Default: U+FFFD, or else a box. */
  fallback?: string;
}

/** The settings of `SpriteFont.load`. */
export interface SpriteFontLoadOptions extends LoadOptions, Pick<SpriteFontOptions, 'fallback'> {
  /** The cache to load its pages into, such as `game.images`. With none, the font owns them. */
  images?: Images;
  /** Gives the URL of a page, from its name as the font spells it. Undefined means the usual places, beside the font. */
  resolve?: (name: string) => string | undefined;
}

/** A font whose glyphs are cut from an image. Draw it with a `SpriteFontRenderer`. */
export class SpriteFont {
  readonly source: GameImage;
  readonly size: number;
  readonly ascent: number;
  /** @internal By first UTF-16 unit, longest first. */
  readonly glyphs = new Map<number, Glyph[]>();
  /** @internal By the second glyph of a pair, then the first, in ems. */
  readonly kerning = new Map<Glyph, Map<Glyph, number>>();
  /** @internal */
  readonly fallback: Glyph;
  /** @internal */
  readonly space: Glyph;
  #ownImages: Images | undefined;

  constructor({ source, size, ascent, glyphs, defaultCharWidth = size, kerning = {}, fallback }: SpriteFontOptions) {
    this.source = checkInstance('source', source, GameImage, 'a GameImage');
    this.size = checkPositive('size', size);
    this.ascent = checkFinite('ascent', ascent);
    const byText = new Map(glyphs.map((glyph) => [glyph.char, this.#cut(glyph, defaultCharWidth)]));
    for (const [text, glyph] of [...byText].sort(([a], [b]) => b.length - a.length)) {
      const code = text.charCodeAt(0);
      this.glyphs.set(code, this.glyphs.get(code) ?? []);
      this.glyphs.get(code)?.push(glyph);
    }
    for (const [pair, amount] of Object.entries(kerning)) {
      const [head = ''] = pair;
      const first = byText.get(head);
      const second = byText.get(pair.slice(head.length));
      if (!first || !second) continue;
      this.kerning.set(second, (this.kerning.get(second) ?? new Map()).set(first, checkFinite(pair, amount) / size));
    }
    this.space = byText.get(' ') ?? new Glyph(null, ' ', defaultCharWidth / size);
    if (fallback !== undefined && !byText.has(fallback)) refuse('fallback', 'a character of the font', fallback);
    this.fallback = byText.get(fallback ?? '\ufffd') ?? boxGlyph(Math.max(defaultCharWidth, size / 2), ascent, size);
  }

  /** Loads a BMFont file, text or XML, and the images that it names. Rejects with an `AssetError`. */
  static async load(url: string, options: SpriteFontLoadOptions = {}): Promise<SpriteFont> {
    const file = parseBmFont(url, await fetchText(url, options));
    const images = options.images ?? new Images();
    const read = (page: string, signal: AbortSignal) =>
      options.images ? images._read(page, signal) : readImage(page, { signal });
    const obtain = (page: string) => images._obtain(page, (signal) => read(page, signal), options.signal);
    const among = [...file.pages.values()];
    const loads = [...file.pages].map(
      async ([id, name]) =>
        [
          id,
          await findImage({ from: url, name, role: 'its page', among, blamesImage: true }, options, obtain),
        ] as const,
    );
    try {
      const font = fontFrom(url, file, new Map(await Promise.all(loads)), options.fallback);
      options.signal?.throwIfAborted();
      if (!options.images) font.#ownImages = images;
      return font;
    } catch (error) {
      await Promise.allSettled(loads);
      if (!options.images) images.clearAll();
      throw error;
    }
  }

  /** Frees the images that it owns, after which it draws nothing. */
  dispose(): void {
    this.#ownImages?.clearAll();
  }

  #cut(spec: SpriteGlyph, defaultWidth: number): Glyph {
    const { size } = this;
    const { char, left, top, width = defaultWidth, source = this.source } = spec;
    const { srcLeft = left, srcTop = top, srcRight = left + width, srcBottom = top + size } = spec;
    if (typeof char !== 'string' || char === '') refuse('A glyph’s char', 'at least one character', char);
    checkFinite(`The place and width of the glyph ${show(char)}`, left + top + width);
    const glyph = new Glyph(null, char, width / size);
    if (srcRight === srcLeft || srcBottom === srcTop) return glyph;
    const fitsAcross = srcLeft >= 0 && srcRight > srcLeft && srcRight <= source.width;
    if (!(fitsAcross && srcTop >= 0 && srcBottom > srcTop && srcBottom <= source.height)) {
      throw new RangeError(
        `The glyph ${show(char)}, from (${srcLeft}, ${srcTop}) to (${srcRight}, ${srcBottom}), is outside ` +
          `"${source.name}", which is ${source.width}×${source.height} px.`,
      );
    }
    glyph.region = new ImageRegion(source, srcLeft, srcTop, srcRight - srcLeft, srcBottom - srcTop);
    glyph.left = (srcLeft - left) / size;
    glyph.top = (srcTop - top - this.ascent) / size;
    glyph.width = (srcRight - srcLeft) / size;
    glyph.height = (srcBottom - srcTop) / size;
    return glyph;
  }
}

/** @internal The font that a BMFont file describes, given its pages by id. */
export function fontFrom(url: string, file: BmFont, pages: Map<number, GameImage>, fallback?: string): SpriteFont {
  const glyphs = file.chars.map(({ char, page, x, y, width, height, xOffset, yOffset, advance }) => ({
    char,
    source: pages.get(page),
    left: x - xOffset,
    top: y - yOffset,
    width: advance,
    srcLeft: x,
    srcTop: y,
    srcRight: x + width,
    srcBottom: y + height,
  }));
  const { lineHeight: size, base: ascent, kerning } = file;
  const [source] = pages.values();
  try {
    return new SpriteFont({ source, size, ascent, glyphs, kerning, fallback, defaultCharWidth: size / 4 });
  } catch (cause) {
    throw new AssetError(url, messageOf(cause), { cause });
  }
}
