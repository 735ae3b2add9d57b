import mask from '../../../shaders/filters/mask.glsl?raw';
import type { Canvas } from '../../draw/canvas.js';
import type { Picture } from '../../draw/filters/picture.js';
import { type Point, Vector2 } from '../../math/vector2.js';
import { checkSprite, type Sprite } from '../../sprites/sprite.js';
import type { FilterPasses, FilterPicture } from '../filter-passes.js';
import { ImageFilter, type ImageFilterOptions } from '../image-filter.js';
import type { PictureMaker } from '../running/picture-maker.js';
import { stockShader } from '../running/stock-shader.js';
import { checkVector } from './settings.js';

const MASK = /* @__PURE__ */ stockShader(mask);

/** The settings of a {@link MaskFilter}. */
export interface MaskFilterOptions extends ImageFilterOptions {
  /** Only its alpha counts. */
  sprite: Sprite;
  /** The sprite's top-left corner, in the component's units. Default (0, 0). */
  position?: Point;
  /** Default null: that of the component, or if that has none, the sprite's own. */
  size?: Point | null;
  /** Shows what the sprite does not cover. Default false. */
  inverted?: boolean;
}

/** Shows the component only as far as a sprite over it is opaque. */
export class MaskFilter extends ImageFilter {
  /** See {@link MaskFilterOptions.inverted}. */
  inverted: boolean;
  #sprite!: Sprite;
  readonly #position = new Vector2();
  #size: Vector2 | null = null;

  constructor(options: MaskFilterOptions) {
    super(options);
    this.sprite = options?.sprite;
    this.position = options.position ?? { x: 0, y: 0 };
    this.size = options.size ?? null;
    this.inverted = options.inverted ?? false;
  }

  get sprite(): Sprite {
    return this.#sprite;
  }
  set sprite(value: Sprite) {
    this.#sprite = checkSprite(value);
  }

  /** Change it in place, or assign a point to copy. */
  get position(): Vector2 {
    return this.#position;
  }
  set position(value: Point) {
    this.#position.setFrom(checkVector('position', value));
  }

  /** Change it in place, or assign a point to copy. */
  get size(): Vector2 | null {
    return this.#size;
  }
  set size(value: Point | null) {
    this.#size = value === null ? null : (this.#size ?? new Vector2()).setFrom(checkVector('size', value));
  }

  override apply(input: FilterPicture, passes: FilterPasses): FilterPicture {
    const maker = passes as PictureMaker;
    const cover = maker.drawWith(maker, this.#drawSprite);
    const picture = maker.pass(MASK, input, cover);
    picture.values[0] = this.inverted ? 1 : 0;
    picture.area.copy((input as Picture).area);
    if (!this.inverted) picture.area.limitTo(cover.area);
    return picture;
  }

  readonly #drawSprite = ({ subjectSize }: PictureMaker, canvas: Canvas): void => {
    const { x, y } = this.#size ?? subjectSize ?? this.#sprite.size;
    canvas.drawRegion(this.#sprite.region, this.#position.x, this.#position.y, x, y);
  };
}
