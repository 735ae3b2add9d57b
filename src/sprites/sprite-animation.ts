import type { GameImage } from '../draw/game-image.js';
import { checkInteger, checkPositive } from '../math/checks.js';
import { checkSprite, Sprite } from './sprite.js';
import type { SpriteAnimationData } from './sprite-animation-data.js';
import { SpriteAnimationTicker } from './sprite-animation-ticker.js';

/** One picture of an animation, and how many seconds it shows. */
export interface SpriteAnimationFrame {
  readonly sprite: Sprite;
  stepTime: number;
}

/** A list of frames, with no playing state, so that many components can share it. */
export class SpriteAnimation {
  readonly frames: readonly SpriteAnimationFrame[];
  loop: boolean;

  constructor(frames: readonly SpriteAnimationFrame[], { loop = true }: { loop?: boolean } = {}) {
    checkInteger('The number of frames', frames?.length, 1);
    for (const { sprite, stepTime } of frames) {
      checkSprite(sprite);
      checkPositive('stepTime', stepTime, true);
    }
    this.frames = [...frames];
    this.loop = loop;
  }

  /** Every sprite shows for `stepTime` seconds. */
  static spriteList(sprites: readonly Sprite[], options: { stepTime: number; loop?: boolean }): SpriteAnimation {
    return new SpriteAnimation(
      sprites.map((sprite) => ({ sprite, stepTime: options?.stepTime })),
      options,
    );
  }

  /** Each sprite has its own time. */
  static variableSpriteList(
    sprites: readonly Sprite[],
    options: { stepTimes: readonly number[]; loop?: boolean },
  ): SpriteAnimation {
    checkInteger('The number of stepTimes', options.stepTimes?.length, sprites.length, sprites.length);
    return new SpriteAnimation(
      sprites.map((sprite, i) => ({ sprite, stepTime: options.stepTimes[i] })),
      options,
    );
  }

  static fromFrameData(image: GameImage, data: SpriteAnimationData): SpriteAnimation {
    return new SpriteAnimation(
      data.frames.map((frame) => ({ sprite: new Sprite(image, frame), stepTime: frame.stepTime })),
      data,
    );
  }

  /** Seconds for one pass. */
  get duration(): number {
    return this.frames.reduce((sum, frame) => sum + frame.stepTime, 0);
  }

  createTicker(): SpriteAnimationTicker {
    return new SpriteAnimationTicker(this);
  }

  /** Shares its frame objects with this one. */
  clone(): SpriteAnimation {
    return new SpriteAnimation(this.frames, this);
  }

  /** The same frames, last first. */
  reversed(): SpriteAnimation {
    return new SpriteAnimation([...this.frames].reverse(), this);
  }
}
