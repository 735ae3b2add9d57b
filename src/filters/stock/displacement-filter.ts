import displacement from '../../../shaders/filters/displacement.glsl?raw';
import type { PassShader } from '../../draw/commands/pass-command.js';
import { GameImage } from '../../draw/images/game-image.js';
import { checkInstance } from '../../math/checks.js';
import { type Point, Vector2 } from '../../math/vector2.js';
import type { FilterPasses, FilterPicture } from '../filter-passes.js';
import { ImageFilter, type ImageFilterOptions } from '../image-filter.js';
import type { PictureMaker } from '../running/picture-maker.js';
import { stockShader } from '../running/stock-shader.js';
import { checkVector } from './settings.js';

/** The settings of a {@link DisplacementFilter}. */
export interface DisplacementFilterOptions extends ImageFilterOptions {
  /** Red says how far right, and green how far down, each point takes its colour from: 128 is no shift. */
  map: GameImage;
  /** The shift at a level of 255, along each axis, in the component's units. Default (8, 8). */
  amount?: Point;
  /** What one copy of the map covers, in the component's units. Default: the image's size. */
  size?: Point;
  /** Where a copy of the map begins. Move it to make the ripples flow. Default (0, 0). */
  offset?: Point;
}

/** Bends the component by a map that repeats over it: for water, heat and glass. */
export class DisplacementFilter extends ImageFilter {
  #map!: GameImage;
  readonly #amount = new Vector2();
  readonly #size = new Vector2();
  readonly #offset = new Vector2();
  #shader!: PassShader;

  constructor(options: DisplacementFilterOptions) {
    super(options);
    this.map = options?.map;
    this.amount = options.amount ?? { x: 8, y: 8 };
    this.size = options.size ?? { x: this.map.width, y: this.map.height };
    this.offset = options.offset ?? { x: 0, y: 0 };
  }

  get map(): GameImage {
    return this.#map;
  }
  set map(value: GameImage) {
    this.#map = checkInstance('map', value, GameImage, 'a whole image, as from images.load');
    this.#shader = stockShader(displacement, { map: { image: value, filter: 'smooth', wrap: 'repeat' } });
  }

  /** Change it in place, or assign a point to copy. */
  get amount(): Vector2 {
    return this.#amount;
  }
  set amount(value: Point) {
    this.#amount.setFrom(checkVector('amount', value));
  }

  /** Change it in place, or assign a point to copy. */
  get size(): Vector2 {
    return this.#size;
  }
  set size(value: Point) {
    this.#size.setFrom(checkVector('size', value));
  }

  /** Change it in place, or assign a point to copy. */
  get offset(): Vector2 {
    return this.#offset;
  }
  set offset(value: Point) {
    this.#offset.setFrom(checkVector('offset', value));
  }

  override get reach(): number {
    return Math.sqrt(this.#amount.x ** 2 + this.#amount.y ** 2);
  }

  override apply(input: FilterPicture, passes: FilterPasses): FilterPicture {
    const maker = passes as PictureMaker;
    if (!(Math.abs(this.#size.x * this.#size.y) > 0)) return input;
    const picture = maker.spread(maker.pass(this.#shader, input), this.reach);
    const { frame, values } = picture;
    values[0] = this.#amount.x;
    values[1] = this.#amount.y;
    frame.left = this.#offset.x;
    frame.top = this.#offset.y;
    frame.width = this.#size.x;
    frame.height = this.#size.y;
    maker.repeatFrame(picture);
    return picture;
  }

  /** @internal */
  override get _isIdle(): boolean {
    return this.#amount.x === 0 && this.#amount.y === 0;
  }
}
