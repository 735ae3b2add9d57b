import type { Component } from '../../components/component.js';
import { Effect, type EffectOptions } from '../../effects/effect.js';
import type { Channel } from '../../effects/properties/channel.js';
import { checkChoice, checkNonNegative } from '../../math/checks.js';
import { Color, type ColorLike } from '../../math/color.js';
import { GlowFilter } from '../stock/glow-filter.js';
import { OwnFilters } from './own-filters.js';

const glows = /* @__PURE__ */ new OwnFilters(() => new GlowFilter({ sigma: 0 }), false);

/** The settings of a {@link GlowEffect}. */
export interface GlowEffectOptions extends EffectOptions<Component> {
  /** The glow's `sigma` at the end, in the target's units. 0 ends a glow. */
  strength: number;
  /** Default: the target's own colours, or white for an inner glow. */
  color?: ColorLike;
  /** Which side of the edge glows. Default `outer`. */
  style?: 'outer' | 'inner';
}

/** Makes its target glow, by a `GlowFilter` in its `imageFilters`. The glow stays, unless the effect comes back. */
export class GlowEffect extends Effect<Component> {
  readonly #sigma: Channel;
  readonly #color: Color | null;
  readonly #isInner: boolean;

  constructor(options: GlowEffectOptions) {
    super(options);
    const { strength, color, style = 'outer' } = options;
    this.#sigma = this._channel('sigma', 'to', checkNonNegative('strength', strength));
    this.#isInner = checkChoice('style', style, ['outer', 'inner']) === 'inner';
    this.#color = color === undefined ? null : Color.from(color);
  }

  override measure(): number {
    return Math.abs(this.#sigma.span);
  }

  override apply(progress: number): void {
    const { target } = this;
    const filter = glows.of(target, 'GlowEffect');
    filter.sigma = this.#sigma.stepWithin(filter.sigma, progress, 0, Infinity);
    glows.show(target, filter, filter.sigma > 0);
  }

  /** @internal */
  override _begin(): void {
    const filter = glows.of(this.target, 'GlowEffect');
    this.#sigma.begin(filter, filter.sigma);
    // One that ends a glow leaves its look alone.
    if (this.#sigma.amount === 0) return;
    filter.inner = this.#isInner;
    filter.color = this.#color ?? (this.#isInner ? Color.white : null);
  }
}
