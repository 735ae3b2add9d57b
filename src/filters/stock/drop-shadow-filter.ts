import type { Picture } from '../../draw/filters/picture.js';
import { checkNonNegative } from '../../math/checks.js';
import { Color, type ColorLike } from '../../math/color.js';
import { type Point, Vector2 } from '../../math/vector2.js';
import type { FilterPasses, FilterPicture } from '../filter-passes.js';
import { ImageFilter, type ImageFilterOptions, type SettingRanges } from '../image-filter.js';
import type { PictureMaker } from '../running/picture-maker.js';
import { addHalo } from './halo.js';
import { checkVector } from './settings.js';

/** The settings of a {@link DropShadowFilter}. */
export interface DropShadowFilterOptions extends ImageFilterOptions {
  /** In the component's units, so it turns and flips with it. Default (4, 4). */
  offset?: Point;
  /** The blur's standard deviation, in the component's units; 0 is sharp. Default 4. */
  sigma?: number;
  /** Default black, half opaque. */
  color?: ColorLike;
}

/** A shadow of the component's shape under it, as CSS's `drop-shadow()`. */
export class DropShadowFilter extends ImageFilter {
  readonly #offset = new Vector2();
  #sigma = 0;
  #color = Color.white;

  constructor(options: DropShadowFilterOptions = {}) {
    super(options);
    this.offset = options.offset ?? { x: 4, y: 4 };
    this.sigma = options.sigma ?? 4;
    this.color = options.color ?? new Color(0, 0, 0, 0.5);
  }

  /** Change it in place, or assign a point to copy. */
  get offset(): Vector2 {
    return this.#offset;
  }
  set offset(value: Point) {
    this.#offset.setFrom(checkVector('offset', value));
  }

  get sigma(): number {
    return this.#sigma;
  }
  set sigma(value: number) {
    this.#sigma = checkNonNegative('sigma', value);
  }

  get color(): Color {
    return this.#color;
  }
  set color(value: ColorLike) {
    this.#color = Color.from(value);
  }

  override get reach(): number {
    return 3 * this.#sigma + Math.sqrt(this.#offset.x ** 2 + this.#offset.y ** 2);
  }

  override apply(input: FilterPicture, passes: FilterPasses): FilterPicture {
    const maker = passes as PictureMaker;
    const { x, y } = this.#offset;
    const { a, b, c, d } = maker.canvas.view;
    const picture = addHalo(maker, input, this.#sigma, this.#color);
    const { area, values } = picture;
    values[4] = x;
    values[5] = y;
    area.left += a * x + c * y;
    area.right += a * x + c * y;
    area.top += b * x + d * y;
    area.bottom += b * x + d * y;
    area.include((input as Picture).area);
    return picture;
  }

  /** @internal */
  override get _ranges(): SettingRanges {
    return { sigma: [0, Infinity] };
  }

  /** @internal */
  override get _isIdle(): boolean {
    return this.#color.a === 0;
  }
}
