import { ColorFilter } from '../draw/paint/color-filter.js';
import { Paint } from '../draw/paint/paint.js';
import { refuse } from '../math/checks.js';
import { Color, type ColorLike } from '../math/color.js';
import { Effect, type EffectOptions } from './effect.js';
import { unsharePaint } from './unshare-paint.js';

/** What can be coloured: a component with a paint, or a paint. */
export type ColorTarget = { readonly paint: Paint } | Paint;

/** The settings of a {@link ColorEffect}. */
export interface ColorEffectOptions extends EffectOptions<ColorTarget> {
  color: ColorLike;
  /** How strongly the colour covers at the start, from 0 to 1. Default 0. */
  opacityFrom?: number;
  /** How strongly it covers at the peak. Default 1. */
  opacityTo?: number;
}

/** Lays a colour over its target, through the `colorFilter` of a copy of its paint. Of two, the later shows. */
export class ColorEffect extends Effect<ColorTarget> {
  readonly #color: Color;
  readonly #from: number;
  readonly #to: number;
  #paint: Paint | null = null;

  constructor(options: ColorEffectOptions) {
    super(options);
    const { color, opacityFrom = 0, opacityTo = 1 } = options;
    this.#color = Color.from(color);
    this.#from = opacityFrom >= 0 && opacityFrom <= 1 ? opacityFrom : refuse('opacityFrom', 'from 0 to 1', opacityFrom);
    this.#to = opacityTo >= 0 && opacityTo <= 1 ? opacityTo : refuse('opacityTo', 'from 0 to 1', opacityTo);
  }

  override measure(): number {
    return Math.abs(this.#to - this.#from);
  }

  override apply(progress: number): void {
    const { target } = this;
    const paint = target instanceof Paint ? target : target.paint;
    const alpha = this.#color.a * (this.#from * (1 - progress) + this.#to * progress);
    paint.colorFilter = alpha > 0 ? ColorFilter.overlay(this.#color.withAlpha(alpha)) : null;
  }

  /** @internal */
  override _begin(): void {
    if (!(this.target instanceof Paint)) this.#paint = unsharePaint(this._targetWith('paint'), this.#paint);
  }
}
