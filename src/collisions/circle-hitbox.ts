import type { GameRoot } from '../components/game-root.js';
import type { Canvas } from '../draw/canvas.js';
import type { Paint } from '../draw/paint/paint.js';
import { checkNonNegative } from '../math/checks.js';
import { type Point, Vector2 } from '../math/vector2.js';
import { centred, type RelativeHitboxOptions } from './relative-options.js';
import { type HitboxOptions, ShapeHitbox } from './shape-hitbox.js';

/** The settings of a {@link CircleHitbox}. */
export interface CircleHitboxOptions extends HitboxOptions {
  /** Default: the largest circle that fits its parent, centred there. */
  radius?: number;
}

/** A round hitbox, the cheapest kind. Under an uneven scale it is an oval. */
export class CircleHitbox<G extends GameRoot = GameRoot> extends ShapeHitbox<G> {
  constructor(options: CircleHitboxOptions = {}) {
    super(options, null);
    if (options.radius !== undefined) this.radius = options.radius;
  }

  /** A circle whose diameter is `relation` times the parent's shorter side. */
  static relative(relation: number, options: RelativeHitboxOptions): CircleHitbox {
    const placed = centred(options);
    const { x, y } = options.parentSize;
    return new CircleHitbox({ ...placed, radius: (checkNonNegative('relation', relation) * Math.min(x, y)) / 2 });
  }

  /** Before scaling. */
  get radius(): number {
    return Math.min(this.width, this.height) / 2;
  }
  set radius(value: number) {
    this.size = Vector2.all(2 * checkNonNegative('radius', value));
  }

  override containsLocalPoint({ x, y }: Point): boolean {
    return Math.hypot(x - this.width / 2, y - this.height / 2) <= this.radius;
  }

  override renderDebugMode(canvas: Canvas): void {
    this._drawShape(canvas, this.debugPaint);
  }

  /** @internal */
  override _drawShape(canvas: Canvas, paint: Paint): void {
    const { width, height, radius } = this;
    canvas.drawBox(width / 2 - radius, height / 2 - radius, 2 * radius, 2 * radius, radius, paint);
  }
}
