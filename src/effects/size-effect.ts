import { Component } from '../components/component.js';
import { checkNonNegative } from '../math/checks.js';
import { type Point, Vector2 } from '../math/vector2.js';
import { amountOf, type ByOrTo, modeOf } from './by-or-to.js';
import { Effect, type EffectOptions, type EffectSettings } from './effect.js';
import type { EffectControllerLike } from './effect-controller.js';
import type { Channel } from './properties/channel.js';
import { finitePoint } from './properties/finite-point.js';

/** What can be resized: a position component. */
export interface SizeTarget {
  size: Vector2;
}

/** Resizes its target, never below zero. Unlike a scale, it leaves the children as they are. */
export class SizeEffect extends Effect<SizeTarget> {
  readonly #x: Channel;
  readonly #y: Channel;
  readonly #next = new Vector2();

  constructor(options: EffectOptions<SizeTarget> & ByOrTo<Point>) {
    super(options);
    const { x, y } = finitePoint('size', amountOf(options));
    const mode = modeOf(options);
    if (mode === 'to') checkNonNegative('Each side of the size', Math.min(x, y));
    this.#x = this._channel('width', mode, x);
    this.#y = this._channel('height', mode, y);
  }

  /** Adds to the size. */
  static by(offset: Point, controller: EffectControllerLike, settings?: EffectSettings<SizeTarget>): SizeEffect {
    return new SizeEffect({ ...settings, controller, by: offset });
  }

  static to(size: Point, controller: EffectControllerLike, settings?: EffectSettings<SizeTarget>): SizeEffect {
    return new SizeEffect({ ...settings, controller, to: size });
  }

  override measure(): number {
    return Math.hypot(this.#x.span, this.#y.span);
  }

  override apply(progress: number): void {
    const { target } = this;
    const { size } = target;
    const next = this.#next;
    next.x = this.#x.stepWithin(size.x, progress, 0, Infinity);
    next.y = this.#y.stepWithin(size.y, progress, 0, Infinity);
    // Assigning tells each child, with a new vector, so it is done only where a child may care.
    if (target instanceof Component && !target.children.every(isEffect)) target.size = next;
    else size.setFrom(next);
  }

  /** @internal */
  override _applyProgress(): void {
    this.apply(this._playhead.progress);
  }

  /** @internal */
  override _begin(): void {
    const { x, y } = this._targetWith('size').size;
    this.#x.begin(this.target, x);
    this.#y.begin(this.target, y);
  }
}

function isEffect(component: Component): boolean {
  return component instanceof Effect;
}
