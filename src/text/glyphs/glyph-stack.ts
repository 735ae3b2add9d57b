import type { AtlasSlot } from '../../draw/atlas/texture.js';
import type { Canvas } from '../../draw/canvas.js';
import type { ImageRegion } from '../../draw/images/image-region.js';
import { FLAG_STYLED, fadeColor, KIND_GLYPH, QUAD_WORDS, RECORD, STYLE_SHIFT } from '../../draw/quads/quad-format.js';
import type { QuadRun } from '../../draw/quads/quad-run.js';
import { STYLES } from '../../draw/quads/style-record.js';
import { alphaOf, type GlyphLayer, replaces } from './glyph-layer.js';
import { GLYPHS } from './glyph-shader.js';
import { OverlapFinder } from './overlap-finder.js';

/** The most quads that are allowed for above one quad. Only a very wide glow on many lines meets more. */
const MAX_COVERS = 96;

const stacks = /* @__PURE__ */ new WeakMap<Canvas, GlyphStack>();

/**
 * Draws the layers of some text so that they fade as one picture, with no texture in between. It gathers their quads,
 * and gives each a record of every later quad that covers it. The shader reads those glyphs' fields too, and leaves
 * out what they hide: so an outline is a ring, and two rings that meet are drawn once.
 *
 * The records follow the quad's style record and its gradient stops, the topmost first. A record's words:
 *
 *   0–3 from the quad's texels to the cover's: a scale, then an offset
 *   4–5 the cover's first and last texel, 16 bits a number · 6 its atlas page · 7 how much it hides, from 0 to 1
 *   8–9 its growth and softness · 10 its alpha over the quad's
 */
export class GlyphStack {
  /** Eight numbers for each quad, as in the quad stream. */
  corners = new Float32Array(8 * 64);
  /** Set if the text needs its records even when it is not faded. */
  showsOverlaps = false;
  private count = 0;
  private readonly regions: (ImageRegion | null)[] = [];
  private readonly layers: (GlyphLayer | null)[] = [];
  private readonly overlaps = new OverlapFinder(MAX_COVERS);

  /** The canvas's stack, empty. */
  static open(canvas: Canvas): GlyphStack {
    const stack = stacks.get(canvas) ?? new GlyphStack();
    stacks.set(canvas, stack);
    stack.clear();
    return stack;
  }

  /** Adds a quad of a region that is in use. Returns where in `corners`, which may be new, to store it. */
  add(region: ImageRegion, layer: GlyphLayer): number {
    if (8 * this.count === this.corners.length) {
      const { corners } = this;
      this.corners = new Float32Array(2 * corners.length);
      this.corners.set(corners);
    }
    this.regions[this.count] = region;
    this.layers[this.count] = layer;
    return 8 * this.count++;
  }

  /** Draws all that was added, and forgets it. The canvas must be in the state that it had then. */
  draw(canvas: Canvas): void {
    this.overlaps.measure(this.corners, this.count);
    for (let i = 0; i < this.count; i++) {
      if (this.regions[i]?.kind === KIND_GLYPH) this.drawGlyph(canvas.openRun(), i);
      else this.drawPicture(canvas, i);
    }
    this.clear();
  }

  private clear(): void {
    this.regions.fill(null, 0, this.count);
    this.layers.fill(null, 0, this.count);
    this.count = 0;
    this.showsOverlaps = false;
  }

  private drawPicture(canvas: Canvas, index: number): void {
    const { corners } = this;
    const from = 8 * index;
    const quad = canvas.quadOf(0, 0, 0, 0);
    quad.x = corners[from];
    quad.y = corners[from + 1];
    quad.ux = corners[from + 2] - quad.x;
    quad.uy = corners[from + 3] - quad.y;
    quad.vx = corners[from + 4] - quad.x;
    quad.vy = corners[from + 5] - quad.y;
    canvas.fillQuad(this.regions[index] as ImageRegion, this.layers[index]?.paint);
  }

  private drawGlyph(quads: QuadRun, index: number): void {
    const region = this.regions[index] as ImageRegion;
    const { paint } = this.layers[index] as GlyphLayer;
    const color = fadeColor(paint.fillColor, quads.view.opacity);
    const alpha = color >>> 24;
    const found = alpha > 0 ? this.overlaps.find(index) : 0;
    let meta = region.meta | quads.reserve(region, paint, found + 2);
    const { words, floats } = quads;
    let at = quads.start;
    if (found > 0) {
      if (!paint.isStyled) {
        meta |= FLAG_STYLED | ((at / QUAD_WORDS) << STYLE_SHIFT);
        words.fill(0, at, at + QUAD_WORDS);
        words[at + 11] = RECORD;
        at += QUAD_WORDS;
      }
      let covers = 0;
      for (let k = 0; k < found; k++) {
        if (this.writeCover(quads, at + covers * QUAD_WORDS, index, this.overlaps.found[k], alpha)) covers++;
      }
      at += covers * QUAD_WORDS;
      // A recording is made unfaded. Until it is replayed with less alpha than that, the shader can skip the covers.
      const neededBelow = this.showsOverlaps || quads.view.opacity < 256 ? 256 : alpha;
      words[(meta >>> STYLE_SHIFT) * QUAD_WORDS + 10] = covers | (neededBelow << 16);
    }
    for (let k = 0; k < 8; k++) floats[at + k] = this.corners[8 * index + k];
    words[at + 8] = region.sourceFrom;
    words[at + 9] = region.sourceTo;
    words[at + 10] = color;
    words[at + 11] = meta;
    quads.commit(at + QUAD_WORDS, meta & FLAG_STYLED ? GLYPHS | STYLES : GLYPHS);
  }

  /** Returns false, having written nothing, if the shader cannot read `upper` while it draws `lower`. */
  private writeCover(quads: QuadRun, at: number, lower: number, upper: number, lowerAlpha: number): boolean {
    const { words, floats } = quads;
    const region = this.regions[upper] as ImageRegion;
    const { texture, page, x, y } = region.slot as AtlasSlot;
    if (region.kind !== KIND_GLYPH || texture !== this.regions[lower]?.slot?.texture) return false;
    const layer = this.layers[upper] as GlyphLayer;
    const alpha = alphaOf(layer.paint);
    const hides = replaces(layer, this.layers[lower] as GlyphLayer) ? 255 : alpha;
    this.mapTexels(floats, at, lower, upper);
    words[at + 4] = x | (y << 16);
    words[at + 5] = (x + region.width - 1) | ((y + region.height - 1) << 16);
    words[at + 6] = page;
    floats[at + 7] = hides / 255;
    floats[at + 8] = layer.paint.colorFilter?.grow ?? 0;
    floats[at + 9] = layer.paint.colorFilter?.softness ?? 0;
    floats[at + 10] = fadeColor(alpha, quads.view.opacity) / lowerAlpha;
    words[at + 11] = RECORD;
    return true;
  }

  /** Writes the transform from one quad's texels to another's. All share the canvas's axes, so it only scales and moves. */
  private mapTexels(floats: Float32Array, at: number, lower: number, upper: number): void {
    const { corners } = this;
    const own = this.regions[lower] as ImageRegion;
    const other = this.regions[upper] as ImageRegion;
    const from = 8 * lower;
    const to = 8 * upper;
    const ux = corners[to + 2] - corners[to];
    const uy = corners[to + 3] - corners[to + 1];
    const vx = corners[to + 4] - corners[to];
    const vy = corners[to + 5] - corners[to + 1];
    const area = ux * vy - uy * vx;
    for (let axis = 0; axis < 2; axis++) {
      // The cover's texels along this axis, for each device pixel in x and in y.
      const byX = (axis ? -uy * other.height : vy * other.width) / area;
      const byY = (axis ? ux * other.height : -vx * other.width) / area;
      const end = from + 2 + 2 * axis;
      const span = (corners[end] - corners[from]) * byX + (corners[end + 1] - corners[from + 1]) * byY;
      const start = (corners[from] - corners[to]) * byX + (corners[from + 1] - corners[to + 1]) * byY;
      const scale = span / (axis ? own.height : own.width);
      floats[at + axis] = scale;
      floats[at + axis + 2] = start + texelOf(other, axis) - scale * texelOf(own, axis);
    }
  }
}

/** Where a glyph's region starts on its atlas page. */
function texelOf(region: ImageRegion, axis: number): number {
  const { x, y } = region.slot as AtlasSlot;
  return axis ? y : x;
}
