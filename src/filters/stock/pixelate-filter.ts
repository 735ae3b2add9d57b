import pixelate from '../../../shaders/filters/pixelate.glsl?raw';
import { checkNonNegative } from '../../math/checks.js';
import type { FilterPasses, FilterPicture } from '../filter-passes.js';
import { ImageFilter, type ImageFilterOptions, type SettingRanges } from '../image-filter.js';
import type { PictureMaker } from '../running/picture-maker.js';
import { stockShader } from '../running/stock-shader.js';

const PIXELATE = /* @__PURE__ */ stockShader(pixelate);

/** The settings of a {@link PixelateFilter}. */
export interface PixelateFilterOptions extends ImageFilterOptions {
  /** A block's side, in the component's units. Default 8. */
  size?: number;
}

/** Shows the component as square blocks of one colour each, counted from its origin. */
export class PixelateFilter extends ImageFilter {
  #size = 0;

  constructor(options: PixelateFilterOptions = {}) {
    super(options);
    this.size = options.size ?? 8;
  }

  get size(): number {
    return this.#size;
  }
  set size(value: number) {
    this.#size = checkNonNegative('size', value);
  }

  override get reach(): number {
    return 1.5 * this.#size;
  }

  override apply(input: FilterPicture, passes: FilterPasses): FilterPicture {
    const maker = passes as PictureMaker;
    const size = this.#size;
    if (size * maker.pixelScale <= 1) return input;
    // A block shows about the mean of what it covers. One point of that would flicker as things move.
    const picture = maker.spread(maker.pass(PIXELATE, maker.blur(input, size / 5)), size * Math.SQRT1_2);
    const { frame } = picture;
    frame.left = frame.top = 0;
    frame.width = frame.height = size;
    maker.repeatFrame(picture);
    return picture;
  }

  /** @internal */
  override get _ranges(): SettingRanges {
    return { size: [0, Infinity] };
  }

  /** @internal */
  override get _isIdle(): boolean {
    return this.#size === 0;
  }
}
