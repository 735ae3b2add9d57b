import { checkChoice, checkFinite, checkMember, checkNonNegative } from '../../math/checks.js';
import { Color, type ColorLike } from '../../math/color.js';
import { FLAG_ADDITIVE, FLAG_PIXELATED, FLAG_SMOOTH, FLAG_UNLIT, packColor } from '../quads/quad-format.js';
import type { ColorFilter } from './color-filter.js';
import type { Gradient } from './gradient.js';
import { type BlendState, type Material, PLAIN_MATERIALS } from './material.js';
import type { Shader } from './shader.js';

/** A `FragmentShader`, which is in a layer above. */
interface MaterialShader extends Shader {
  _materialFor(blend: BlendState): Material;
}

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
  /** Changes the colours that are drawn, as `ColorFilter.overlay` does for a hit flash. */
  colorFilter?: ColorFilter | null;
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
  /** Default `smooth`; but in a game with `pixelArt`, images are crisp unless this is given. */
  filter?: Filter;
  /** Draws with your own shader, in a draw call of its own. */
  shader?: Shader | null;
  /** Whether a camera's `lighting` affects it. With false it glows in its own colours. Default true. */
  isLit?: boolean;
}

const SETTINGS = [
  'color',
  'tint',
  'opacity',
  'colorFilter',
  'gradient',
  'shader',
  'blendMode',
  'filter',
  'style',
  'strokeWidth',
  'strokeCap',
  'strokeJoin',
  'isLit',
] as const;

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
  /** @internal Needs a style record. */
  isStyled = false;

  #color = Color.white;
  #tint = Color.white;
  #opacity = 1;
  #colorFilter: ColorFilter | null = null;
  #gradient: Gradient | null = null;
  #shader: MaterialShader | null = null;
  #style: PaintingStyle = 'fill';
  #strokeWidth = 1;
  #strokeCap: StrokeCap = 'butt';
  #strokeJoin: StrokeJoin = 'miter';
  #blendMode: BlendMode = 'normal';
  #filter: Filter | undefined;
  #isLit = true;

  constructor(options: PaintOptions = {}) {
    this.#pack();
    for (const name of SETTINGS) {
      const value = options[name];
      if (value !== undefined) this[name] = value as never;
    }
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
    checkFinite('opacity', value);
    this.#opacity = Math.max(0, Math.min(1, value));
    this.#pack();
  }

  get colorFilter(): ColorFilter | null {
    return this.#colorFilter;
  }
  set colorFilter(value: ColorFilter | null) {
    this.#colorFilter = value ? checkMember('colorFilter', value, 'softness', 'a ColorFilter') : null;
    this.#pack();
  }

  get gradient(): Gradient | null {
    return this.#gradient;
  }
  set gradient(value: Gradient | null) {
    this.#gradient = value ? checkMember('gradient', value, 'isRadial', 'a Gradient') : null;
    this.#pack();
  }

  get shader(): Shader | null {
    return this.#shader;
  }
  set shader(value: Shader | null) {
    this.#shader = value ? checkMember('shader', value as MaterialShader, '_materialFor', 'a FragmentShader') : null;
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
    return this.#filter ?? 'smooth';
  }
  set filter(value: Filter) {
    this.#filter = checkChoice<Filter>('filter', value, ['smooth', 'pixelated']);
    this.#pack();
  }

  get isLit(): boolean {
    return this.#isLit;
  }
  set isLit(value: boolean) {
    this.#isLit = value;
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

  /** @internal The GL state that it asks for now. */
  get material(): Material {
    const blend: BlendState = this.#blendMode === 'additive' ? 'normal' : this.#blendMode;
    return this.#shader ? this.#shader._materialFor(blend) : PLAIN_MATERIALS[blend];
  }

  /** A copy that can be changed on its own. */
  clone(): Paint {
    const paint = new Paint(this);
    paint.#filter = this.#filter;
    paint.#pack();
    return paint;
  }

  #pack(): void {
    const tint = this.#tint;
    const { r, g, b } = this.#gradient ? Color.white : this.#color;
    const alpha = this.#color.a * tint.a * this.#opacity;
    const blend = this.#blendMode;
    this.imageColor = packColor(tint.r, tint.g, tint.b, alpha);
    this.fillColor = packColor((r * tint.r) / 255, (g * tint.g) / 255, (b * tint.b) / 255, alpha);
    this.flags =
      (this.#filter === 'pixelated' ? FLAG_PIXELATED : this.#filter ? FLAG_SMOOTH : 0) |
      (blend === 'additive' ? FLAG_ADDITIVE : 0) |
      (this.#isLit ? 0 : FLAG_UNLIT);
    this.isStyled = !!(this.#gradient ?? this.#colorFilter);
    this.isSpecial = this.isStyled || !!this.#shader || blend === 'multiply' || blend === 'screen';
  }
}
