import { copyPixels } from '../../assets/decode-image.js';
import { scratchContext } from '../../math/scratch-context.js';
import { type Contours, transformed, withoutRepeats } from '../glyphs/contours.js';
import type { GlyphPicture } from '../glyphs/distance-field.js';
import { draftTexel } from '../glyphs/draft-picture.js';
import { traceBitmap } from '../glyphs/trace-bitmap.js';

/** A CSS font with no size. */
export interface CssFont {
  /** Such as `italic 700`. */
  style: string;
  family: string;
}

/** Above 256 px, browsers draw glyphs from their outlines, with no hinting. */
const LETTER_SIZE = 260;
/** For ideographs and whole words, which are many and large, and for colour emoji. */
const WORD_SIZE = 128;
const MEASURE_SIZE = 1000;
const MAX_SIDE = 2048;
/** Opaque magenta, as a little-endian word. Any other solid pixel shows that a glyph has colours of its own. */
const INK = 0xffff00ff | 0;

/** Measures and draws text with the browser's fonts. */
export class TextRasterizer {
  private readonly measuring = createContext();
  private readonly drawing = createContext();
  private measuredFont: CssFont | null = null;

  /** False where there is no canvas, as in Node. */
  get isAvailable(): boolean {
    return this.measuring !== null;
  }

  /** A measure of `text`, in ems. */
  measure(text: string, font: CssFont, measure: keyof TextMetrics = 'width'): number {
    return this.metricsOf(text, font)[measure] / MEASURE_SIZE;
  }

  /** The outline of `text`, or its picture if it has colours of its own or `draft`, the size of a draft, is not 0. */
  draw(text: string, font: CssFont, isRightToLeft: boolean, draft: number): Contours | GlyphPicture {
    const ink = this.metricsOf(text, font, isRightToLeft);
    const isLetter = text.length <= 2 && text.charCodeAt(0) < 0x2e80;
    const { image, left, top, size } = this.paint(
      text,
      font,
      ink,
      draft || (isLetter ? LETTER_SIZE : WORD_SIZE),
      '#f0f',
    );
    const words = new Int32Array(image.data.buffer);
    if (hasOwnColors(words)) {
      const { image, left, top, size } = this.paint(text, font, ink, draft || WORD_SIZE, '#fff');
      const { width, height } = image;
      return { pixels: copyPixels(image), width, height, left, top, resolution: size, isColor: true };
    }
    if (draft) {
      for (let i = 0; i < words.length; i++) words[i] = draftTexel(words[i] >>> 24);
      return {
        pixels: new Uint8Array(words.buffer),
        width: image.width,
        height: image.height,
        left,
        top,
        resolution: size,
      };
    }
    return withoutRepeats(transformed(traceBitmap(words, image.width), 1 / size, left / size, top / size));
  }

  private metricsOf(text: string, font: CssFont, isRightToLeft = false): TextMetrics {
    const context = this.measuring as OffscreenCanvasRenderingContext2D;
    if (this.measuredFont !== font) setFont(context, font, MEASURE_SIZE);
    this.measuredFont = font;
    context.direction = isRightToLeft ? 'rtl' : 'ltr';
    return context.measureText(text);
  }

  private paint(text: string, font: CssFont, ink: TextMetrics, wantedSize: number, color: string) {
    const context = this.drawing as OffscreenCanvasRenderingContext2D;
    const { canvas } = context;
    const inkWidth = ink.actualBoundingBoxLeft + ink.actualBoundingBoxRight;
    const inkHeight = ink.actualBoundingBoxAscent + ink.actualBoundingBoxDescent;
    const size = Math.min(wantedSize, Math.floor((MAX_SIDE * MEASURE_SIZE) / Math.max(inkWidth, inkHeight, 1)) || 1);
    const scale = size / MEASURE_SIZE;
    const margin = 2 + (size >> 7);
    const left = Math.floor(-ink.actualBoundingBoxLeft * scale) - margin;
    const top = Math.floor(-ink.actualBoundingBoxAscent * scale) - margin;
    const width = Math.ceil(Math.max(0, inkWidth) * scale) + 2 * margin + 1;
    const height = Math.ceil(Math.max(0, inkHeight) * scale) + 2 * margin + 1;
    if (canvas.width < width) canvas.width = width;
    if (canvas.height < height) canvas.height = height;
    setFont(context, font, size);
    context.direction = (this.measuring as OffscreenCanvasRenderingContext2D).direction;
    context.fillStyle = color;
    context.clearRect(0, 0, width, height);
    context.fillText(text, -left, -top);
    const image = context.getImageData(0, 0, width, height);
    // Tracing needs a clear border, even if the browser's measure of the ink was short.
    const words = new Int32Array(image.data.buffer).fill(0, 0, width).fill(0, -width);
    for (let at = width; at < words.length; at += width) words[at - 1] = words[at] = 0;
    return { image, left, top, size };
  }
}

function createContext(): OffscreenCanvasRenderingContext2D | null {
  if (typeof OffscreenCanvas === 'undefined') return null;
  return scratchContext(300, 300);
}

function setFont(context: OffscreenCanvasRenderingContext2D, { style, family }: CssFont, size: number): void {
  context.font = `${style} ${size}px ${family}`;
  context.textAlign = 'left';
  context.fontKerning = 'normal';
}

function hasOwnColors(words: Int32Array): boolean {
  // The low bits are left out, since some browsers add noise to what is read from a canvas.
  for (let i = 0; i < words.length; i += 3) if (words[i] >>> 24 === 255 && (words[i] ^ INK) & 0xe0e0e0) return true;
  return false;
}
