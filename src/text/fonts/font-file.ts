/// <reference path="./opentype.d.ts" />
import type * as HarfBuzz from 'harfbuzzjs';
import type * as OpenType from 'opentype.js/dist/opentype.mjs';
import type { OutlineStep } from '../glyphs/contours.js';
import { GlyphStore } from '../glyphs/glyph-store.js';
import type { Sfnt } from './unpack-font.js';

/** The libraries that read fonts, which are downloaded with the first one. */
export interface FontLibraries {
  harfBuzz: typeof HarfBuzz;
  openType: typeof OpenType;
}

/** Tables that only HarfBuzz needs. opentype.js parses all that it finds, and throws on some valid ones. */
const NOT_OUTLINES = ['GDEF', 'GPOS', 'GSUB', 'kern', 'COLR', 'CPAL', 'SVG ', 'STAT', 'HVAR', 'cvar', 'gasp', 'meta'];
const STYLE_WORDS = /( (thin|(extra|ultra|semi|demi) ?(light|bold)|light|regular|medium|bold|black|heavy|italic))+$/i;

/** A parsed font file: HarfBuzz shapes with it, and opentype.js gives its outlines. */
export class FontFile {
  readonly harfBuzz: typeof HarfBuzz;
  readonly face: HarfBuzz.Face;
  readonly buffer: HarfBuzz.Buffer;
  readonly store = new GlyphStore();
  readonly axes: Record<string, HarfBuzz.AxisInfo>;
  readonly family: string;
  readonly weight: number;
  readonly isItalic: boolean;
  /** Its glyphs are layers or bitmaps in colour, which only the browser can draw. */
  readonly isColor: boolean;
  /** Its glyphs are SVG drawings, and the outlines that stand in for them may be empty. */
  readonly hasSvg: boolean;
  /** Whether its kerning looks at no more than two glyphs at a time. */
  readonly kernsByPairs: boolean;
  private readonly outlines: OpenType.Font | null = null;

  /** Spoils `bytes`. Throws if the file is damaged. */
  constructor({ bytes, records }: Sfnt, { harfBuzz, openType }: FontLibraries) {
    this.harfBuzz = harfBuzz;
    this.face = new harfBuzz.Face(new harfBuzz.Blob(bytes));
    this.buffer = new harfBuzz.Buffer();
    this.axes = this.face.getAxisInfos();
    if (this.face.collectUnicodes().length === 0) throw new Error('it maps no characters to glyphs');
    const view = new DataView(bytes.buffer);
    const table = (tag: string) => new DataView(bytes.buffer, view.getUint32((records.get(tag) as number) + 8));
    const macStyle = table('head').getUint16(44);
    this.weight = (records.has('OS/2') && table('OS/2').getUint16(4)) || (macStyle & 1 ? 700 : 400);
    this.isItalic = (macStyle & 2) !== 0;
    this.family = (this.nameOf(16) || this.nameOf(1)).replace(STYLE_WORDS, '');
    this.isColor = isColorFont(records);
    this.hasSvg = records.has('SVG ');
    const hasStateMachines = records.has('kerx') || records.has('morx');
    this.kernsByPairs = !hasStateMachines && !(records.has('GPOS') && this.kernsInContext(table('GPOS')));
    if (this.isColor) return;
    for (const [tag, at] of records) if (NOT_OUTLINES.includes(tag)) bytes.fill(32, at, at + 4);
    this.outlines = openType.parse(bytes.buffer, { lowMemory: true });
  }

  /** A glyph's outline. `shaper` has been set to `coordinates`, and draws any glyph that opentype.js cannot. */
  outline(id: number, coordinates: Record<string, number>, shaper: HarfBuzz.Font): OutlineStep[] {
    try {
      const { glyphs, variation } = this.outlines as OpenType.Font;
      const glyph = glyphs.get(id);
      const { commands } = (variation?.getTransform(glyph, coordinates) ?? glyph).path;
      // It would keep every glyph that it has parsed, which takes more memory than the glyph's field.
      glyphs.glyphs[id] = undefined;
      // opentype.js misplaces the parts of a composite glyph, such as an accent, away from the default instance.
      if (variation && glyph.isComposite) return shaper.glyphToJson(id);
      return commands.map(({ type, x, y, x1, y1, x2, y2 }) => ({
        type,
        values: type === 'C' ? [x1, y1, x2, y2, x, y] : type === 'Q' ? [x1, y1, x, y] : [x, y],
      }));
    } catch {
      return shaper.glyphToJson(id);
    }
  }

  private nameOf(id: number): string {
    const entries = this.face.listNames().filter(({ nameId }) => nameId === id);
    const entry = entries.find(({ language }) => language.startsWith('en')) ?? entries[0];
    return entry ? this.face.getName(id, entry.language) : '';
  }

  private kernsInContext(gpos: DataView): boolean {
    const list = gpos.getUint16(8);
    const isContextual = (index: number) => {
      const lookup = list + gpos.getUint16(list + 2 + 2 * index);
      const type = gpos.getUint16(lookup);
      // Type 9 wraps another; 7 and 8 are the contextual ones.
      return (type === 9 ? gpos.getUint16(lookup + gpos.getUint16(lookup + 6) + 2) : type) >= 7;
    };
    const tags = this.face.getTableFeatureTags('GPOS');
    return tags.some((tag, index) => tag === 'kern' && this.face.getFeatureLookups('GPOS', index).some(isContextual));
  }
}

/** Whether a font has colour glyphs of a kind that browsers draw. */
export function isColorFont(records: Sfnt['records']): boolean {
  return records.has('COLR') || records.has('CBDT') || records.has('sbix');
}
