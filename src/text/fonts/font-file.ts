/// <reference path="./opentype.d.ts" />
import type * as HarfBuzz from 'harfbuzzjs';
import type * as OpenType from 'opentype.js/dist/opentype.mjs';
import type { OutlineStep } from '../glyphs/contours.js';
import { GlyphStore } from '../glyphs/glyph-store.js';
import type { FontLibraries } from './font-libraries.js';
import { KernTable } from './kern-table.js';
import type { Sfnt } from './unpack-font.js';

/** Tables that only HarfBuzz needs. opentype.js parses all that it finds, and throws on some valid ones. */
const NOT_OUTLINES = ['GDEF', 'GPOS', 'GSUB', 'kern', 'COLR', 'CPAL', 'SVG ', 'STAT', 'gasp', 'meta'];
const STYLE_WORDS = /( (thin|(extra|ultra|semi|demi) ?(light|bold)|light|regular|medium|bold|black|heavy|italic))+$/i;

/** A parsed font file: HarfBuzz shapes with it, and opentype.js gives its outlines unless it is variable. */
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
  /** Kerning that the shaper does not apply. Null if there is none, or if GPOS has kerning, which then replaces it. */
  readonly kernTable: KernTable | null;
  private readonly outlines: OpenType.Font | null = null;

  /** Spoils `bytes`. Throws if the file is damaged. */
  constructor({ bytes, records }: Sfnt, { harfBuzz, openType }: FontLibraries) {
    this.harfBuzz = harfBuzz;
    this.face = new harfBuzz.Face(new harfBuzz.Blob(bytes));
    this.buffer = new harfBuzz.Buffer();
    this.axes = this.face.getAxisInfos();
    if (this.face.collectUnicodes().length === 0) throw new Error('it maps no characters to glyphs');
    const view = new DataView(bytes.buffer);
    const field = (tag: string, offset: number) => view.getUint32((records.get(tag) as number) + offset);
    const table = (tag: string, length?: number) => new DataView(bytes.buffer, field(tag, 8), length);
    const macStyle = table('head').getUint16(44);
    this.weight = (records.has('OS/2') && table('OS/2').getUint16(4)) || (macStyle & 1 ? 700 : 400);
    this.isItalic = (macStyle & 2) !== 0;
    this.family = (this.nameOf(16) || this.nameOf(1)).replace(STYLE_WORDS, '');
    this.isColor = isColorFont(records);
    this.hasSvg = records.has('SVG ');
    const hasStateMachines = records.has('kerx') || records.has('morx');
    this.kernsByPairs = !hasStateMachines && !(records.has('GPOS') && this.kernsInContext(table('GPOS')));
    const needsKernTable = records.has('kern') && !this.face.getTableFeatureTags('GPOS').includes('kern');
    this.kernTable = needsKernTable ? new KernTable(table('kern', field('kern', 12))) : null;
    // opentype.js 2.0 misreads variations that move all of a glyph's points, and misplaces the accents of others.
    if (this.isColor || records.has('fvar')) return;
    for (const [tag, at] of records) if (NOT_OUTLINES.includes(tag)) bytes.fill(32, at, at + 4);
    this.outlines = openType.parse(bytes.buffer, { lowMemory: true });
  }

  /** A glyph's outline. `shaper` has been set to the instance that is wanted, and draws what opentype.js cannot. */
  outline(id: number, shaper: HarfBuzz.Font): OutlineStep[] {
    if (!this.outlines) return shaper.glyphToJson(id);
    try {
      const { glyphs } = this.outlines;
      const { commands } = glyphs.get(id).path;
      // It would keep every glyph that it has parsed, which takes more memory than the glyph's field.
      glyphs.glyphs[id] = undefined;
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
