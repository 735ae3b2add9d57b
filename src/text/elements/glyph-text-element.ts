import type { Canvas } from '../../draw/canvas.js';
import type { Paint } from '../../draw/paint/paint.js';
import { drawGlyphRun, type GlyphLayer } from '../glyphs/draw-glyph-run.js';
import { GlyphRun, PLACE } from '../glyphs/glyph-run.js';
import { InlineTextElement } from './inline-text-element.js';
import { LineMetrics } from './line-metrics.js';

/** A strip along each line: a background, an underline. `top` is from the baseline down. */
export interface Band {
  readonly paint: Paint;
  readonly top: number;
  readonly height: number;
}

/** How glyphs are painted, from back to front. */
export interface GlyphLook {
  readonly background: Band | null;
  readonly layers: readonly GlyphLayer[];
  readonly decorations: readonly Band[];
  /** Text of up to this many device pixels per em has its baseline put on a pixel's edge, which keeps it crisp. */
  readonly snapsUpTo: number;
}

/** What fills a {@link GlyphTextElement}. */
export interface GlyphSetter {
  /** Sets the element's run, look, width, ascent and descent from its text. */
  set(element: GlyphTextElement): void;
  /** Whether the element was set in full, and with the fonts that the page has now. */
  isCurrent(element: GlyphTextElement): boolean;
  /** Looks for changes in the page's fonts, if it uses them. */
  checkFonts(frame: number): void;
}

/** Stands for "all of the text". A small integer, so that passing it allocates nothing. */
const WHOLE = 2 ** 29;

/** Text as glyphs in the atlas. */
export class GlyphTextElement extends InlineTextElement {
  readonly metrics = new LineMetrics();
  readonly run = new GlyphRun();
  look: GlyphLook = null as never;
  /** The revision of the page's fonts that it was set with; −1 until it is set. */
  revision = -1;

  /** `level` is the bidirectional level of the whole text, or −1 to work it out. */
  constructor(
    public setter: GlyphSetter,
    public text: string,
    readonly level = -1,
  ) {
    super();
    setter.set(this);
  }

  /** `spare` with another text, if it is of this class, or else a new element. */
  static reusing(spare: InlineTextElement | null, setter: GlyphSetter, text: string): GlyphTextElement {
    if (!(spare instanceof GlyphTextElement)) return new GlyphTextElement(setter, text);
    spare.metrics.moveToOrigin();
    if (spare.setter === setter && spare.text === text && setter.isCurrent(spare)) return spare;
    spare.setter = setter;
    spare.text = text;
    spare.revision = -1;
    setter.set(spare);
    return spare;
  }

  /** `limit` is how much of the text to show, in UTF-16 units. */
  override draw(canvas: Canvas, limit = WHOLE): void {
    this.setter.checkFonts(canvas.frameNumber);
    if (!this.setter.isCurrent(this)) this.setter.set(this);
    const { run, metrics } = this;
    const { background, layers, decorations, snapsUpTo } = this.look;
    if (run.count > 16 && !this.isNearView(canvas)) return;
    if (background) this.drawBand(canvas, background, limit);
    const { b, d } = canvas.view;
    const origin = canvas.quadOf(metrics.left, metrics.baseline, 0, 0);
    if (b === 0 && Math.abs(d) * run.size <= snapsUpTo) {
      origin.y = Math.floor(origin.y + 0.501);
      canvas.noteScaleDependence();
    }
    for (let i = 0; i < layers.length; i++) drawGlyphRun(canvas, origin, run, layers[i], limit);
    for (let i = 0; i < decorations.length; i++) this.drawBand(canvas, decorations[i], limit);
  }

  private isNearView(canvas: Canvas): boolean {
    const { left, top, width, height } = this.metrics;
    const margin = 4 * this.run.size + height;
    return canvas.mayShow(left - margin, top - margin, width + 2 * margin, height + 2 * margin);
  }

  private drawBand(canvas: Canvas, band: Band, limit: number): void {
    const { lines, lineCount, places, glyphs, count, size } = this.run;
    for (let line = 0; line < lineCount; line++) {
      let left = 0;
      let right = lines[2 * line];
      if (limit < this.text.length) {
        // Text is revealed only a line at a time, so every glyph is on this one.
        left = Infinity;
        right = -Infinity;
        for (let i = 0; i < count; i++) {
          if (places[PLACE * i + 2] >= limit) continue;
          left = Math.min(left, places[PLACE * i]);
          right = Math.max(right, places[PLACE * i] + glyphs[i].advance * size);
        }
      }
      if (!(right > left)) continue;
      const top = this.metrics.baseline + lines[2 * line + 1] + band.top;
      canvas.fillBox(this.metrics.left + left, top, right - left, band.height, band.paint);
    }
  }
}
