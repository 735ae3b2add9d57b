import { checkFinite } from '../math/checks.js';
import { amountOf, type ByOrTo, modeOf } from './by-or-to.js';
import { Effect, type EffectOptions, type EffectSettings } from './effect.js';
import type { EffectControllerLike } from './effect-controller.js';
import type { Channel } from './properties/channel.js';

/** What can be turned: a position component or a viewfinder. */
export interface RotateTarget {
  angle: number;
}

/** Turns its target about its anchor. Radians, clockwise; angles are not wrapped, so 4π is two turns. */
export class RotateEffect extends Effect<RotateTarget> {
  readonly #angle: Channel;

  constructor(options: EffectOptions<RotateTarget> & ByOrTo<number>) {
    super(options);
    this.#angle = this._channel('angle', modeOf(options), checkFinite('angle', amountOf(options)));
  }

  static by(angle: number, controller: EffectControllerLike, settings?: EffectSettings<RotateTarget>): RotateEffect {
    return new RotateEffect({ ...settings, controller, by: angle });
  }

  static to(angle: number, controller: EffectControllerLike, settings?: EffectSettings<RotateTarget>): RotateEffect {
    return new RotateEffect({ ...settings, controller, to: angle });
  }

  override measure(): number {
    return Math.abs(this.#angle.span);
  }

  override apply(progress: number): void {
    const { target } = this;
    target.angle = this.#angle.step(target.angle, progress);
  }

  /** @internal */
  override _applyProgress(): void {
    this.apply(this._playhead.progress);
  }

  /** @internal */
  override _begin(): void {
    const { angle } = this._targetWith('angle');
    this.#angle.begin(this.target, angle);
  }
}
