import outline from '../../../shaders/filters/outline.glsl?raw';
import { checkNonNegative } from '../../math/checks.js';
import { Color, type ColorLike } from '../../math/color.js';
import type { FilterPasses, FilterPicture } from '../filter-passes.js';
import { ImageFilter, type ImageFilterOptions, type SettingRanges } from '../image-filter.js';
import type { PictureMaker } from '../running/picture-maker.js';
import { stockShader, writeColor } from '../running/stock-shader.js';

const OUTLINE = /* @__PURE__ */ stockShader(outline);
/** A wider one would cover any screen. */
const MOST_PIXELS = 8192;

/** The settings of an {@link OutlineFilter}. */
export interface OutlineFilterOptions extends ImageFilterOptions {
  /** In the component's units. Default 2. */
  width?: number;
  /** Default black. */
  color?: ColorLike;
  /** Shows only the outline. Default false. */
  knockout?: boolean;
}

/** A line around the component's shape, with round corners. It is as opaque as what it surrounds. */
export class OutlineFilter extends ImageFilter {
  /** See {@link OutlineFilterOptions.knockout}. */
  knockout: boolean;
  #width = 0;
  #color = Color.white;

  constructor(options: OutlineFilterOptions = {}) {
    super(options);
    this.width = options.width ?? 2;
    this.color = options.color ?? Color.black;
    this.knockout = options.knockout ?? false;
  }

  get width(): number {
    return this.#width;
  }
  set width(value: number) {
    this.#width = checkNonNegative('width', value);
  }

  get color(): Color {
    return this.#color;
  }
  set color(value: ColorLike) {
    this.#color = Color.from(value);
  }

  override get reach(): number {
    return this.#width;
  }

  override apply(input: FilterPicture, passes: FilterPasses): FilterPicture {
    const maker = passes as PictureMaker;
    const scale = maker.pixelScale;
    const width = Math.min(this.#width * scale, MOST_PIXELS);
    let picture: FilterPicture = input;
    // Each pass grows the shape by a ring of taps, as wide as can be with no gap between them.
    for (let grown = 0; ; ) {
      const widest = grown === 0 ? 1 : Math.ceil(1.5 * grown);
      const isLast = width - grown <= widest + 0.5;
      const radius = isLast ? width - grown : widest;
      const next = maker.spread(maker.pass(OUTLINE, picture, input), radius / scale);
      writeColor(next.values, this.#color);
      next.values[4] = radius / scale;
      next.values[5] = isLast ? 1 : 0;
      next.values[6] = this.knockout ? 1 : 0;
      if (isLast) return next;
      picture = next;
      grown += radius;
    }
  }

  /** @internal */
  override get _ranges(): SettingRanges {
    return { width: [0, Infinity] };
  }

  /** @internal */
  override get _isIdle(): boolean {
    return !this.knockout && this.#width * this.#color.a === 0;
  }
}
