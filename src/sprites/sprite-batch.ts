import { RetainedBuffer } from '../draw/buffers/retained-buffer.js';
import type { Canvas } from '../draw/canvas.js';
import { BATCH_ROW } from '../draw/commands/sprite-batch-command.js';
import type { Paint } from '../draw/paint/paint.js';
import { Anchor } from '../math/anchor.js';
import { checkFinite, refuse } from '../math/checks.js';
import { Color, type ColorLike } from '../math/color.js';
import type { Point } from '../math/vector2.js';
import { BatchLooks } from './batch-looks.js';
import { checkSprite, type Sprite } from './sprite.js';

/** One sprite of a {@link SpriteBatch}. */
export interface BatchItem {
  sprite: Sprite;
  /** Where its anchor is. Default 0. */
  x?: number;
  /** Default 0. */
  y?: number;
  /** Radians, clockwise about the anchor. Default 0. */
  angle?: number;
  /** Default 1. */
  scale?: number;
  /** Default: the size of whichever sprite it shows. */
  size?: Point;
  /** Default top left. */
  anchor?: Anchor;
  /** Multiplies its colours, and its alpha. Default white. */
  color?: ColorLike;
}

/** Rows of a data texture that WebGL2 guarantees, times the sprites in each. */
const MAX_SPRITES = 2048 * BATCH_ROW;

/**
 * Very many sprites in typed arrays, with no object each. The GPU turns them, and only what changed is
 * uploaded. They are drawn in index order, are not culled, and keep their positions as 32-bit floats.
 */
export class SpriteBatch {
  /** x, y, angle and scale for each index. */
  readonly #poses = new RetainedBuffer(4 * BATCH_ROW);
  readonly #looks = new BatchLooks();
  readonly #sprites = this.#looks.sprites;
  readonly #free: number[] = [];

  /** How many sprites it holds. */
  get length(): number {
    return this.#sprites.length - this.#free.length;
  }

  /** Returns the sprite's index, which never changes. The index of a removed sprite is used again. */
  add({
    sprite,
    x = 0,
    y = 0,
    angle = 0,
    scale = 1,
    size,
    anchor = Anchor.topLeft,
    color = Color.white,
  }: BatchItem): number {
    checkSprite(sprite);
    checkFinite('x + y + angle + scale', x + y + angle + scale);
    const tint = Color.from(color);
    if (this.length === MAX_SPRITES) throw new RangeError(`A SpriteBatch holds at most ${MAX_SPRITES} sprites.`);
    const index = this.#free.pop() ?? this.#sprites.length;
    this.#poses.extend(4 * index + 4);
    this.#looks.add(index, sprite, anchor, size);
    this.#looks.setColor(index, tint);
    this.setTransform(index, x, y, angle);
    this.setScale(index, scale);
    return index;
  }

  setTransform(index: number, x: number, y: number, angle = 0): void {
    const poses = this.#poses;
    const at = 4 * this.#check(index);
    const { floats } = poses;
    floats[at] = x;
    floats[at + 1] = y;
    floats[at + 2] = angle;
    poses.touch(at);
  }

  setScale(index: number, scale: number): void {
    this.#poses.floats[4 * this.#check(index) + 3] = scale;
    this.#poses.touch(4 * index);
    this.#looks.noteScale(scale);
  }

  /** Changes the frame. The anchor stays, and so does a size that was given. */
  setSprite(index: number, sprite: Sprite): void {
    this.#looks.setSprite(this.#check(index), checkSprite(sprite));
  }

  setColor(index: number, color: ColorLike): void {
    this.#looks.setColor(this.#check(index), Color.from(color));
  }

  remove(index: number): void {
    this.setScale(index, 0);
    this.#looks.remove(index);
    this.#free.push(index);
    if (this.length === 0) this.clear();
  }

  /** Removes every sprite. */
  clear(): void {
    this.#looks.clear();
    this.#free.length = this.#poses.usedWords = 0;
  }

  /** Draws it under the canvas's transform. Of the paint, all but the gradient and the colour filter apply. */
  render(canvas: Canvas, paint: Paint = canvas.plainPaint): void {
    this.#looks.draw(canvas, this.#poses, paint);
  }

  #check(index: number): number {
    return (this.#sprites[index] ?? null) !== null ? index : refuse('index', 'that of a sprite in the batch', index);
  }
}
