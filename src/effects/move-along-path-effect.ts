import { setRole } from '../components/tree/node-access.js';
import { MOVES } from '../components/tree/tree-node.js';
import { Path } from '../draw/paths/path.js';
import { wrapAngle } from '../math/angles.js';
import { checkInstance, checkInteger } from '../math/checks.js';
import { Vector2 } from '../math/vector2.js';
import { Effect, type EffectOptions } from './effect.js';
import type { MoveTarget } from './move-effect.js';

/** The settings of a {@link MoveAlongPathEffect}. */
export interface MoveAlongPathEffectOptions extends EffectOptions<MoveTarget> {
  /** One contour. It is measured once: later changes do not count. */
  path: Path;
  /** Whether the path is in the parent's coordinates. Default false: its (0, 0) is where the target starts. */
  absolute?: boolean;
  /** Turns the target to face the way that it goes, as `lookAt` would: see `nativeAngle`. Default false. */
  oriented?: boolean;
}

/** Moves its target along a path, at an even pace unless the controller has a curve. */
export class MoveAlongPathEffect extends Effect<MoveTarget> {
  readonly #points: Vector2[];
  /** The distance along the path to each point. */
  readonly #distances = [0];
  readonly #absolute: boolean;
  readonly #oriented: boolean;
  /** The point of the path, and its direction, at which the target was left. */
  readonly #last = new Vector2();
  #heading = 0;

  constructor(options: MoveAlongPathEffectOptions) {
    super(options);
    setRole(this, MOVES);
    const lines = checkInstance('path', options.path, Path, 'a Path').toPolylines(0.01);
    const contours = lines.filter((line) => line.some((point) => !point.equals(line[0])));
    checkInteger('The number of contours in the path', contours.length, 1, 1);
    const points = contours[0];
    for (let i = 1; i < points.length; i++) {
      this.#distances.push(this.#distances[i - 1] + points[i].distanceTo(points[i - 1]));
    }
    this.#points = points;
    this.#absolute = options.absolute ?? false;
    this.#oriented = options.oriented ?? false;
  }

  override measure(): number {
    return this.#distances[this.#distances.length - 1];
  }

  override apply(progress: number): void {
    const distances = this.#distances;
    const distance = progress * this.measure();
    let low = 0;
    for (let high = distances.length - 1; high - low > 1; ) {
      const middle = (low + high) >> 1;
      if (distances[middle] <= distance) low = middle;
      else high = middle;
    }
    const from = this.#points[low];
    const to = this.#points[low + 1];
    const along = (distance - distances[low]) / (distances[low + 1] - distances[low]);
    const x = from.x + (to.x - from.x) * along;
    const y = from.y + (to.y - from.y) * along;
    const target = this.target as MoveTarget & { angle: number };
    target.x = target.x - this.#last.x + x;
    target.y = target.y - this.#last.y + y;
    this.#last.setValues(x, y);
    if (!this.#oriented) return;
    const heading = Math.atan2(to.y - from.y, to.x - from.x);
    target.angle = wrapAngle(target.angle - this.#heading + heading);
    this.#heading = heading;
  }

  /** @internal */
  override _begin(): void {
    const target = this._targetWith('x');
    if (this.#absolute) this.#last.setFrom(target);
    else this.#last.setZero();
    if (!this.#oriented) return;
    // Art faces up unless its nativeAngle says otherwise, and the path's headings start from the right.
    const { angle, nativeAngle = 0 } = this._targetWith('angle') as MoveTarget & {
      angle: number;
      nativeAngle?: number;
    };
    this.#heading = angle + nativeAngle - Math.PI / 2;
  }
}
