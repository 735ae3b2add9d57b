import { type Point, Vector2 } from '../math/vector2.js';
import { amountOf, type ByOrTo } from './by-or-to.js';
import { Channel } from './channel.js';
import { Effect, type EffectOptions, type EffectSettings } from './effect.js';
import type { EffectControllerLike } from './effect-controller.js';
import { finitePoint } from './finite-point.js';

/** What can be scaled: a position component, or a viewfinder, whose zoom follows the scale's x. */
export type ScaleTarget = { readonly scale: Vector2 } | { zoom: number };

/** A viewfinder refuses a zoom of 0, which an overshoot could reach. */
const MIN_ZOOM = 1e-6;

/** Scales its target about its anchor. One number stands for both axes. */
export class ScaleEffect extends Effect<ScaleTarget> {
  readonly #amount: Vector2;
  readonly #relative: boolean;
  readonly #x = new Channel();
  readonly #y = new Channel();

  constructor(options: EffectOptions<ScaleTarget> & ByOrTo<Point | number>) {
    super(options);
    const amount = amountOf(options);
    this.#amount = finitePoint('scale', typeof amount === 'number' ? Vector2.all(amount) : amount);
    this.#relative = options.to === undefined;
  }

  /** Multiplies the scale that the target has at the start. */
  static by(
    factor: Point | number,
    controller: EffectControllerLike,
    settings?: EffectSettings<ScaleTarget>,
  ): ScaleEffect {
    return new ScaleEffect({ ...settings, controller, by: factor });
  }

  static to(
    scale: Point | number,
    controller: EffectControllerLike,
    settings?: EffectSettings<ScaleTarget>,
  ): ScaleEffect {
    return new ScaleEffect({ ...settings, controller, to: scale });
  }

  override measure(): number {
    return Math.max(Math.abs(this.#x.span), Math.abs(this.#y.span));
  }

  override apply(progress: number): void {
    const { target } = this;
    if ('scale' in target) {
      const { scale } = target;
      scale.x = this.#x.step(scale.x, progress);
      scale.y = this.#y.step(scale.y, progress);
    } else target.zoom = this.#x.stepWithin(target.zoom, progress, MIN_ZOOM, Infinity);
  }

  /** @internal */
  override _begin(): void {
    const target = 'zoom' in this.target ? this.target : this._targetWith('scale');
    const { x, y } = 'scale' in target ? target.scale : { x: target.zoom, y: 0 };
    this.#x.begin(x, this.#amount.x * (this.#relative ? x : 1));
    if ('scale' in target) this.#y.begin(y, this.#amount.y * (this.#relative ? y : 1));
  }
}
