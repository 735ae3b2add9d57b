import type { Component } from '../../components/component.js';
import { amountOf, type ByOrTo, modeOf } from '../../effects/by-or-to.js';
import { Effect, type EffectOptions, type EffectSettings } from '../../effects/effect.js';
import type { EffectControllerLike } from '../../effects/effect-controller.js';
import type { Channel } from '../../effects/properties/channel.js';
import { checkFinite } from '../../math/checks.js';
import { ColorMatrixFilter } from '../stock/color-matrix-filter.js';
import { OwnFilters } from './own-filters.js';

const hues = /* @__PURE__ */ new OwnFilters(() => new ColorMatrixFilter(), true);

/** Turns its target's colours around the colour wheel, in radians, by a `ColorMatrixFilter` in its `imageFilters`. */
export class HueEffect extends Effect<Component> {
  readonly #hue: Channel;

  constructor(options: EffectOptions<Component> & ByOrTo<number>) {
    super(options);
    this.#hue = this._channel('hue', modeOf(options), checkFinite('hue', amountOf(options)));
  }

  static by(angle: number, controller: EffectControllerLike, settings?: EffectSettings<Component>): HueEffect {
    return new HueEffect({ ...settings, controller, by: angle });
  }

  /** At 0 the target has its own colours again. */
  static to(angle: number, controller: EffectControllerLike, settings?: EffectSettings<Component>): HueEffect {
    return new HueEffect({ ...settings, controller, to: angle });
  }

  override measure(): number {
    return Math.abs(this.#hue.span);
  }

  override apply(progress: number): void {
    const { target } = this;
    const filter = hues.of(target, 'HueEffect');
    filter.hue = this.#hue.step(filter.hue, progress);
    hues.show(target, filter, filter.hue !== 0);
  }

  /** @internal */
  override _begin(): void {
    const filter = hues.of(this.target, 'HueEffect');
    this.#hue.begin(filter, filter.hue);
  }
}
