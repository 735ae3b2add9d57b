import { ColorFilter } from '../draw/paint/color-filter.js';
import { Paint } from '../draw/paint/paint.js';
import { refuse } from '../math/checks.js';
import { Color, type ColorLike } from '../math/color.js';
import { Effect, type EffectOptions } from './effect.js';
import { PaintColors } from './properties/paint-colors.js';
import { unsharePaint } from './properties/unshare-paint.js';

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

/**
 * Lays a colour over its target, through the `colorFilter` of a copy of its paint. Of two, the later shows.
 * At strength 0, and after `reset`, the paint has the filter that it had before.
 */
export class ColorEffect extends Effect<ColorTarget> {
  readonly #color: Color;
  readonly #from: number;
  readonly #to: number;
  #paint: Paint | null = null;
  /** What it last began on. It may have left that since. */
  #colored: ColorTarget | null = null;
  #turn = 0;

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
    const paint = paintIn(target);
    const colors = PaintColors.of(target);
    const isOneWay = !this._play.undoneBy;
    if (isOneWay && this.#colored && this.#turn !== colors.turn) return;
    colors.read(paint);
    const strength = this.#from * (1 - progress) + this.#to * progress;
    const under = isOneWay ? colors.own : (colors.lasting ?? colors.own);
    const filter = this.#color.a * strength > 0 ? this.#filterOver(under, strength) : null;
    if (isOneWay) colors.lasting = filter;
    colors.write(paint, filter ?? under, this._play);
  }

  override reset(): void {
    super.reset();
    if (!this.#colored || this._isReplaying) return;
    const paint = paintIn(this.#colored);
    const colors = PaintColors.of(this.#colored);
    colors.read(paint);
    if (colors.writer !== this._play) return;
    if (!this._play.undoneBy) colors.lasting = null;
    colors.write(paint, colors.lasting ?? colors.own, this._play);
  }

  /** @internal */
  override _begin(): void {
    const { target } = this;
    if (!(target instanceof Paint)) this.#paint = unsharePaint(this._targetWith('paint'), this.#paint);
    this.#colored = target;
    if (this._play.undoneBy) return;
    const colors = PaintColors.of(target);
    colors.read(paintIn(target));
    // Fading out the very colour that is there is meant to end it. Any other flash leaves what it found.
    if (this.#from > this.#to && this.#isOwnColor(colors.own?.color)) colors.own = null;
    if (this.#to > 0 || this.#isOwnColor(colors.lastColor)) colors.turn++;
    colors.lastColor = this.#color;
    this.#turn = colors.turn;
  }

  /** The filter that was there fades out as this one fades in, and is gone at the greatest strength. */
  #filterOver(under: ColorFilter | null, strength: number): ColorFilter {
    const color = this.#color;
    const alpha = color.a * strength;
    const rest = under ? under.color.a * (1 - strength / Math.max(this.#from, this.#to)) : 0;
    if (!(under && rest > 0)) return ColorFilter.overlay(color.withAlpha(alpha));
    return ColorFilter.overlay(color.lerp(under.color, rest / (alpha + rest)).withAlpha(alpha + rest));
  }

  #isOwnColor(other: Color | null | undefined): boolean {
    const { r, g, b } = this.#color;
    return other?.r === r && other.g === g && other.b === b;
  }
}

function paintIn(target: ColorTarget): Paint {
  return target instanceof Paint ? target : target.paint;
}
