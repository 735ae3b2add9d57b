import type { GameImage } from '../draw/images/game-image.js';
import { checkInteger, checkPositive } from '../math/checks.js';
import { checkPoint, type Point, Vector2 } from '../math/vector2.js';
import { SpriteAnimation, type SpriteAnimationFrameData } from './sprite-animation.js';

/** Frames of one size, in rows. */
export interface FrameGridOptions {
  /** The number of frames. */
  amount: number;
  /** The size of one frame. */
  textureSize: Point;
  /** Where the first frame is. Default (0, 0). */
  texturePosition?: Point;
  /** Default: all in one row. */
  amountPerRow?: number;
  /** Default true. */
  loop?: boolean;
}

/** Describes an animation with no image, for `loadSpriteAnimation` and `SpriteAnimation.fromFrameData`. */
export class SpriteAnimationData {
  readonly frames: readonly SpriteAnimationFrameData[];
  readonly loop: boolean;

  constructor(frames: readonly SpriteAnimationFrameData[], { loop = true }: { loop?: boolean } = {}) {
    this.frames = frames;
    this.loop = loop;
  }

  /** Every frame shows for `stepTime` seconds. */
  static sequenced(options: FrameGridOptions & { stepTime: number }): SpriteAnimationData {
    const stepTimes = Array(checkInteger('amount', options.amount, 1, 1e6)).fill(options.stepTime);
    return SpriteAnimationData.variable({ ...options, stepTimes });
  }

  /** Each frame has its own time. */
  static variable(options: FrameGridOptions & { stepTimes: readonly number[] }): SpriteAnimationData {
    return SpriteAnimationData.range({ ...options, start: 0, end: options.amount - 1 });
  }

  /** The frames from `start` to `end`, inclusive, with one step time for each of them. */
  static range(
    options: FrameGridOptions & { start: number; end: number; stepTimes: readonly number[] },
  ): SpriteAnimationData {
    const { amount, start, end, stepTimes, amountPerRow = amount, texturePosition = new Vector2() } = options;
    const srcSize = Vector2.from(checkPoint('textureSize', options.textureSize));
    checkInteger('amountPerRow', amountPerRow, 1, checkInteger('amount', amount, 1));
    checkInteger('start', start, 0, checkInteger('end', end, 0, amount - 1));
    checkInteger('The number of stepTimes', stepTimes?.length, end - start + 1);
    const frames = Array.from({ length: end - start + 1 }, (_, i) => ({
      srcPosition: new Vector2((start + i) % amountPerRow, Math.floor((start + i) / amountPerRow))
        .multiply(srcSize)
        .add(texturePosition),
      srcSize,
      stepTime: checkPositive('stepTime', stepTimes[i], true),
    }));
    return new SpriteAnimationData(frames, options);
  }

  /** Cuts the frames from `image`. */
  createAnimation(image: GameImage): SpriteAnimation {
    return SpriteAnimation.fromFrameData(image, this);
  }
}
