import { setRole } from '../components/tree/node-access.js';
import { MOVES } from '../components/tree/tree-node.js';
import { checkOptions } from '../math/check-options.js';
import { checkFinite } from '../math/checks.js';
import { type Point, Vector2 } from '../math/vector2.js';
import { Effect, type EffectOptions } from './effect.js';
import type { MoveTarget } from './move-effect.js';
import type { Channel } from './properties/channel.js';
import { finitePoint } from './properties/finite-point.js';
import { holderOf, placeOf } from './properties/place-of.js';

/** The settings of a {@link RotateAroundEffect}. */
export interface RotateAroundEffectOptions extends EffectOptions<MoveTarget> {
  /** How far it goes round, in radians, clockwise. */
  angle: number;
  /** The point that it circles, in the coordinates of the target's parent. It is copied. */
  center: Point;
  /** Also turns a target that has an `angle`, so that the same side faces the centre. Default true. */
  alignRotation?: boolean;
}

/** Carries its target round a point, at the distance that it has at the start. A `speed` is in radians a second. */
export class RotateAroundEffect extends Effect<MoveTarget> {
  readonly #center: Vector2;
  readonly #alignsRotation: boolean;
  readonly #x: Channel;
  readonly #y: Channel;
  readonly #angle: Channel;
  /** From the centre to where the target started. */
  readonly #arm = new Vector2();

  constructor(options: RotateAroundEffectOptions) {
    super(options);
    checkOptions('RotateAroundEffect', options, ['angle', 'center', 'alignRotation']);
    setRole(this, MOVES);
    this.#center = finitePoint('center', options.center);
    this.#alignsRotation = options.alignRotation ?? true;
    this.#x = this._channel('x', 'by', Number.NaN);
    this.#y = this._channel('y', 'by', Number.NaN);
    this.#angle = this._channel('angle', 'by', checkFinite('angle', options.angle));
  }

  override measure(): number {
    return Math.abs(this.#angle.amount);
  }

  override apply(progress: number): void {
    const { target } = this;
    const place = placeOf(this);
    const { x, y } = this.#arm;
    const cos = Math.cos(this.#angle.amount * progress);
    const sin = Math.sin(this.#angle.amount * progress);
    place.x = this.#x.stepBy(place.x, x * cos - y * sin - x);
    place.y = this.#y.stepBy(place.y, x * sin + y * cos - y);
    if (this.#turns(target)) target.angle = this.#angle.step(target.angle, progress);
  }

  /** @internal */
  override _begin(): void {
    const { target } = this;
    const place = placeOf(this);
    this.#x.begin(holderOf(place), place.x);
    this.#y.begin(holderOf(place), place.y);
    this.#arm.setValues(place.x - this.#x.passing, place.y - this.#y.passing).sub(this.#center);
    if (this.#turns(target)) this.#angle.begin(target, target.angle);
  }

  #turns(target: MoveTarget): target is MoveTarget & { angle: number } {
    return this.#alignsRotation && 'angle' in target;
  }
}
