import type { Paint } from '../draw/paint/paint.js';
import { checkFinite, refuse, show } from '../math/checks.js';
import { amountOf, type ByOrTo, modeOf } from './by-or-to.js';
import { Effect, type EffectOptions, type EffectSettings } from './effect.js';
import type { EffectControllerLike } from './effect-controller.js';
import type { Channel } from './properties/channel.js';
import { unsharePaint } from './properties/unshare-paint.js';

/** What can fade: a sprite, a shape, text, or a paint. */
export interface OpacityTarget {
  opacity: number;
}

/** Fades its target. A component is first given a copy of its paint; to fade all that share one, target the paint. */
export class OpacityEffect extends Effect<OpacityTarget> {
  readonly #opacity: Channel;
  #paint: Paint | null = null;

  constructor(options: EffectOptions<OpacityTarget> & ByOrTo<number>) {
    super(options);
    const amount = checkFinite('opacity', amountOf(options));
    if (modeOf(options) === 'to' && (amount < 0 || amount > 1)) refuse('opacity', 'from 0 to 1', amount);
    this.#opacity = this._channel('opacity', modeOf(options), amount);
  }

  /** Adds to the opacity. */
  static by(offset: number, controller: EffectControllerLike, settings?: EffectSettings<OpacityTarget>): OpacityEffect {
    return new OpacityEffect({ ...settings, controller, by: offset });
  }

  static to(
    opacity: number,
    controller: EffectControllerLike,
    settings?: EffectSettings<OpacityTarget>,
  ): OpacityEffect {
    return new OpacityEffect({ ...settings, controller, to: opacity });
  }

  /** From the opacity that the target has, to 1. */
  static fadeIn(controller: EffectControllerLike, settings?: EffectSettings<OpacityTarget>): OpacityEffect {
    return OpacityEffect.to(1, controller, settings);
  }

  /** From the opacity that the target has, to 0. */
  static fadeOut(controller: EffectControllerLike, settings?: EffectSettings<OpacityTarget>): OpacityEffect {
    return OpacityEffect.to(0, controller, settings);
  }

  override measure(): number {
    return Math.abs(this.#opacity.span);
  }

  override apply(progress: number): void {
    const { target } = this;
    target.opacity = this.#opacity.stepWithin(target.opacity, progress, 0, 1);
  }

  /** @internal */
  override _applyProgress(): void {
    this.apply(this._playhead.progress);
  }

  /** @internal */
  override _begin(): void {
    if ('treeOpacity' in this.target && !('opacity' in this.target)) {
      throw new TypeError(
        `OpacityEffect needs a target with "opacity", but has ${show(this.target)}. To fade a group, use a TreeOpacityEffect.`,
      );
    }
    const { opacity } = this._targetWith('opacity');
    this.#paint = unsharePaint(this.target, this.#paint);
    this.#opacity.begin(this.target, opacity);
  }
}
