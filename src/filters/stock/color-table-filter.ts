import table from '../../../shaders/filters/color-table.glsl?raw';
import type { PassShader } from '../../draw/commands/pass-command.js';
import { GameImage } from '../../draw/images/game-image.js';
import { checkInstance } from '../../math/checks.js';
import type { FilterPasses, FilterPicture } from '../filter-passes.js';
import { ImageFilter, type ImageFilterOptions, type SettingRanges } from '../image-filter.js';
import type { PictureMaker } from '../running/picture-maker.js';
import { stockShader } from '../running/stock-shader.js';
import { toFraction } from './settings.js';

/** The settings of a {@link ColorTableFilter}. */
export interface ColorTableFilterOptions extends ImageFilterOptions {
  /** Squares in which red grows to the right and green downwards, one for each level of blue: 256 × 16, or 512 × 512. */
  table: GameImage;
  /** From 0 to 1: how much of the graded colour is used. Default 1. */
  amount?: number;
}

/** Grades colours by a look-up table. */
export class ColorTableFilter extends ImageFilter {
  #table!: GameImage;
  #amount = 0;
  #shader!: PassShader;

  constructor(options: ColorTableFilterOptions) {
    super(options);
    this.table = options?.table;
    this.amount = options.amount ?? 1;
  }

  get table(): GameImage {
    return this.#table;
  }
  set table(value: GameImage) {
    this.#table = checkTable(value);
    this.#shader = stockShader(table, { table: { image: value, filter: 'smooth', wrap: 'clamp' } });
  }

  get amount(): number {
    return this.#amount;
  }
  set amount(value: number) {
    this.#amount = toFraction('amount', value);
  }

  override apply(input: FilterPicture, passes: FilterPasses): FilterPicture {
    if (this.#table.isDisposed) return input;
    const picture = (passes as PictureMaker).pass(this.#shader, input);
    const levels = levelsOf(this.#table);
    picture.values[0] = levels;
    picture.values[1] = this.#table.width / levels;
    picture.values[2] = this.#amount;
    return picture;
  }

  /** @internal */
  override get _ranges(): SettingRanges {
    return { amount: [0, 1] };
  }

  /** @internal */
  override get _isIdle(): boolean {
    return this.#amount === 0;
  }
}

function levelsOf({ width, height }: GameImage): number {
  return Math.round(Math.cbrt(width * height));
}

function checkTable(image: GameImage): GameImage {
  const { name, width, height } = checkInstance('table', image, GameImage, 'a whole image, as from images.load');
  const levels = levelsOf(image);
  if (levels > 1 && levels ** 3 === width * height && width % levels === 0 && height % levels === 0) return image;
  throw new RangeError(
    `A colour table must be n squares of n×n px, such as 256×16 or 512×512, but "${name}" is ${width}×${height} px.`,
  );
}
