import type { Canvas } from '../../draw/canvas.js';
import type { Paint } from '../../draw/paint/paint.js';
import { drawGlyphRun } from '../glyphs/draw-glyph-run.js';
import { drawUprightRun } from '../glyphs/draw-upright-run.js';
import { type GlyphLayer, showsOverlaps } from '../glyphs/glyph-layer.js';
import { GlyphRun, PLACE } from '../glyphs/glyph-run.js';
import { GlyphStack } from '../glyphs/glyph-stack.js';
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
export const WHOLE = 2 ** 29;

/** Text as glyphs in the atlas. Its public members are those of any inline element, which is what `format` declares. */
export class GlyphTextElement extends InlineTextElement {
  readonly metrics = new LineMetrics();
  /** @internal */
  readonly run = new GlyphRun();
  /** @internal */
  look: GlyphLook = null as never;
  /** @internal The revision of the page's fonts that it was set with; −1 until it is set. */
  revision = -1;
  /** @internal */
  setter: GlyphSetter;
  /** @internal */
  text: string;
  /** @internal The bidirectional level of the whole text, or −1 to work it out. */
  readonly level: number;

  /** @internal */
  constructor(setter: GlyphSetter, text: string, level = -1) {
    super();
    this.setter = setter;
    this.text = text;
    this.level = level;
    setter.set(this);
  }

  /** @internal Lays it out again at the origin, with another text or style. */
  reset(setter: GlyphSetter, text: string): this {
    this.metrics.moveToOrigin();
    if (this.setter === setter && this.text === text && setter.isCurrent(this)) return this;
    this.setter = setter;
    this.text = text;
    this.revision = -1;
    setter.set(this);
    return this;
  }

  override draw(canvas: Canvas): void {
    this.drawOnto(canvas, this.stackFor(canvas), WHOLE)?.draw(canvas);
  }

  /** @internal An empty stack, if its layers would show through each other without one. */
  stackFor(canvas: Canvas): GlyphStack | null {
    const { layers } = this.look;
    if (layers.length === 1) return null;
    // A recording may be faded when it is replayed.
    return canvas.view.opacity < 256 || canvas.isRecording || showsOverlaps(layers) ? GlyphStack.open(canvas) : null;
  }

  /**
   * @internal Draws the first `limit` UTF-16 units of the text, or adds them to `stack`. Returns the stack if the
   * caller has still to draw it.
   */
  drawOnto(canvas: Canvas, stack: GlyphStack | null, limit: number): GlyphStack | null {
    this.setter.checkFonts(canvas.frameNumber);
    if (!this.setter.isCurrent(this)) this.setter.set(this);
    const { run, metrics } = this;
    const { background, layers, decorations, snapsUpTo } = this.look;
    if (run.count > 16 && !this.isNearView(canvas)) return stack;
    if (background) {
      stack?.draw(canvas);
      this.drawBand(canvas, background, limit);
    }
    const { b, d } = canvas.view;
    const origin = canvas.quadOf(metrics.left, metrics.baseline, 0, 0);
    if (b === 0 && Math.abs(d) * run.size <= snapsUpTo) {
      origin.y = Math.floor(origin.y + 0.501);
      canvas.noteScaleDependence();
    }
    if (stack) stack.showsOverlaps ||= showsOverlaps(layers);
    const isPlain = layers.length === 1 && stack === null && limit === WHOLE;
    if (!isPlain || !drawUprightRun(canvas, origin, run, layers[0])) {
      for (let i = 0; i < layers.length; i++) drawGlyphRun(canvas, origin, run, layers[i], limit, stack);
    }
    if (decorations.length === 0) return stack;
    stack?.draw(canvas);
    for (let i = 0; i < decorations.length; i++) this.drawBand(canvas, decorations[i], limit);
    return null;
  }

  /** @internal */
  private isNearView(canvas: Canvas): boolean {
    const { left, top, width, height } = this.metrics;
    const margin = 4 * this.run.size + height;
    return canvas.mayShow(left - margin, top - margin, width + 2 * margin, height + 2 * margin);
  }

  /** @internal */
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
