import matrix from '../../../shaders/filters/color-matrix.glsl?raw';
import { TreeNode } from '../../components/tree/tree-node.js';
import { isLoneSprite } from '../../components/walks/sprite-run.js';
import type { Canvas } from '../../draw/canvas.js';
import type { FilterSubject } from '../../draw/filters/image-filter.js';
import { fillRecolored } from '../../draw/filters/matrix-record.js';
import { checkFinite, checkNonNegative, refuse } from '../../math/checks.js';
import type { FilterPasses, FilterPicture } from '../filter-passes.js';
import { ImageFilter, type ImageFilterOptions, type SettingRanges } from '../image-filter.js';
import type { PictureMaker } from '../running/picture-maker.js';
import { stockShader } from '../running/stock-shader.js';
import { ColorMatrix } from './color-matrix.js';
import { toFraction } from './settings.js';

const MATRIX = /* @__PURE__ */ stockShader(matrix);

/** The settings of a {@link ColorMatrixFilter}. */
export interface ColorMatrixFilterOptions extends ImageFilterOptions {
  /** Radians around the colour wheel, as CSS's `hue-rotate()`. Default 0. */
  hue?: number;
  /** As CSS's `saturate()`. Default 1. */
  saturation?: number;
  /** As CSS's `brightness()`. Default 1. */
  brightness?: number;
  /** As CSS's `contrast()`. Default 1. */
  contrast?: number;
  /** From 0 to 1, as CSS's `grayscale()`. Default 0. */
  grayscale?: number;
  /** As SVG's `feColorMatrix`: rows for red, green, blue and alpha, each of four factors and a term from 0 to 1. Default none. */
  matrix?: readonly number[] | null;
}

/**
 * Changes colours, in the order of its settings. Alone on a sprite with no children to draw, it needs no pass and ends no
 * batch.
 */
export class ColorMatrixFilter extends ImageFilter {
  #hue = 0;
  #saturation = 0;
  #brightness = 0;
  #contrast = 0;
  #grayscale = 0;
  #matrix: readonly number[] | null = null;
  readonly #composed = new ColorMatrix();

  constructor(options: ColorMatrixFilterOptions = {}) {
    super(options);
    this.hue = options.hue ?? 0;
    this.saturation = options.saturation ?? 1;
    this.brightness = options.brightness ?? 1;
    this.contrast = options.contrast ?? 1;
    this.grayscale = options.grayscale ?? 0;
    this.matrix = options.matrix ?? null;
  }

  get hue(): number {
    return this.#hue;
  }
  set hue(value: number) {
    this.#hue = checkFinite('hue', value);
  }

  get saturation(): number {
    return this.#saturation;
  }
  set saturation(value: number) {
    this.#saturation = checkNonNegative('saturation', value);
  }

  get brightness(): number {
    return this.#brightness;
  }
  set brightness(value: number) {
    this.#brightness = checkNonNegative('brightness', value);
  }

  get contrast(): number {
    return this.#contrast;
  }
  set contrast(value: number) {
    this.#contrast = checkNonNegative('contrast', value);
  }

  get grayscale(): number {
    return this.#grayscale;
  }
  set grayscale(value: number) {
    this.#grayscale = toFraction('grayscale', value);
  }

  get matrix(): readonly number[] | null {
    return this.#matrix;
  }
  set matrix(value: readonly number[] | null) {
    this.#matrix = value === null ? null : checkMatrix(value);
  }

  override apply(input: FilterPicture, passes: FilterPasses): FilterPicture {
    const picture = (passes as PictureMaker).pass(MATRIX, input);
    const { entries } = this.#composed.follow(this);
    for (let row = 0; row < 4; row++) {
      for (let i = 0; i < 4; i++) picture.values[4 * row + i] = entries[5 * row + i];
      picture.values[16 + row] = entries[5 * row + 4];
    }
    return picture;
  }

  /** @internal */
  override get _ranges(): SettingRanges {
    return { saturation: [0, Infinity], brightness: [0, Infinity], contrast: [0, Infinity], grayscale: [0, 1] };
  }

  /** @internal */
  override get _isIdle(): boolean {
    return this.#composed.follow(this).isIdentity;
  }

  /** @internal */
  override _drawInBatch(canvas: Canvas, subject: FilterSubject): boolean {
    if (!(subject instanceof TreeNode && isLoneSprite(subject))) return false;
    const { region, size } = subject;
    const paint = subject.paint ?? canvas.plainPaint;
    const { entries, involvesAlpha } = this.#composed.follow(this);
    // A user's shader comes after the quad's matrix, and a filter must come after the shader.
    if (involvesAlpha || paint.shader) return false;
    canvas.quadOf(0, 0, size.x, size.y);
    if (region) fillRecolored(canvas, region, paint, entries);
    return true;
  }
}

function checkMatrix(matrix: readonly number[]): readonly number[] {
  if (matrix?.length !== 20) refuse('The length of a colour matrix', '20: four rows of five', matrix?.length);
  return Object.freeze(Array.from(matrix, (entry, i) => checkFinite(`matrix[${i}]`, entry)));
}
