import type { Texture } from '../atlas/texture.js';

/** What `save` keeps: the transform to device pixels, the opacity, the clip and the target. */
export class DrawState {
  // These start fractional so that V8 stores them as doubles from the first frame.
  a = 0.5;
  b = 0.5;
  c = 0.5;
  d = 0.5;
  e = 0.5;
  f = 0.5;
  /** From 0 to 256. */
  opacity = 256;
  clip = new Clip();

  copy(from: DrawState): void {
    this.a = from.a;
    this.b = from.b;
    this.c = from.c;
    this.d = from.d;
    this.e = from.e;
    this.f = from.f;
    this.opacity = from.opacity;
    this.clip = from.clip;
  }

  setTransform(a: number, b: number, c: number, d: number, e: number, f: number): void {
    this.a = a;
    this.b = b;
    this.c = c;
    this.d = d;
    this.e = e;
    this.f = f;
  }

  multiply(a: number, b: number, c: number, d: number, e: number, f: number): void {
    this.setTransform(
      this.a * a + this.c * b,
      this.b * a + this.d * b,
      this.a * c + this.c * d,
      this.b * c + this.d * d,
      this.a * e + this.c * f + this.e,
      this.b * e + this.d * f + this.f,
    );
  }

  /** Device pixels per unit, along the axis that is stretched most. */
  get scale(): number {
    return Math.sqrt(Math.max(this.a * this.a + this.b * this.b, this.c * this.c + this.d * this.d));
  }
}

/** Where quads land: a target, a box of whole pixels in it, and perhaps a coverage mask. */
export class Clip {
  left = 0;
  top = 0;
  right = 0;
  bottom = 0;
  /** Null for the screen. */
  target: Texture | null = null;
  /** The device pixel at the target's top-left corner. Only a filter's picture has another than (0, 0). */
  originX = 0;
  originY = 0;
  /** The mask texture that multiplies the draw, counted from 1; 0 for none. */
  mask = 0;
  /** Mask textures that outer clips, in any target, are using. */
  masksInUse = 0;
  /** The mask texture that quads are drawn into, in place of the target; 0 for none. */
  writesMask = 0;

  setBox(left: number, top: number, right: number, bottom: number): this {
    this.left = left;
    this.top = top;
    this.right = right;
    this.bottom = bottom;
    return this;
  }

  /** Whether the two, in one target, let the same pixels through. */
  coversAs(other: Clip): boolean {
    return (
      this.left === other.left &&
      this.top === other.top &&
      this.right === other.right &&
      this.bottom === other.bottom &&
      this.mask === other.mask &&
      this.writesMask === other.writesMask
    );
  }
}
