import { AssetError, messageOf } from '../assets/asset-error.js';
import { type ImageLoadOptions, sharedImages } from '../assets/shared-images.js';
import type { GameImage } from '../draw/images/game-image.js';
import { checkChoice, checkInteger, checkPositive, refuse } from '../math/checks.js';
import type { Point } from '../math/vector2.js';
import { type AsepriteData, framesInOrder, framesOfTag, jsonFrameOptions } from './aseprite-data.js';
import { PackedSprite } from './packed-sprite.js';
import { checkSprite, Sprite } from './sprite.js';
import { durationOf, SpriteAnimationTicker } from './sprite-animation-ticker.js';

/** One picture of an animation, and how many seconds it shows. */
export interface SpriteAnimationFrame {
  readonly sprite: Sprite;
  stepTime: number;
}

/** Where one frame is in its image, and how many seconds it shows. */
export interface SpriteAnimationFrameData {
  readonly srcPosition: Point;
  readonly srcSize: Point;
  readonly stepTime: number;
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

  /** `data` is usually a `SpriteAnimationData`. */
  static fromFrameData(
    image: GameImage,
    data: { frames: readonly SpriteAnimationFrameData[]; loop?: boolean },
  ): SpriteAnimation {
    return new SpriteAnimation(
      data.frames.map((frame) => ({ sprite: new Sprite(image, frame), stepTime: frame.stepTime })),
      data,
    );
  }

  /** Loads an image as `Sprite.load` does, and cuts frames from it. `data` is usually a `SpriteAnimationData`. */
  static async load(
    path: string,
    data: { frames: readonly SpriteAnimationFrameData[]; loop?: boolean },
    { images = sharedImages(), signal }: ImageLoadOptions = {},
  ): Promise<SpriteAnimation> {
    if (!data?.frames) refuse('data', 'a SpriteAnimationData', data);
    return SpriteAnimation.fromFrameData(await images.load(path, { signal }), data);
  }

  /**
   * The animation of an Aseprite export's parsed JSON: every frame, or those of `tag`. It loops unless the tag has
   * a repeat count. Bad data or an unknown tag throws an `AssetError`. For slices, use `SpriteAtlas.fromData`.
   */
  static fromAsepriteData(
    image: GameImage,
    json: AsepriteData,
    { tag, loop }: { tag?: string; loop?: boolean } = {},
  ): SpriteAnimation {
    try {
      if (!json?.frames) refuse('json', 'parsed Aseprite JSON', json);
      const tags = json.meta?.frameTags ?? [];
      const names = tags.map(({ name }) => name);
      const played = tag === undefined ? undefined : tags[names.indexOf(checkChoice('tag', tag, names))];
      const frames = framesInOrder(json.frames).map(([name, frame]) => ({
        sprite: new PackedSprite(image, jsonFrameOptions(frame)),
        stepTime: checkPositive(`The duration of the frame "${name}"`, frame.duration ?? 100) / 1000,
      }));
      return new SpriteAnimation(played ? framesOfTag(played, frames) : frames, {
        loop: loop ?? !Number(played?.repeat),
      });
    } catch (cause) {
      throw new AssetError(image?.name ?? 'the animation', messageOf(cause), { cause });
    }
  }

  /** Seconds for one pass. */
  get duration(): number {
    return durationOf(this.frames);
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
