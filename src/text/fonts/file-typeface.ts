import type * as HarfBuzz from 'harfbuzzjs';
import type { TextureAtlas } from '../../draw/atlas/texture-atlas.js';
import { embolden, flattenOutline } from '../glyphs/contours.js';
import { Glyph, type GlyphMaker } from '../glyphs/glyph.js';
import { BoundedCache } from '../shaping/bounded-cache.js';
import type { FontFile } from './font-file.js';
import type { KernTable } from './kern-table.js';
import type { FaceMetrics, FaceRequest, ShapedText, Typeface } from './typeface.js';

/** Which outlines a file should give. */
export interface Instance {
  /** A value for each axis of a variable font. */
  coordinates: Record<string, number>;
  /** For a synthesised italic, how far it leans per unit of height. */
  slant: number;
  /** For a synthesised bold, how far its edges move out, in ems. */
  boldness: number;
}

/** Longer strings seldom come twice. */
const LONGEST_CACHED = 128;
/** Characters that the shaper hides or replaces with a space if the font lacks them. */
const OPTIONAL = /[\p{DI}\p{Zs}\t]/u;

/** The nearest that a file can come to a request, by its axes or by synthesis. */
export function instanceFor({ axes, weight, isItalic }: FontFile, request: FaceRequest): Instance {
  const leans = request.isItalic && !isItalic;
  const wanted: Record<string, number> = { wght: request.weight, opsz: Math.round(request.fontSize) };
  if (leans) Object.assign(wanted, axes.ital ? { ital: 1 } : { slnt: -14 });
  Object.assign(wanted, request.variations);
  const coordinates: Record<string, number> = {};
  for (const [tag, axis] of Object.entries(axes)) {
    coordinates[tag] = Math.max(axis.min, Math.min(axis.max, wanted[tag] ?? axis.default));
  }
  return {
    coordinates,
    slant: leans && !axes.ital && !axes.slnt ? 0.25 : 0,
    boldness: request.weight >= 600 && (axes.wght?.max ?? weight) < 600 ? 1 / 56 : 0,
  };
}

/** The glyphs of one instance of a font file. */
export class GlyphSet implements GlyphMaker {
  readonly shaper: HarfBuzz.Font;
  private readonly glyphs = new Map<number, Glyph>();

  constructor(
    readonly file: FontFile,
    private readonly instance: Instance,
  ) {
    const { Font, Variation } = file.harfBuzz;
    this.shaper = new Font(file.face);
    const variations = Object.entries(instance.coordinates).map(([tag, value]) => new Variation(tag, value));
    if (variations.length > 0) this.shaper.setVariations(variations);
  }

  glyph(id: number): Glyph {
    let glyph = this.glyphs.get(id);
    if (!glyph) {
      glyph = new Glyph(this, id, this.shaper.glyphHAdvance(id) / this.file.face.upem);
      this.glyphs.set(id, glyph);
    }
    return glyph;
  }

  fill(glyph: Glyph, atlas: TextureAtlas, shownAt: number): void {
    const { file } = this;
    file.store.plan(glyph, atlas, shownAt);
    const { slant, boldness } = this.instance;
    const id = glyph.key as number;
    // Drafts come by the hundred, and HarfBuzz reads an outline several times faster.
    const steps = glyph.draft ? this.shaper.glyphToJson(id) : file.outline(id, this.shaper);
    const contours = flattenOutline(steps, file.face.upem, slant);
    file.store.addOutline(glyph, boldness ? embolden(contours, boldness) : contours, atlas);
  }
}

/** Shapes text with HarfBuzz, in one instance of a font file with one choice of features. */
export class FileTypeface implements Typeface {
  readonly metrics: FaceMetrics;
  readonly pairTables = [];
  private readonly features: HarfBuzz.Feature[];
  private readonly kernTable: KernTable | null;
  private readonly shaped = [new BoundedCache<string, ShapedText>(2048), new BoundedCache<string, ShapedText>(2048)];
  private readonly coverage = new BoundedCache<string, boolean>(4096);
  /** Stands for characters that take no room, such as joiners. */
  private readonly nothing = new Glyph(null, -1, 0);

  constructor(
    private readonly set: GlyphSet,
    features: FaceRequest['features'],
  ) {
    const { shaper, file } = set;
    const { Feature, MetricsTag } = file.harfBuzz;
    const { ascender, descender } = shaper.hExtents();
    const { upem } = file.face;
    this.features = Object.entries(features).map(([tag, value]) => new Feature(tag, Number(value)));
    this.kernTable = Number(features.kern ?? 1) ? file.kernTable : null;
    this.metrics = {
      ascent: ascender / upem,
      descent: -descender / upem,
      underlineOffset: -shaper.getMetricPositionWithFallback(MetricsTag.UNDERLINE_OFFSET) / upem,
      strikeOffset: -shaper.getMetricPositionWithFallback(MetricsTag.STRIKEOUT_OFFSET) / upem,
      lineThickness: shaper.getMetricPositionWithFallback(MetricsTag.UNDERLINE_SIZE) / upem || 0.05,
    };
  }

  covers(cluster: string): boolean {
    const known = this.coverage.get(cluster);
    if (known !== undefined) return known;
    const hasAll = (text: string) => [...text].every((char) => this.has(char));
    // U+FE0F asks for the emoji in colour.
    return this.coverage.set(cluster, !cluster.includes('\ufe0f') && (hasAll(cluster) || hasAll(cluster.normalize())));
  }

  shape(text: string, isRightToLeft: boolean, asLatin = false): ShapedText {
    const cache = asLatin || text.length > LONGEST_CACHED ? null : this.shaped[Number(isRightToLeft)];
    const known = cache?.get(text);
    if (known) return known;
    const buffer = this.run(text, isRightToLeft, asLatin, this.features, 0);
    const infos = buffer.getGlyphInfos();
    const positions = buffer.getGlyphPositions();
    const kerning = this.kernTable?.kern(infos, positions, isRightToLeft);
    const { upem } = this.set.file.face;
    const result: ShapedText = { glyphs: [], places: [], width: 0 };
    let pen = 0;
    infos.forEach(({ codepoint, cluster }, i) => {
      const { xAdvance, xOffset, yOffset } = positions[i];
      const glyph = this.set.glyph(codepoint);
      const isHidden = xAdvance === 0 && glyph.advance > 0 && codepoint === this.set.shaper.nominalGlyph(32);
      result.glyphs.push(isHidden ? this.nothing : glyph);
      result.places.push((pen + xOffset) / upem, -yOffset / upem, cluster);
      pen += xAdvance + (kerning?.[i] ?? 0);
    });
    result.width = pen / upem;
    return cache?.set(text, result) ?? result;
  }

  /** HarfBuzz flags each glyph that a rule looked at, whether or not it matched, as unsafe to join to other text. */
  quietEnds(text: string, asLatin: boolean): [boolean, boolean] {
    const { kernsByPairs, harfBuzz } = this.set.file;
    if (!kernsByPairs) return [false, false];
    const features = [...this.features, new harfBuzz.Feature('kern', 0)];
    const infos = this.run(
      text,
      false,
      asLatin,
      features,
      harfBuzz.BufferFlag.PRODUCE_UNSAFE_TO_CONCAT,
    ).getGlyphInfos();
    const last = infos.at(-1);
    return [infos[0]?.flags === 0, last?.flags === 0 && last.cluster === text.length - 1];
  }

  private has(char: string): boolean {
    const { shaper, file } = this.set;
    const id = shaper.nominalGlyph(char.codePointAt(0) as number);
    if (OPTIONAL.test(char)) return !!id || !!shaper.nominalGlyph(32);
    return !!id && !(file.hasSvg && !shaper.glyphToPath(id));
  }

  private run(text: string, isRightToLeft: boolean, asLatin: boolean, features: HarfBuzz.Feature[], flags: number) {
    const { buffer, harfBuzz } = this.set.file;
    buffer.clearContents();
    buffer.setFlags(flags);
    buffer.addText(text);
    buffer.setDirection(isRightToLeft ? harfBuzz.Direction.RTL : harfBuzz.Direction.LTR);
    if (asLatin) buffer.setScript('Latn');
    buffer.guessSegmentProperties();
    harfBuzz.shape(this.set.shaper, buffer, features);
    return buffer;
  }
}
