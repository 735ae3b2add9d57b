import { checkChoice, checkFinite, checkNonNegative } from '../math/checks.js';
import { Color, type ColorLike } from '../math/color.js';
import type { FragmentShader } from './fragment-shader.js';
import type { Gradient } from './gradient.js';
import { FLAG_ADDITIVE, FLAG_PIXELATED, packColor } from './quad-format.js';

/** How a draw mixes with what is under it. `normal` and `additive` share a draw call. */
export type BlendMode = 'normal' | 'additive' | 'multiply' | 'screen';
/** How images are scaled. */
export type Filter = 'smooth' | 'pixelated';
/** Whether a shape is filled or outlined. */
export type PaintingStyle = 'fill' | 'stroke';
/** The end of an open stroke. */
export type StrokeCap = 'butt' | 'round' | 'square';
/** The corner of a stroked path. A miter longer than 10 stroke widths is bevelled. */
export type StrokeJoin = 'miter' | 'round' | 'bevel';

/** The settings of a {@link Paint}. */
export interface PaintOptions {
  /** The colour of shapes; images take only its alpha. Default white. */
  color?: ColorLike;
  /** From 0 to 1, multiplied with the colour's alpha. Default 1. */
  opacity?: number;
  /** Multiplies the colours of images and shapes. Default white, which changes nothing. */
  tint?: ColorLike;
  /** Laid over what is drawn, as strongly as its alpha says: a white one makes a hit flash. */
  overlay?: ColorLike | null;
  /** Replaces the colour of shapes and text, and multiplies images. */
  gradient?: Gradient | null;
  /** Default `fill`. */
  style?: PaintingStyle;
  /** Default 1. A width of 0 is one device pixel at any zoom. */
  strokeWidth?: number;
  /** Default `butt`. */
  strokeCap?: StrokeCap;
  /** Default `miter`. */
  strokeJoin?: StrokeJoin;
  /** Default `normal`. */
  blendMode?: BlendMode;
  /** Default `smooth`. */
  filter?: Filter;
  /** Draws with your own shader, in a draw call of its own. */
  shader?: FragmentShader | null;
}

/** How to draw. Every setting of {@link PaintOptions} can be changed later, and paints can be shared. */
export class Paint {
  /** @internal Packed colours and flags, worked out on change so that drawing only copies them. */
  imageColor = 0;
  /** @internal */
  fillColor = 0;
  /** @internal */
  flags = 0;
  /** @internal Needs a style record, or a blend or shader of its own. */
  isSpecial = false;
  /** @internal Moves a distance field's edge outwards, in field units (the field spans 1). */
  fieldGrow = 0;
  /** @internal Blurs a distance field's edge, in field units. */
  fieldSoftness = 0;

  #color = Color.white;
  #tint = Color.white;
  #opacity = 1;
  #overlay: Color | null = null;
  #gradient: Gradient | null = null;
  #shader: FragmentShader | null = null;
  #style: PaintingStyle = 'fill';
  #strokeWidth = 1;
  #strokeCap: StrokeCap = 'butt';
  #strokeJoin: StrokeJoin = 'miter';
  #blendMode: BlendMode = 'normal';
  #filter: Filter = 'smooth';

  constructor(options: PaintOptions = {}) {
    this.#pack();
    if (options.color !== undefined) this.color = options.color;
    if (options.tint !== undefined) this.tint = options.tint;
    if (options.opacity !== undefined) this.opacity = options.opacity;
    if (options.overlay) this.overlay = options.overlay;
    if (options.gradient) this.gradient = options.gradient;
    if (options.shader) this.shader = options.shader;
    if (options.style) this.style = options.style;
    if (options.strokeWidth !== undefined) this.strokeWidth = options.strokeWidth;
    if (options.strokeCap) this.strokeCap = options.strokeCap;
    if (options.strokeJoin) this.strokeJoin = options.strokeJoin;
    if (options.blendMode) this.blendMode = options.blendMode;
    if (options.filter) this.filter = options.filter;
  }

  get color(): Color {
    return this.#color;
  }
  set color(value: ColorLike) {
    this.#color = Color.from(value);
    this.#pack();
  }

  get tint(): Color {
    return this.#tint;
  }
  set tint(value: ColorLike) {
    this.#tint = Color.from(value);
    this.#pack();
  }

  get opacity(): number {
    return this.#opacity;
  }
  set opacity(value: number) {
    this.#opacity = Math.max(0, Math.min(1, checkFinite('opacity', value)));
    this.#pack();
  }

  get overlay(): Color | null {
    return this.#overlay;
  }
  set overlay(value: ColorLike | null) {
    this.#overlay = value === null ? null : Color.from(value);
    this.#pack();
  }

  get gradient(): Gradient | null {
    return this.#gradient;
  }
  set gradient(value: Gradient | null) {
    this.#gradient = value;
    this.#pack();
  }

  get shader(): FragmentShader | null {
    return this.#shader;
  }
  set shader(value: FragmentShader | null) {
    this.#shader = value;
    this.#pack();
  }

  get blendMode(): BlendMode {
    return this.#blendMode;
  }
  set blendMode(value: BlendMode) {
    this.#blendMode = checkChoice('blendMode', value, ['normal', 'additive', 'multiply', 'screen']);
    this.#pack();
  }

  get filter(): Filter {
    return this.#filter;
  }
  set filter(value: Filter) {
    this.#filter = checkChoice('filter', value, ['smooth', 'pixelated']);
    this.#pack();
  }

  get style(): PaintingStyle {
    return this.#style;
  }
  set style(value: PaintingStyle) {
    this.#style = checkChoice('style', value, ['fill', 'stroke']);
  }

  get strokeWidth(): number {
    return this.#strokeWidth;
  }
  set strokeWidth(value: number) {
    this.#strokeWidth = checkNonNegative('strokeWidth', value);
  }

  get strokeCap(): StrokeCap {
    return this.#strokeCap;
  }
  set strokeCap(value: StrokeCap) {
    this.#strokeCap = checkChoice('strokeCap', value, ['butt', 'round', 'square']);
  }

  get strokeJoin(): StrokeJoin {
    return this.#strokeJoin;
  }
  set strokeJoin(value: StrokeJoin) {
    this.#strokeJoin = checkChoice('strokeJoin', value, ['miter', 'round', 'bevel']);
  }

  /** A copy that can be changed on its own. */
  clone(): Paint {
    return new Paint(this);
  }

  /** @internal Sets how distance fields are drawn: for outlines, shadows, glows and synthetic bold. */
  setField(grow: number, softness: number): this {
    this.fieldGrow = grow;
    this.fieldSoftness = softness;
    this.#pack();
    return this;
  }

  /** @internal Whether quads need a style record. */
  get isStyled(): boolean {
    return !!this.#gradient || (this.#overlay?.a ?? 0) > 0 || this.fieldGrow !== 0 || this.fieldSoftness !== 0;
  }

  #pack(): void {
    const tint = this.#tint;
    const { r, g, b } = this.#gradient ? Color.white : this.#color;
    const alpha = this.#color.a * tint.a * this.#opacity;
    const blend = this.#blendMode;
    this.imageColor = packColor(tint.r, tint.g, tint.b, alpha);
    this.fillColor = packColor((r * tint.r) / 255, (g * tint.g) / 255, (b * tint.b) / 255, alpha);
    this.flags = (this.#filter === 'pixelated' ? FLAG_PIXELATED : 0) | (blend === 'additive' ? FLAG_ADDITIVE : 0);
    this.isSpecial = this.isStyled || !!this.#shader || blend === 'multiply' || blend === 'screen';
  }
}
