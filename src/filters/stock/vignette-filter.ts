import vignette from '../../../shaders/filters/vignette.glsl?raw';
import { checkNonNegative } from '../../math/checks.js';
import { Color, type ColorLike } from '../../math/color.js';
import type { FilterPasses, FilterPicture } from '../filter-passes.js';
import { ImageFilter, type ImageFilterOptions, type SettingRanges } from '../image-filter.js';
import type { PictureMaker } from '../running/picture-maker.js';
import { stockShader, writeColor } from '../running/stock-shader.js';
import { toFraction } from './settings.js';

const VIGNETTE = /* @__PURE__ */ stockShader(vignette);

/** The settings of a {@link VignetteFilter}. */
export interface VignetteFilterOptions extends ImageFilterOptions {
  /** Default black. */
  color?: ColorLike;
  /** From 0 to 1: multiplies the colour's alpha. Default 0.8. */
  strength?: number;
  /** Where it begins, from the middle (0) to a corner (1). Default 0.4. */
  radius?: number;
  /** How much further out it is full. Default 0.6. */
  softness?: number;
}

/** Shades the component's box towards its corners. On a camera it shades the game's background colour too. */
export class VignetteFilter extends ImageFilter {
  #color = Color.white;
  #strength = 0;
  #radius = 0;
  #softness = 0;

  constructor(options: VignetteFilterOptions = {}) {
    super(options);
    this.color = options.color ?? Color.black;
    this.strength = options.strength ?? 0.8;
    this.radius = options.radius ?? 0.4;
    this.softness = options.softness ?? 0.6;
  }

  get color(): Color {
    return this.#color;
  }
  set color(value: ColorLike) {
    this.#color = Color.from(value);
  }

  get strength(): number {
    return this.#strength;
  }
  set strength(value: number) {
    this.#strength = toFraction('strength', value);
  }

  get radius(): number {
    return this.#radius;
  }
  set radius(value: number) {
    this.#radius = checkNonNegative('radius', value);
  }

  get softness(): number {
    return this.#softness;
  }
  set softness(value: number) {
    this.#softness = checkNonNegative('softness', value);
  }

  override apply(input: FilterPicture, passes: FilterPasses): FilterPicture {
    const maker = passes as PictureMaker;
    const picture = maker.pass(VIGNETTE, input);
    const { values } = picture;
    writeColor(values, this.#color);
    for (let i = 0; i < 4; i++) values[i] *= this.#strength;
    values[4] = this.#radius;
    values[5] = this.#radius + Math.max(this.#softness, 1e-3);
    values[6] = maker.isCamera ? 1 : 0;
    return picture;
  }

  /** @internal */
  override get _ranges(): SettingRanges {
    return { radius: [0, Infinity], softness: [0, Infinity], strength: [0, 1] };
  }

  /** @internal */
  override get _isIdle(): boolean {
    return this.#strength * this.#color.a === 0;
  }
}
