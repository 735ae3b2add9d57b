import { Anchor } from '../math/anchor.js';
import type { Point } from '../math/vector2.js';
import { amountOf, type ByOrTo, modeOf } from './by-or-to.js';
import { Effect, type EffectOptions, type EffectSettings } from './effect.js';
import type { EffectControllerLike } from './effect-controller.js';
import type { Channel } from './properties/channel.js';
import { finitePoint } from './properties/finite-point.js';

/** What has an anchor: a position component or a viewfinder. */
export interface AnchorTarget {
  anchor: Anchor;
}

/** Slides its target's anchor. */
export class AnchorEffect extends Effect<AnchorTarget> {
  readonly #amount: Point;
  readonly #x: Channel;
  readonly #y: Channel;

  constructor(options: EffectOptions<AnchorTarget> & ByOrTo<Point>) {
    super(options);
    const amount = amountOf(options);
    this.#amount = amount instanceof Anchor ? amount : finitePoint('anchor', amount);
    this.#x = this._channel('anchorX', modeOf(options), amount.x);
    this.#y = this._channel('anchorY', modeOf(options), amount.y);
  }

  /** `offset` is in fractions of the size. */
  static by(offset: Point, controller: EffectControllerLike, settings?: EffectSettings<AnchorTarget>): AnchorEffect {
    return new AnchorEffect({ ...settings, controller, by: offset });
  }

  static to(anchor: Point, controller: EffectControllerLike, settings?: EffectSettings<AnchorTarget>): AnchorEffect {
    return new AnchorEffect({ ...settings, controller, to: anchor });
  }

  override measure(): number {
    return Math.hypot(this.#x.span, this.#y.span);
  }

  override apply(progress: number): void {
    const { target } = this;
    const goal = this.#amount;
    const x = this.#x.step(target.anchor.x, progress);
    const y = this.#y.step(target.anchor.y, progress);
    // It ends on the very anchor that it was given, so that `=== Anchor.center` holds.
    if (goal instanceof Anchor && x === goal.x && y === goal.y) target.anchor = goal;
    else if (x !== target.anchor.x || y !== target.anchor.y) target.anchor = new Anchor(x, y);
  }

  /** @internal */
  override _begin(): void {
    const target = this._targetWith('anchor');
    this.#x.begin(target, target.anchor.x);
    this.#y.begin(target, target.anchor.y);
  }
}
