import { setRole } from '../components/tree/node-access.js';
import { MOVES } from '../components/tree/tree-node.js';
import type { Point, Vector2 } from '../math/vector2.js';
import { amountOf, type ByOrTo } from './by-or-to.js';
import { Channel } from './channel.js';
import { Effect, type EffectOptions, type EffectSettings } from './effect.js';
import type { EffectControllerLike } from './effect-controller.js';
import { finitePoint } from './finite-point.js';

/** What can be moved: a position component, a viewfinder, a vector. */
export interface MoveTarget {
  x: number;
  y: number;
}

/** Moves its target in a straight line. */
export class MoveEffect extends Effect<MoveTarget> {
  readonly #amount: Vector2;
  readonly #relative: boolean;
  readonly #x = new Channel();
  readonly #y = new Channel();

  constructor(options: EffectOptions<MoveTarget> & ByOrTo<Point>) {
    super(options);
    setRole(this, MOVES);
    this.#relative = options.to === undefined;
    this.#amount = finitePoint(this.#relative ? 'offset' : 'destination', amountOf(options));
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
    const { target } = this;
    target.x = this.#x.step(target.x, progress);
    target.y = this.#y.step(target.y, progress);
  }

  /** @internal */
  override _begin(): void {
    const { x, y } = this._targetWith('x');
    this.#x.begin(x, this.#amount.x + (this.#relative ? x : 0));
    this.#y.begin(y, this.#amount.y + (this.#relative ? y : 0));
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
