import type { Picture } from '../../draw/filters/picture.js';
import { checkNonNegative } from '../../math/checks.js';
import { Color, type ColorLike } from '../../math/color.js';
import type { FilterPasses, FilterPicture } from '../filter-passes.js';
import { ImageFilter, type ImageFilterOptions, type SettingRanges } from '../image-filter.js';
import type { PictureMaker } from '../running/picture-maker.js';
import { addHalo } from './halo.js';

/** The settings of a {@link GlowFilter}. */
export interface GlowFilterOptions extends ImageFilterOptions {
  /** The standard deviation of its fading, in the component's units. Default 6. */
  sigma?: number;
  /** With null it has the component's own colours. Default white. */
  color?: ColorLike | null;
  /** Multiplies its opacity: at 1 it is half opaque at a straight edge. Default 2. */
  strength?: number;
  /** It lies inside the edge, over the component. Default false. */
  inner?: boolean;
  /** Shows only the glow. Default false. */
  knockout?: boolean;
}

/** A soft light along the component's edge. Its cost does not grow with `sigma`. */
export class GlowFilter extends ImageFilter {
  /** See {@link GlowFilterOptions.knockout}. */
  knockout: boolean;
  /** See {@link GlowFilterOptions.inner}. */
  inner: boolean;
  #sigma = 0;
  #color: Color | null = null;
  #strength = 0;

  constructor(options: GlowFilterOptions = {}) {
    super(options);
    this.sigma = options.sigma ?? 6;
    this.color = options.color === undefined ? Color.white : options.color;
    this.strength = options.strength ?? 2;
    this.inner = options.inner ?? false;
    this.knockout = options.knockout ?? false;
  }

  get sigma(): number {
    return this.#sigma;
  }
  set sigma(value: number) {
    this.#sigma = checkNonNegative('sigma', value);
  }

  get color(): Color | null {
    return this.#color;
  }
  set color(value: ColorLike | null) {
    this.#color = value === null ? null : Color.from(value);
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
    const picture = addHalo(passes as PictureMaker, input, this.#sigma, this.#color);
    const { values } = picture;
    // With no width it would only thicken smooth edges, so it fades out over the last pixel.
    values[6] = this.#strength * Math.min(1, this.#sigma * passes.pixelScale);
    values[8] = this.inner ? 1 : 0;
    values[9] = this.knockout ? 1 : 0;
    if (this.inner) picture.area.copy((input as Picture).area);
    return picture;
  }

  /** @internal */
  override get _ranges(): SettingRanges {
    return { sigma: [0, Infinity], strength: [0, Infinity] };
  }

  /** @internal */
  override get _isIdle(): boolean {
    return !this.knockout && this.#sigma * this.#strength === 0;
  }
}
