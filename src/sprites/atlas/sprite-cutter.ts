import { GameImage } from '../../draw/images/game-image.js';
import { Trim } from '../../draw/images/trim.js';
import { Anchor } from '../../math/anchor.js';
import { Rect } from '../../math/rect.js';
import { type Point, Vector2 } from '../../math/vector2.js';
import { PackedSprite, type PackedSpriteOptions } from '../packed-sprite.js';
import type { Sprite } from '../sprite.js';
import { noteTurned } from '../turned-frames.js';
import type { FrameData, SliceKey } from './atlas-data.js';

/** A named rectangle of a frame: an Aseprite slice, or a whole frame that is a nine-patch. */
export interface AtlasSlice {
  /** Where it is in its untrimmed frame. */
  readonly bounds: Rect;
  /** The part that stretches, if it is a nine-patch. Counted from the corner of `bounds`. */
  readonly center: Rect | undefined;
  /** Counted from the corner of `bounds`. */
  readonly pivot: Vector2 | undefined;
  /** The frame's pixels within `bounds`, with the pivot as its own. */
  readonly sprite: Sprite;
}

/** Makes the sprites of one atlas. */
export class SpriteCutter {
  /** One clear pixel, for frames that were trimmed to nothing. */
  readonly blank = new GameImage({ name: 'an empty frame', width: 1, height: 1, pixels: new Uint8Array(4) });

  frame(image: GameImage, { options, isUpsideDown }: FrameData): Sprite {
    if (options.srcSize?.x === 0 || options.srcSize?.y === 0) return this.empty(options.trim?.size, options);
    const sprite = new PackedSprite(image, options);
    if (isUpsideDown) {
      const [width, , , height, left, top] = sprite.region.trim?.matrix ?? [1, 0, 0, 1, 0, 0];
      sprite.region.trim = new Trim([-width, 0, 0, -height, left + width, top + height]);
      noteTurned(sprite.region);
    }
    return sprite;
  }

  /** Only Aseprite has slices, and it never turns a frame. */
  slice(frame: Sprite, { trim, resolution }: PackedSpriteOptions, { bounds, center, pivot }: SliceKey): AtlasSlice {
    const { x, y } = trim?.offset ?? Anchor.topLeft;
    const [left, top] = [Math.max(x, bounds.left), Math.max(y, bounds.top)];
    const srcSize = {
      x: Math.min(x + frame.srcSize.x, bounds.right) - left,
      y: Math.min(y + frame.srcSize.y, bounds.bottom) - top,
    };
    const options = {
      srcPosition: { x: frame.srcPosition.x + left - x, y: frame.srcPosition.y + top - y },
      srcSize,
      trim: { size: bounds.size, offset: { x: left - bounds.left, y: top - bounds.top } },
      pivot: pivot && new Anchor(pivot.x / Math.max(1, bounds.width), pivot.y / Math.max(1, bounds.height)),
      resolution,
    };
    const sprite =
      srcSize.x > 0 && srcSize.y > 0 ? new PackedSprite(frame.image, options) : this.empty(bounds.size, options);
    return { bounds, center, pivot: pivot && Vector2.from(pivot), sprite };
  }

  /** A whole frame as a slice, in the units of its sprite's size. */
  ninePatch(sprite: Sprite, { left, top, right, bottom }: Rect, resolution = 1): AtlasSlice {
    const { size, pivot } = sprite;
    return {
      bounds: Rect.fromLTWH(0, 0, size.x, size.y),
      center: Rect.fromLTRB(left / resolution, top / resolution, right / resolution, bottom / resolution),
      pivot: pivot && new Vector2(pivot.x * size.x, pivot.y * size.y),
      sprite,
    };
  }

  private empty(full: Point | undefined, { resolution, pivot }: PackedSpriteOptions): Sprite {
    const size = { x: Math.max(1, full?.x ?? 1), y: Math.max(1, full?.y ?? 1) };
    return new PackedSprite(this.blank, { trim: { size, offset: Anchor.topLeft }, resolution, pivot });
  }
}

/** The key of a slice that holds on frame `index`: the last that has begun. */
export function keyAt(keys: readonly SliceKey[], index: number): SliceKey | undefined {
  let [low, high] = [0, keys.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (keys[middle].frame <= index) low = middle + 1;
    else high = middle;
  }
  return keys[low - 1];
}
