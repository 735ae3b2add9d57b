import { setRole } from '../components/tree/node-access.js';
import { MOVES } from '../components/tree/tree-node.js';
import type { Point } from '../math/vector2.js';
import { amountOf, type ByOrTo, modeOf } from './by-or-to.js';
import { Effect, type EffectOptions, type EffectSettings } from './effect.js';
import type { EffectControllerLike } from './effect-controller.js';
import type { Channel } from './properties/channel.js';
import { finitePoint } from './properties/finite-point.js';
import { holderOf, placeOf } from './properties/place-of.js';

/** What can be moved: a position component, a viewfinder, a vector. A viewport moves with an effect as its child. */
export interface MoveTarget {
  x: number;
  y: number;
}

/** Moves its target in a straight line. */
export class MoveEffect extends Effect<MoveTarget> {
  readonly #x: Channel;
  readonly #y: Channel;

  constructor(options: EffectOptions<MoveTarget> & ByOrTo<Point>) {
    super(options);
    setRole(this, MOVES);
    const mode = modeOf(options);
    const { x, y } = finitePoint(mode === 'by' ? 'offset' : 'destination', amountOf(options));
    this.#x = this._channel('x', mode, x);
    this.#y = this._channel('y', mode, y);
  }

  static by(offset: Point, controller: EffectControllerLike, settings?: EffectSettings<MoveTarget>): MoveByEffect {
    return new MoveByEffect({ ...settings, controller, offset });
  }

  static to(destination: Point, controller: EffectControllerLike, settings?: EffectSettings<MoveTarget>): MoveToEffect {
    return new MoveToEffect({ ...settings, controller, destination });
  }

  override measure(): number {
    return Math.hypot(this.#x.span, this.#y.span);
  }

  override apply(progress: number): void {
    const place = placeOf(this);
    place.x = this.#x.step(place.x, progress);
    place.y = this.#y.step(place.y, progress);
  }

  /** @internal */
  override _applyProgress(): void {
    this.apply(this._playhead.progress);
  }

  /** @internal */
  override _begin(): void {
    const place = placeOf(this);
    this.#x.begin(holderOf(place), place.x);
    this.#y.begin(holderOf(place), place.y);
  }
}

/** Moves its target by an offset: the same as `MoveEffect.by`. */
export class MoveByEffect extends MoveEffect {
  constructor(options: EffectOptions<MoveTarget> & { offset: Point }) {
    super({ ...options, by: options?.offset });
  }
}

/** Moves its target to a point of its parent: the same as `MoveEffect.to`. */
export class MoveToEffect extends MoveEffect {
  constructor(options: EffectOptions<MoveTarget> & { destination: Point }) {
    super({ ...options, to: options?.destination });
  }
}
