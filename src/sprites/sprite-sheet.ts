import type { GameImage } from '../draw/images/game-image.js';
import { checkInteger, checkNonNegative, checkPositive } from '../math/checks.js';
import { checkPoint, type Point, Vector2 } from '../math/vector2.js';
import { Sprite } from './sprite.js';
import { SpriteAnimation, type SpriteAnimationFrameData } from './sprite-animation.js';

/** The image of a {@link SpriteSheet}, and its gaps. */
export interface SpriteSheetOptions {
  image: GameImage;
  /** Pixels around the whole grid. The image may lack them at the right and bottom. Default 0. */
  margin?: number;
  /** Pixels between cells. Default 0. */
  spacing?: number;
}

/** A run of cells in one row of a {@link SpriteSheet}. */
export interface SheetAnimationOptions {
  row: number;
  /** Seconds per frame. */
  stepTime: number;
  /** Default true. */
  loop?: boolean;
  /** The first column. Default 0. */
  from?: number;
  /** The column after the last. Default: the end of the row. */
  to?: number;
}

/** An image cut into a grid of equal cells. */
export class SpriteSheet {
  readonly image: GameImage;
  /** The size of one cell. */
  readonly srcSize: Readonly<Vector2>;
  readonly margin: number;
  readonly spacing: number;
  readonly columns: number;
  readonly rows: number;
  readonly #sprites = new Map<number, Sprite>();

  constructor({ image, srcSize, margin = 0, spacing = 0 }: SpriteSheetOptions & { srcSize: Point }) {
    this.image = image;
    this.srcSize = Vector2.from(checkPoint('srcSize', srcSize));
    this.margin = checkNonNegative('margin', margin);
    this.spacing = checkNonNegative('spacing', spacing);
    this.columns = cellsIn(image.width, srcSize.x, margin, spacing);
    this.rows = cellsIn(image.height, srcSize.y, margin, spacing);
    if (!(this.columns > 0 && this.rows > 0)) {
      throw new RangeError(
        `No cell of ${this.srcSize} fits "${image.name}", which is ${image.width}×${image.height} px.`,
      );
    }
  }

  /** Works out the cell size from the number of cells. */
  static fromColumnsAndRows(options: SpriteSheetOptions & { columns: number; rows: number }): SpriteSheet {
    const { image, columns, rows, margin = 0, spacing = 0 } = options;
    const cell = (length: number, count: number) => {
      const [withEndMargin, without] = [2, 1].map((margins) => (length - margins * margin + spacing) / count - spacing);
      return !Number.isInteger(withEndMargin) && Number.isInteger(without) && without > margin
        ? without
        : withEndMargin;
    };
    const srcSize = new Vector2(
      cell(image.width, checkInteger('columns', columns, 1)),
      cell(image.height, checkInteger('rows', rows, 1)),
    );
    return new SpriteSheet({ ...options, srcSize });
  }

  /** Asking twice gives the same sprite. */
  getSprite(row: number, column: number): Sprite {
    checkInteger('The row', row, 0, this.rows - 1);
    return this.getSpriteById(row * this.columns + checkInteger('The column', column, 0, this.columns - 1));
  }

  /** Cells are numbered row by row, from 0. */
  getSpriteById(id: number): Sprite {
    let sprite = this.#sprites.get(id);
    if (!sprite) {
      const { columns, srcSize, margin, spacing } = this;
      checkInteger('The sprite’s id', id, 0, this.rows * columns - 1);
      const x = margin + (id % columns) * (srcSize.x + spacing);
      const y = margin + Math.floor(id / columns) * (srcSize.y + spacing);
      sprite = new Sprite(this.image, { srcPosition: { x, y }, srcSize });
      this.#sprites.set(id, sprite);
    }
    return sprite;
  }

  /** One cell, as a frame for `SpriteAnimationData`. */
  createFrameData(row: number, column: number, { stepTime }: { stepTime: number }): SpriteAnimationFrameData {
    const { srcPosition, srcSize } = this.getSprite(row, column);
    return { srcPosition, srcSize, stepTime };
  }

  createAnimation({ row, stepTime, loop, from = 0, to = this.columns }: SheetAnimationOptions): SpriteAnimation {
    checkInteger('from', from, 0, checkInteger('to', to, 1, this.columns) - 1);
    const sprites = Array.from({ length: to - from }, (_, i) => this.getSprite(row, from + i));
    return SpriteAnimation.spriteList(sprites, { stepTime, loop });
  }
}

/** The cells that fit along one side. Many sheets end with their last cell, so that one may reach into the margin. */
function cellsIn(length: number, cell: number, margin: number, spacing: number): number {
  const step = checkPositive('A cell’s side', cell) + spacing;
  const inside = (length - 2 * margin + spacing) / step;
  const most = (length - margin + spacing) / step;
  const isWhole = (count: number) => Math.abs(count - Math.round(count)) < 1e-9;
  return !isWhole(inside) && isWhole(most) ? Math.round(most) : Math.min(Math.round(inside), Math.floor(most + 1e-9));
}
