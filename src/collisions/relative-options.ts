import { Anchor } from '../math/anchor.js';
import { checkPoint, type Point, Vector2 } from '../math/vector2.js';
import type { HitboxOptions } from './shape-hitbox.js';

/** The settings of a hitbox that is measured against its parent, and by default centred in it. */
export interface RelativeHitboxOptions extends Omit<HitboxOptions, 'size'> {
  parentSize: Point;
}

/** The options, with the parent's centre as the default place. */
export function centred(options: RelativeHitboxOptions): HitboxOptions {
  const position = Vector2.from(checkPoint('parentSize', options?.parentSize)).scale(0.5);
  return { position, anchor: Anchor.center, ...options };
}
