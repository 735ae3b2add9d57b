import type { GameImage } from '../draw/images/game-image.js';
import { Trim } from '../draw/images/trim.js';
import { Anchor } from '../math/anchor.js';
import { checkPositive } from '../math/checks.js';
import type { Matrix } from '../math/matrix.js';
import { type Point, Vector2 } from '../math/vector2.js';
import { Sprite, type SpriteOptions } from './sprite.js';
import { noteTurned } from './turned-frames.js';

/** How a packer stored a {@link PackedSprite}. */
export interface PackedSpriteOptions extends SpriteOptions {
  /** For a trimmed frame: its size before trimming, and where the kept part lies in that. Both upright. */
  trim?: { size: Point; offset: Point };
  /** Which way the frame was turned, by 90°. */
  rotation?: 'clockwise' | 'counterclockwise';
}

/** A frame that a packer trimmed or turned, as atlas files hold. It has its original size, and draws upright. */
export class PackedSprite extends Sprite {
  constructor(image: GameImage, options: PackedSpriteOptions = {}) {
    super(image, options);
    const { trim, rotation, resolution = 1 } = options;
    const upright = rotation ? new Vector2(this.srcSize.y, this.srcSize.x) : this.srcSize;
    const full = trim?.size ?? upright;
    const offset = trim?.offset ?? Anchor.topLeft;
    (this.size as Vector2).setFrom(full).scale(1 / resolution);
    // Exports list a trim for untrimmed frames too, and those should stay on the faster path.
    if (rotation || offset.x || offset.y || !upright.equals(full)) {
      this.region.trim = new Trim(placementOf(upright, full, offset, rotation));
    }
    if (rotation) noteTurned(this.region);
  }
}

/** Maps the stored rectangle's unit square to where it belongs in the untrimmed frame's. */
function placementOf(kept: Point, full: Point, offset: Point, rotation: PackedSpriteOptions['rotation']): Matrix {
  const left = offset.x / checkPositive('The untrimmed width', full.x);
  const top = offset.y / checkPositive('The untrimmed height', full.y);
  const width = kept.x / full.x;
  const height = kept.y / full.y;
  if (rotation === 'clockwise') return [0, -height, width, 0, left, top + height];
  if (rotation === 'counterclockwise') return [0, height, -width, 0, left + width, top];
  return [width, 0, 0, height, left, top];
}
