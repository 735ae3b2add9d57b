import { GlyphStore } from '../glyphs/glyph-store.js';
import { BoundedCache } from '../shaping/bounded-cache.js';
import { PageFontWatch } from './page-fonts.js';
import { SystemTypeface } from './system-typeface.js';
import { TextRasterizer } from './text-rasterizer.js';
import type { FaceRequest, Typeface } from './typeface.js';

const GENERIC = /^(serif|sans-serif|monospace|cursive|fantasy|math|emoji|system-ui|ui-[a-z-]+|-apple-system)$/i;

/** The browser's fonts. They belong to the page, so this cache of them does too; it holds nothing of any game. */
export class SystemFonts {
  /** Rises when a web font arrives or leaves, which makes all that was measured or drawn before out of date. */
  revision = 0;
  private faces = new BoundedCache<string, Typeface>(32);
  private rasterizer = new TextRasterizer();
  private readonly store = new GlyphStore();
  private readonly watch = new PageFontWatch();
  private checkedFrame = -1;

  /** `families` is a CSS font-family list. */
  typeface(families: string, { weight, isItalic }: FaceRequest): Typeface {
    const style = `${isItalic ? 'italic ' : ''}${Math.round(weight)}`;
    const key = `${style} ${families}`;
    const create = () => new SystemTypeface({ style, family: quoted(families) }, this.rasterizer, this.store);
    return this.faces.get(key) ?? this.faces.set(key, create());
  }

  /** Looks for changes in the page's web fonts, and returns the revision. */
  check(): number {
    if (!this.watch.hasChanged()) return this.revision;
    this.faces = new BoundedCache(32);
    // A canvas keeps the font that it resolved a name to.
    this.rasterizer = new TextRasterizer();
    this.store.clear();
    return ++this.revision;
  }

  /** Checks, unless it already has in this frame. */
  checkInFrame(frame: number): number {
    if (frame !== this.checkedFrame) this.check();
    this.checkedFrame = frame;
    return this.revision;
  }
}

let fonts: SystemFonts | undefined;

/** Made when text is first used. */
export function systemFonts(): SystemFonts {
  fonts ??= new SystemFonts();
  return fonts;
}

/** Quotes each name, since a canvas silently ignores a font that it cannot parse, such as `Press Start 2P`. */
function quoted(families: string): string {
  const names = families.split(',').map((name) => name.replace(/["'\\\n]/g, '').trim());
  return [...names.filter(Boolean), 'sans-serif'].map((name) => (GENERIC.test(name) ? name : `"${name}"`)).join(', ');
}
