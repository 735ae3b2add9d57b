import { checkFinite, refuse } from './checks.js';
import { parseCssColor } from './parse-css-color.js';
import { hslChannels } from './parse-plain-color.js';

/** A {@link Color}, any CSS colour string, or an opaque colour as a number such as `0xff8800`. */
export type ColorLike = Color | string | number;

/** An sRGB colour that never changes. Values out of range are clamped. */
export class Color {
  static readonly white: Color = new Color(255, 255, 255);
  static readonly black: Color = new Color(0, 0, 0);
  static readonly transparent: Color = new Color(0, 0, 0, 0);

  /** 0 to 255. */
  readonly r: number;
  /** 0 to 255. */
  readonly g: number;
  /** 0 to 255. */
  readonly b: number;
  /** 0 (clear) to 1 (opaque). */
  readonly a: number;

  constructor(r: number, g: number, b: number, a = 1) {
    const clamp = (value: number, max: number) => Math.max(0, Math.min(max, checkFinite('A colour channel', value)));
    this.r = clamp(r, 255);
    this.g = clamp(g, 255);
    this.b = clamp(b, 255);
    this.a = clamp(a, 1);
  }

  /** Reads a CSS string or a 0xRRGGBB number; a `Color` is returned as it is. */
  static from(color: ColorLike): Color {
    if (color instanceof Color) return color;
    if (typeof color === 'number') {
      if ((color & 0xffffff) === color) return new Color(color >> 16, (color >> 8) & 255, color & 255);
      refuse('A colour number', 'whole, and from 0x000000 to 0xffffff (for alpha, write "#rrggbbaa")', color);
    }
    const channels = typeof color === 'string' ? parseCssColor(color) : undefined;
    if (channels) return new Color(...channels);
    return refuse('A colour', 'a Color or a CSS colour such as "#ff8800", or a number such as 0xff8800', color);
  }

  /** Hue in degrees, as in CSS; saturation, lightness and alpha from 0 to 1. */
  static fromHsl(hue: number, saturation: number, lightness: number, alpha = 1): Color {
    return new Color(...hslChannels(hue, saturation, lightness, alpha));
  }

  /** The same colour with another alpha. */
  withAlpha(alpha: number): Color {
    return new Color(this.r, this.g, this.b, alpha);
  }

  /** The colour that is the fraction `t` of the way to `other`. */
  lerp(other: ColorLike, t: number): Color {
    const to = Color.from(other);
    const mix = (from: number, end: number) => from + (end - from) * t;
    return new Color(mix(this.r, to.r), mix(this.g, to.g), mix(this.b, to.b), mix(this.a, to.a));
  }

  equals(other: Color): boolean {
    return this.r === other.r && this.g === other.g && this.b === other.b && this.a === other.a;
  }

  /** As CSS. */
  toString(): string {
    return `rgba(${this.r}, ${this.g}, ${this.b}, ${this.a})`;
  }
}
