import { outlineOf } from '../../draw/paths/tessellate.js';
import { boundsOf, type Contours, inkSide, transformed, withoutRepeats } from './contours.js';
import { edgeChannels } from './edge-channels.js';

/** A glyph as RGBA texels. */
export interface GlyphPicture {
  pixels: Uint8Array;
  width: number;
  height: number;
  /** Its top-left corner, in texels from the glyph's origin. */
  left: number;
  top: number;
  /** Texels per em. */
  resolution: number;
  /** It is an ordinary premultiplied image, such as an emoji. */
  isColor?: boolean;
}

/** How to sample a field. */
export interface FieldFormat {
  /** Texels per em. */
  resolution: number;
  /** How far the field reaches on each side of an edge, in texels. */
  range: number;
  /** Whether to keep corners sharp. Otherwise it holds true distances, which grow into round corners. */
  isSharp: boolean;
}

const MAX_SIDE = 1024;
/** No edge passes through a cell that touches a texel further off than this, so one channel is enough there. */
const SHARP_BAND = 1.5;

/** Makes distance fields, in the format that shaders/glyph.glsl reads. It keeps its working memory between glyphs. */
export class FieldMaker {
  /** For each texel and channel: the squared distance to the nearest edge, and the signed distance to its line. */
  private nearest = new Float32Array(0);
  private across = new Float32Array(0);
  private winding = new Int8Array(0);
  /** The unsigned distance of each texel whose channels differ; −1 for the others. */
  private clearance = new Float32Array(0);
  private width = 0;
  private height = 0;
  private range = 0;

  /** Null for a glyph with no ink. */
  make(contours: Contours, format: FieldFormat): GlyphPicture | null {
    if (contours.length === 0) return null;
    // Merging contours costs more than the field does, so it is done only for a glyph that proves to need it.
    return (
      this.sample(contours, format, true) ?? this.sample(withoutRepeats(outlineOf(contours, 'nonzero')), format, false)
    );
  }

  private sample(contours: Contours, format: FieldFormat, stopAtOverlap: boolean): GlyphPicture | null {
    const [minX, minY, maxX, maxY] = boundsOf(contours);
    if (!(maxX > minX && maxY > minY)) return null;
    const { range } = format;
    const resolution = Math.min(format.resolution, MAX_SIDE / Math.max(maxX - minX, maxY - minY));
    const left = Math.floor(minX * resolution) - range;
    const top = Math.floor(minY * resolution) - range;
    const width = Math.ceil(maxX * resolution) + range - left;
    const height = Math.ceil(maxY * resolution) + range - top;
    this.reset(width, height, range);
    const loops = transformed(contours, resolution, -left - 0.5, -top - 0.5);
    const side = inkSide(loops);
    if (this.fill(loops, side) && stopAtOverlap) return null;
    for (let i = 0; i < loops.length; i++) this.measure(loops[i], edgeChannels(loops[i], i), side);
    const pixels = new Uint8Array(width * height * 4);
    if (this.encode(pixels, format.isSharp) && stopAtOverlap) return null;
    if (format.isSharp) this.removeClashes(pixels);
    return { pixels, width, height, left, top, resolution };
  }

  private reset(width: number, height: number, range: number): void {
    const area = width * height;
    if (this.winding.length < area || this.winding.length > 64 * area) {
      this.nearest = new Float32Array(6 * area);
      this.across = new Float32Array(6 * area);
      this.winding = new Int8Array(2 * area);
      this.clearance = new Float32Array(2 * area);
    }
    this.nearest.fill(range * range, 0, 3 * area);
    this.winding.fill(0, 0, area);
    this.clearance.fill(-1, 0, area);
    this.width = width;
    this.height = height;
    this.range = range;
  }

  /** Finds the winding number of each texel. Returns whether contours overlap. */
  private fill(loops: Contours, side: number): boolean {
    const { winding, width, height } = this;
    for (const points of loops) {
      for (let i = 0, before = points.length - 2; i < points.length; before = i, i += 2) {
        const fromY = points[before + 1];
        const toY = points[i + 1];
        const slope = (points[i] - points[before]) / (toY - fromY);
        for (let y = Math.ceil(Math.min(fromY, toY)); y < Math.max(fromY, toY); y++) {
          winding[y * width + Math.ceil(points[before] + (y - fromY) * slope)] += toY < fromY ? side : -side;
        }
      }
    }
    let seen = 0;
    for (let i = 0, sum = 0; i < width * height; i++) {
      sum += winding[i];
      winding[i] = sum;
      seen |= sum;
    }
    return (seen & ~1) !== 0;
  }

  /** Visits only the texels within range of each edge, which is what makes a first-seen glyph cheap. */
  private measure(points: number[], channels: number[], side: number): void {
    const { nearest, across, width, height, range } = this;
    for (let i = 0; i < points.length; i += 2) {
      const next = (i + 2) % points.length;
      const fromX = points[i];
      const fromY = points[i + 1];
      const spanX = points[next] - fromX;
      const spanY = points[next + 1] - fromY;
      const length = Math.sqrt(spanX * spanX + spanY * spanY);
      const unitX = spanX / length;
      const unitY = spanY / length;
      const first = (channels[i >> 1] + 1) % 3;
      const second = (first + 1) % 3;
      const left = Math.max(0, Math.ceil(fromX + Math.min(0, spanX) - range));
      const right = Math.min(width - 1, Math.floor(fromX + Math.max(0, spanX) + range));
      const bottom = Math.min(height - 1, Math.floor(fromY + Math.max(0, spanY) + range));
      for (let y = Math.max(0, Math.ceil(fromY + Math.min(0, spanY) - range)); y <= bottom; y++) {
        let along = (left - fromX) * unitX + (y - fromY) * unitY;
        let off = (y - fromY) * unitX - (left - fromX) * unitY;
        const end = 3 * (y * width + right);
        for (let at = 3 * (y * width + left); at <= end; at += 3, along += unitX, off -= unitY) {
          const past = along < 0 ? along : along > length ? along - length : 0;
          // Two edges are equally near past their corner; the weight picks the one that faces the texel.
          const squared = off * off + past * past * 1.001;
          if (squared < nearest[at + first]) {
            nearest[at + first] = squared;
            across[at + first] = off * side;
          }
          if (squared < nearest[at + second]) {
            nearest[at + second] = squared;
            across[at + second] = off * side;
          }
        }
      }
    }
  }

  /** Returns whether an edge disagrees with the fill, as one inside another contour does. */
  private encode(pixels: Uint8Array, isSharp: boolean): boolean {
    const { nearest, across, winding, clearance, range } = this;
    const limit = range * range;
    const steps = 127.5 / range;
    let disagrees = false;
    for (let i = 0, area = this.width * this.height; i < area; i++) {
      const at = 3 * i;
      const sign = winding[i] === 0 ? -1 : 1;
      const closest = nearest[at] <= nearest[at + 1] ? at : at + 1;
      const distance = nearest[closest] < limit ? Math.sqrt(nearest[closest]) : range;
      const isNear = distance < SHARP_BAND;
      const isWrong = isNear && across[closest] * sign < -0.02;
      disagrees ||= isWrong;
      if (isNear && isSharp && !isWrong) {
        clearance[i] = distance;
        for (let k = 0; k < 3; k++) {
          pixels[4 * i + k] = 128 + (nearest[at + k] < limit ? across[at + k] : sign * range) * steps * 0.9999;
        }
      } else {
        pixels[4 * i] = pixels[4 * i + 1] = pixels[4 * i + 2] = 128 + sign * distance * steps * 0.9999;
      }
      pixels[4 * i + 3] = 2 * range;
    }
    return disagrees;
  }

  /** Where blending two texels would show an edge that cannot be there, gives the further one a single channel. */
  private removeClashes(pixels: Uint8Array): void {
    const { clearance, winding, width, height } = this;
    for (let i = 0; i < width * (height - 1) - 1; i++) {
      for (let k = 0; k < 4 && clearance[i] >= 0; k++) {
        const other = k === 0 ? i + 1 : i + width + k - 2;
        if (clearance[other] < 0 || winding[other] !== winding[i]) continue;
        if (clearance[i] + clearance[other] < (k & 1 ? Math.SQRT2 : 1)) continue;
        if (!flipsBetween(pixels, 4 * i, 4 * other, winding[i] !== 0)) continue;
        const further = clearance[i] > clearance[other] ? i : other;
        const at = 4 * further;
        pixels.fill(median(pixels[at], pixels[at + 1], pixels[at + 2]), at, at + 3);
        clearance[further] = -1;
      }
    }
  }
}

/** The median peaks where two channels cross, so only those points need a look. */
function flipsBetween(pixels: Uint8Array, from: number, to: number, isInside: boolean): boolean {
  for (let k = 0; k < 3; k++) {
    const next = k === 2 ? 0 : k + 1;
    const gapFrom = pixels[from + k] - pixels[from + next];
    const gapTo = pixels[to + k] - pixels[to + next];
    if (gapFrom * gapTo >= 0) continue;
    const value = pixels[from + k] + ((pixels[to + k] - pixels[from + k]) * gapFrom) / (gapFrom - gapTo);
    if (isInside ? value < 131 : value > 124) return true;
  }
  return false;
}

function median(a: number, b: number, c: number): number {
  return Math.max(Math.min(a, b), Math.min(Math.max(a, b), c));
}
