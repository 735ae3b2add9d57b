import { checkFinite, refuse } from '../math/checks.js';
import { amountOf, type ByOrTo, modeOf } from './by-or-to.js';
import { Effect, type EffectOptions, type EffectSettings } from './effect.js';
import type { EffectControllerLike } from './effect-controller.js';
import type { Channel } from './properties/channel.js';

/** What fades with its descendants: any component. */
export interface TreeOpacityTarget {
  treeOpacity: number;
}

/** Fades any component with all its descendants, by its `treeOpacity`. Their paints stay as they are. */
export class TreeOpacityEffect extends Effect<TreeOpacityTarget> {
  readonly #opacity: Channel;

  constructor(options: EffectOptions<TreeOpacityTarget> & ByOrTo<number>) {
    super(options);
    const amount = checkFinite('treeOpacity', amountOf(options));
    if (modeOf(options) === 'to' && (amount < 0 || amount > 1)) refuse('treeOpacity', 'from 0 to 1', amount);
    this.#opacity = this._channel('treeOpacity', modeOf(options), amount);
  }

  /** Adds to the opacity. */
  static by(
    offset: number,
    controller: EffectControllerLike,
    settings?: EffectSettings<TreeOpacityTarget>,
  ): TreeOpacityEffect {
    return new TreeOpacityEffect({ ...settings, controller, by: offset });
  }

  static to(
    opacity: number,
    controller: EffectControllerLike,
    settings?: EffectSettings<TreeOpacityTarget>,
  ): TreeOpacityEffect {
    return new TreeOpacityEffect({ ...settings, controller, to: opacity });
  }

  /** From the `treeOpacity` that the target has, to 1. */
  static fadeIn(controller: EffectControllerLike, settings?: EffectSettings<TreeOpacityTarget>): TreeOpacityEffect {
    return TreeOpacityEffect.to(1, controller, settings);
  }

  /** From the `treeOpacity` that the target has, to 0. */
  static fadeOut(controller: EffectControllerLike, settings?: EffectSettings<TreeOpacityTarget>): TreeOpacityEffect {
    return TreeOpacityEffect.to(0, controller, settings);
  }

  override measure(): number {
    return Math.abs(this.#opacity.span);
  }

  override apply(progress: number): void {
    const { target } = this;
    target.treeOpacity = this.#opacity.stepWithin(target.treeOpacity, progress, 0, 1);
  }

  /** @internal */
  override _applyProgress(): void {
    this.apply(this._playhead.progress);
  }

  /** @internal */
  override _begin(): void {
    this.#opacity.begin(this.target, this._targetWith('treeOpacity').treeOpacity);
  }
}
