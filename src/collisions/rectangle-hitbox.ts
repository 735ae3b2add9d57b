import type { GameRoot } from '../components/game-root.js';
import type { Canvas } from '../draw/canvas.js';
import type { Paint } from '../draw/paint/paint.js';
import { checkPoint, type Point, Vector2 } from '../math/vector2.js';
import { BOX_OUTLINE } from './collider.js';
import { centred, type RelativeHitboxOptions } from './relative-options.js';
import { type HitboxOptions, ShapeHitbox } from './shape-hitbox.js';

/** A box that turns and scales with its parent. With no size, it covers the parent. */
export class RectangleHitbox<G extends GameRoot = GameRoot> extends ShapeHitbox<G> {
  constructor(options: HitboxOptions = {}) {
    super(options, BOX_OUTLINE);
  }

  /** A box whose size is `relation` times the parent's, axis by axis. */
  static relative(relation: Point, options: RelativeHitboxOptions): RectangleHitbox {
    const placed = centred(options);
    const size = Vector2.from(checkPoint('relation', relation)).multiply(options.parentSize);
    return new RectangleHitbox({ ...placed, size });
  }

  override renderDebugMode(canvas: Canvas): void {
    this._drawShape(canvas, this.debugPaint);
  }

  /** @internal */
  override _drawShape(canvas: Canvas, paint: Paint): void {
    canvas.drawBox(0, 0, this.width, this.height, 0, paint);
  }
}
