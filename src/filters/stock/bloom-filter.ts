import bloom from '../../../shaders/filters/bloom.glsl?raw';
import bright from '../../../shaders/filters/bright.glsl?raw';
import type { FilterTarget } from '../../draw/filters/filter-targets.js';
import type { Picture } from '../../draw/filters/picture.js';
import { checkNonNegative } from '../../math/checks.js';
import type { FilterPasses, FilterPicture } from '../filter-passes.js';
import { ImageFilter, type ImageFilterOptions, type SettingRanges } from '../image-filter.js';
import { coarsen } from '../running/gaussian-blur.js';
import type { PictureMaker } from '../running/picture-maker.js';
import { stockShader } from '../running/stock-shader.js';
import { toFraction } from './settings.js';

const BRIGHT = /* @__PURE__ */ stockShader(bright);
const BLOOM = /* @__PURE__ */ stockShader(bloom);

/** The settings of a {@link BloomFilter}. */
export interface BloomFilterOptions extends ImageFilterOptions {
  /** The standard deviation of the light's spread, in the component's units. Default 12. */
  sigma?: number;
  /** From 0 to 1: a colour shines as far as its brightest channel is above this. Default 0.6. */
  threshold?: number;
  /** Multiplies the light. Default 1. */
  strength?: number;
}

/** Makes what is bright shine on its surroundings. */
export class BloomFilter extends ImageFilter {
  #sigma = 0;
  #threshold = 0;
  #strength = 0;

  constructor(options: BloomFilterOptions = {}) {
    super(options);
    this.sigma = options.sigma ?? 12;
    this.threshold = options.threshold ?? 0.6;
    this.strength = options.strength ?? 1;
  }

  get sigma(): number {
    return this.#sigma;
  }
  set sigma(value: number) {
    this.#sigma = checkNonNegative('sigma', value);
  }

  get threshold(): number {
    return this.#threshold;
  }
  set threshold(value: number) {
    this.#threshold = toFraction('threshold', value);
  }

  get strength(): number {
    return this.#strength;
  }
  set strength(value: number) {
    this.#strength = checkNonNegative('strength', value);
  }

  override get reach(): number {
    return 3 * this.#sigma;
  }

  override apply(input: FilterPicture, passes: FilterPasses): FilterPicture {
    const maker = passes as PictureMaker;
    const light = maker.pass(BRIGHT, input);
    const { target, stepX } = input as Picture;
    const { width, height } = (target as FilterTarget).texture;
    // Where the blur would begin by averaging blocks of texels, this pass does that.
    const isHalved = this.#sigma * maker.pixelScale >= 6 * stepX;
    coarsen(light, maker.canvas, isHalved ? 2 : 1, isHalved ? 2 : 1);
    light.values[0] = isHalved ? 0.5 / width : 0;
    light.values[1] = isHalved ? 0.5 / height : 0;
    light.values[2] = this.#threshold;
    const picture = maker.pass(BLOOM, input, maker.blur(light, this.#sigma));
    picture.values[0] = this.#strength;
    return picture;
  }

  /** @internal */
  override get _ranges(): SettingRanges {
    return { sigma: [0, Infinity], strength: [0, Infinity], threshold: [0, 1] };
  }

  /** @internal */
  override get _isIdle(): boolean {
    return this.#strength === 0 || this.#threshold === 1;
  }
}
