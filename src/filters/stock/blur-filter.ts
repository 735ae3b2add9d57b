import type { Canvas } from '../../draw/canvas.js';
import { checkNonNegative, refuse } from '../../math/checks.js';
import type { FilterPasses, FilterPicture } from '../filter-passes.js';
import { ImageFilter, type ImageFilterOptions, type SettingRanges } from '../image-filter.js';

/** A blur of this many pixels hides which of two neighbours an edge was in, so it needs no more of them. */
const FINEST_SIGMA = 16;

/** The settings of a {@link BlurFilter}. */
export interface BlurFilterOptions extends ImageFilterOptions {
  /** The standard deviation, in the component's units. Default 4. */
  sigma?: number;
  /**
   * Above 0 and up to 1. As the first filter, it has the component drawn with this share of the device's pixels along each
   * axis, which is faster; but the edges of sprites then move in larger steps. Default 1.
   */
  resolution?: number;
}

/** A Gaussian blur, as CSS's `blur()`. Its cost does not grow with `sigma`. */
export class BlurFilter extends ImageFilter {
  #sigma = 0;
  #resolution = 1;

  constructor(options: BlurFilterOptions = {}) {
    super(options);
    this.sigma = options.sigma ?? 4;
    this.resolution = options.resolution ?? 1;
  }

  get sigma(): number {
    return this.#sigma;
  }
  set sigma(value: number) {
    this.#sigma = checkNonNegative('sigma', value);
  }

  get resolution(): number {
    return this.#resolution;
  }
  set resolution(value: number) {
    this.#resolution = value > 0 && value <= 1 ? value : refuse('resolution', 'above 0 and at most 1', value);
  }

  override get reach(): number {
    return 3 * this.#sigma;
  }

  override apply(input: FilterPicture, passes: FilterPasses): FilterPicture {
    return passes.blur(input, this.#sigma);
  }

  /** @internal */
  override get _ranges(): SettingRanges {
    return { sigma: [0, Infinity], resolution: [1 / 64, 1] };
  }

  /** @internal */
  override get _isIdle(): boolean {
    return this.#sigma === 0;
  }

  /** @internal A wide blur needs a wide margin around the view, which fewer pixels make up for. */
  override _stepFor({ view: { a, b, c, d } }: Canvas): number {
    const sigma = (this.#sigma * Math.abs(a * d - b * c)) / Math.sqrt(Math.max(a * a + c * c, b * b + d * d));
    const unseen = 2 ** Math.floor(Math.log2(sigma / FINEST_SIGMA));
    return Math.max(1, unseen, Math.min(Math.round(1 / this.#resolution), Math.floor(sigma / 2)));
  }
}
