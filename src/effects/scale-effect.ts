import { show } from '../math/checks.js';
import { type Point, Vector2 } from '../math/vector2.js';
import { amountOf, type ByOrTo, modeOf } from './by-or-to.js';
import { Effect, type EffectOptions, type EffectSettings } from './effect.js';
import type { EffectControllerLike } from './effect-controller.js';
import type { Channel } from './properties/channel.js';
import { finitePoint } from './properties/finite-point.js';

/** What can be scaled: a position component, or a viewfinder, whose zoom follows the scale's x. */
export type ScaleTarget = { readonly scale: Vector2 } | { zoom: number };

type Pulsing = { _pulseZoom?(zoom: number): boolean };

/** A viewfinder refuses a zoom of 0, which an overshoot could reach. */
const MIN_ZOOM = 1e-6;

/** Scales its target about its anchor. One number stands for both axes. */
export class ScaleEffect extends Effect<ScaleTarget> {
  readonly #x: Channel;
  readonly #y: Channel;

  constructor(options: EffectOptions<ScaleTarget> & ByOrTo<Point | number>) {
    super(options);
    const amount = amountOf(options);
    const { x, y } = finitePoint('scale', typeof amount === 'number' ? Vector2.all(amount) : amount);
    const mode = modeOf(options) === 'to' ? 'to' : 'times';
    this.#x = this._channel('scaleX', mode, x);
    this.#y = this._channel('scaleY', mode, y);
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
    } else {
      const zoom = this.#x.stepWithin(target.zoom, progress, MIN_ZOOM, Infinity);
      // Assigning the zoom would end a viewfinder's `visibleGameSize`, which must outlast a pulse.
      if (!(this.#x.returns && (target as Pulsing)._pulseZoom?.(zoom))) target.zoom = zoom;
    }
  }

  /** @internal */
  override _applyProgress(): void {
    this.apply(this._playhead.progress);
  }

  /** @internal */
  override _begin(): void {
    const target = 'zoom' in this.target ? this.target : this._targetWith('scale');
    if (!('scale' in target)) this.#x.begin(target, target.zoom);
    else if (typeof target.scale === 'object') {
      this.#x.begin(target, target.scale.x);
      this.#y.begin(target, target.scale.y);
    } else {
      throw new TypeError(
        `ScaleEffect needs a "scale" with x and y, but ${show(target)} has ${show(target.scale)}. Zoom a viewfinder instead.`,
      );
    }
  }
}
