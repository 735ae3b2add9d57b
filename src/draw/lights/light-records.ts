import type { WordBuffer } from '../buffers/word-buffer.js';
import type { StreamFormat } from '../commands/command-list.js';
import { Clip } from '../state/draw-state.js';

/**
 * A light is 32 words. Its own space has the light at the origin, shining along x, and a radius of 1.
 *
 *   0–3    the box that it can light, in device pixels
 *   4–7    from device pixels to its own space
 *   8–11   its place in device pixels · half of its cone's angle · the angle over which that fades
 *   12–15  half of its colour · falloff
 *   16–19  elevation in device pixels · a pixel in its own space · its two channels of the shadow mask
 *   20–22  the point that shadows fall from · half of its width
 *   24–25  its first edge · how many, as integers
 */
export const LIGHT_WORDS = 32;
export const LIGHTS_PER_ROW = 64;
export const FIRST_CHANNEL_WORD = 18;
export const FIRST_EDGE_WORD = 24;
/** An edge is its two ends, with the solid on its right; then how far behind it the shadow is whole, or 0 for at once. */
export const EDGE_WORDS = 8;
export const EDGES_PER_ROW = 512;
export const LIGHT_STREAM: StreamFormat = { rowWords: LIGHTS_PER_ROW * LIGHT_WORDS };
export const EDGE_STREAM: StreamFormat = { rowWords: EDGES_PER_ROW * EDGE_WORDS };

/** The side, in device pixels, of a texel of the map that wide, smooth lights are drawn in. */
export const COARSE_STEP = 4;
/** Half of the angle of a light that has no cone: more than any direction is off its axis. */
export const NO_CONE = 8;

/** A light as one camera sees it in one frame. Fractional defaults make V8 store the fields as doubles. */
export class LightRecord {
  readonly box = new Clip();
  /** From device pixels, counted from (x, y), to its own space. */
  a = 0.5;
  b = 0.5;
  c = 0.5;
  d = 0.5;
  x = 0.5;
  y = 0.5;
  halfCone = 0.5;
  coneFade = 0.5;
  red = 0.5;
  green = 0.5;
  blue = 0.5;
  falloff = 0.5;
  elevation = 0.5;
  pixel = 0.5;
  sourceX = 0.5;
  sourceY = 0.5;
  softness = 0.5;
  firstEdge = 0;
  edgeCount = 0;
  /** 2 if some of its shadows begin gradually: those are added up apart from the others. */
  channelCount = 1;

  /** Whether filtering a coarse map gives it to within about two levels in 255. */
  get isSmooth(): boolean {
    const { falloff } = this;
    if (this.edgeCount > 0 || this.halfCone !== NO_CONE || falloff < 1) return false;
    // The error grows with the curve at its middle; and with a low falloff, with the kink at its rim.
    const strength = Math.max(this.red, this.green, this.blue);
    const leastRadius = Math.max(32, 44 * Math.sqrt(falloff * strength), falloff < 1.5 ? 256 * strength : 0);
    return this.pixel * leastRadius <= 1;
  }

  /** Appends it, with a box that is `margin` pixels larger on every side. */
  write(stream: WordBuffer, margin: number, channel: number): void {
    const at = stream.append(LIGHT_WORDS);
    const { floats, words } = stream;
    const { box } = this;
    floats[at] = box.left - margin;
    floats[at + 1] = box.top - margin;
    floats[at + 2] = box.right + margin;
    floats[at + 3] = box.bottom + margin;
    floats[at + 4] = this.a;
    floats[at + 5] = this.b;
    floats[at + 6] = this.c;
    floats[at + 7] = this.d;
    floats[at + 8] = this.x;
    floats[at + 9] = this.y;
    floats[at + 10] = this.halfCone;
    floats[at + 11] = this.coneFade;
    floats[at + 12] = this.red / 2;
    floats[at + 13] = this.green / 2;
    floats[at + 14] = this.blue / 2;
    floats[at + 15] = this.falloff;
    floats[at + 16] = this.elevation;
    floats[at + 17] = this.pixel;
    floats[at + FIRST_CHANNEL_WORD] = channel;
    floats[at + FIRST_CHANNEL_WORD + 1] = channel + this.channelCount - 1;
    floats[at + 20] = this.sourceX;
    floats[at + 21] = this.sourceY;
    floats[at + 22] = this.softness;
    words[at + FIRST_EDGE_WORD] = this.firstEdge;
    words[at + FIRST_EDGE_WORD + 1] = this.edgeCount;
  }
}
