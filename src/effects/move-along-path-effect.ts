import { setRole } from '../components/tree/node-access.js';
import { MOVES } from '../components/tree/tree-node.js';
import { Path } from '../draw/paths/path.js';
import { wrapAngle } from '../math/angles.js';
import { checkInstance, checkInteger } from '../math/checks.js';
import type { Vector2 } from '../math/vector2.js';
import { Effect, type EffectOptions } from './effect.js';
import type { MoveTarget } from './move-effect.js';
import type { Channel } from './properties/channel.js';
import { holderOf, placeOf } from './properties/place-of.js';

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
  readonly #x: Channel;
  readonly #y: Channel;
  readonly #oriented: boolean;
  /** The direction of the path where the target was left. */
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
    // An absolute path leads to a place, as a `to` effect does.
    this.#x = options.absolute ? this._channel('x', 'to', 0) : this._channel('x', 'by', Number.NaN);
    this.#y = options.absolute ? this._channel('y', 'to', 0) : this._channel('y', 'by', Number.NaN);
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
    const place = placeOf(this);
    place.x = this.#x.stepBy(place.x, x);
    place.y = this.#y.stepBy(place.y, y);
    if (!this.#oriented) return;
    const target = this.target as MoveTarget & { angle: number };
    const heading = Math.atan2(to.y - from.y, to.x - from.x);
    target.angle = wrapAngle(target.angle - this.#heading + heading);
    this.#heading = heading;
  }

  /** @internal */
  override _begin(): void {
    const place = placeOf(this);
    this.#x.begin(holderOf(place), place.x);
    this.#y.begin(holderOf(place), place.y);
    if (!this.#oriented) return;
    // Art faces up unless its nativeAngle says otherwise, and the path's headings start from the right.
    const { angle, nativeAngle = 0 } = this._targetWith('angle') as MoveTarget & {
      angle: number;
      nativeAngle?: number;
    };
    this.#heading = angle + nativeAngle - Math.PI / 2;
  }
}
