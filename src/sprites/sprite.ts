import { type ImageLoadOptions, sharedImages } from '../assets/shared-images.js';
import type { Canvas } from '../draw/canvas.js';
import { GameImage } from '../draw/images/game-image.js';
import { ImageRegion } from '../draw/images/image-region.js';
import type { Paint } from '../draw/paint/paint.js';
import { Anchor } from '../math/anchor.js';
import { checkInstance, checkPositive } from '../math/checks.js';
import { checkPoint, type Point, Vector2 } from '../math/vector2.js';

/** Which part of an image a {@link Sprite} shows. */
export interface SpriteOptions {
  /** The top-left corner in the image. Default (0, 0). */
  srcPosition?: Point;
  /** The size in the image, as it is stored there. Default: up to the image's edges. */
  srcSize?: Point;
  /** Image pixels per unit of `size`: 2 for an @2x export. Default 1. */
  resolution?: number;
  /** The pivot that the artist set. */
  pivot?: Anchor;
}

/** Where and how `sprite.render` draws. */
export interface SpriteRenderOptions {
  /** Default (0, 0). */
  position?: Point;
  /** Default: the sprite's size. */
  size?: Point;
  /** Default top left. */
  anchor?: Anchor;
  overridePaint?: Paint;
  /** Enlarges the destination on every side. */
  bleed?: number;
}

/** A rectangle of an image. It never changes, so any number of components can share it. */
export class Sprite {
  readonly image: GameImage;
  readonly srcPosition: Readonly<Vector2>;
  readonly srcSize: Readonly<Vector2>;
  /** Its natural size: upright and untrimmed. */
  readonly size: Readonly<Vector2>;
  /** The pivot that the artist set, if any. Pass it as an anchor to use it. */
  readonly pivot: Anchor | undefined;
  /** @internal */
  readonly region: ImageRegion;

  constructor(image: GameImage, { srcPosition, srcSize, resolution = 1, pivot }: SpriteOptions = {}) {
    this.image = checkInstance('A sprite’s image', image, GameImage, 'a GameImage from images.load');
    const { x, y } = checkPoint('srcPosition', srcPosition ?? Anchor.topLeft);
    const { x: width, y: height } = checkPoint('srcSize', srcSize ?? { x: image.width - x, y: image.height - y });
    const overhang = Math.max(x + width - image.width, y + height - image.height);
    if (!(x >= 0 && y >= 0 && width > 0 && height > 0 && overhang <= 1e-6)) {
      throw new RangeError(
        `The ${width}×${height} px frame at (${x}, ${y}) is empty or outside "${image.name}", which is ${image.width}×${image.height} px.`,
      );
    }
    this.srcPosition = new Vector2(x, y);
    this.srcSize = new Vector2(width, height);
    this.pivot = pivot;
    this.region = new ImageRegion(image, x, y, width, height);
    this.region.seeksInk = true;
    this.size = this.srcSize.scaled(1 / checkPositive('resolution', resolution));
  }

  /** Loads an image, or takes it from the cache, and cuts a sprite from it. A bare name takes the cache's prefix. */
  static async load(path: string, options: SpriteOptions & ImageLoadOptions = {}): Promise<Sprite> {
    return new Sprite(await (options.images ?? sharedImages()).load(path, options), options);
  }

  render(canvas: Canvas, options?: SpriteRenderOptions): void {
    const position = options?.position ?? Anchor.topLeft;
    const size = options?.size ?? this.size;
    const anchor = options?.anchor ?? Anchor.topLeft;
    const bleed = options?.bleed ?? 0;
    canvas.drawRegion(
      this.region,
      position.x - anchor.x * size.x - bleed,
      position.y - anchor.y * size.y - bleed,
      size.x + 2 * bleed,
      size.y + 2 * bleed,
      options?.overridePaint ?? canvas.plainPaint,
    );
  }
}

/** Returns `sprite` if it is one. */
export function checkSprite(sprite: Sprite): Sprite {
  return checkInstance('sprite', sprite, Sprite, 'a Sprite');
}
