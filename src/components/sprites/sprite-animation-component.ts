import { checkInstance } from '../../math/checks.js';
import { SpriteAnimation } from '../../sprites/sprite-animation.js';
import type { SpriteAnimationTicker } from '../../sprites/sprite-animation-ticker.js';
import type { GameRoot } from '../game-root.js';
import { reportRejection } from '../tree/node-access.js';
import { TICKS } from '../tree/tree-node.js';
import { SpriteHolder, type SpriteHolderOptions } from './sprite-holder.js';

/** The settings of a {@link SpriteAnimationComponent}. */
export interface SpriteAnimationComponentOptions extends SpriteHolderOptions {
  /** May be set later, as in `onLoad`. */
  animation?: SpriteAnimation | null;
  /** Default true. */
  playing?: boolean;
  /** Removes the component when an animation that does not loop ends. Default false. */
  removeOnFinish?: boolean;
  /** Rewinds when the component is removed, ready to be added again. Default false. */
  resetOnRemove?: boolean;
}

/** Plays a sprite animation. It advances by itself, so an `update` of yours needs no `super` call. */
export class SpriteAnimationComponent<G extends GameRoot = GameRoot> extends SpriteHolder<G> {
  playing: boolean;
  removeOnFinish: boolean;
  resetOnRemove: boolean;
  #ticker: SpriteAnimationTicker | null = null;

  constructor(options: SpriteAnimationComponentOptions = {}) {
    super(options);
    this._node.flags |= TICKS;
    this.playing = options.playing ?? true;
    this.removeOnFinish = options.removeOnFinish ?? false;
    this.resetOnRemove = options.resetOnRemove ?? false;
    if (options.animation) this.animation = options.animation;
  }

  /** Another animation starts from its first frame; assigning the same one changes nothing. */
  get animation(): SpriteAnimation | null {
    return (this.#ticker?.animation as SpriteAnimation | undefined) ?? null;
  }
  set animation(value: SpriteAnimation | null) {
    if (value === this.animation) return;
    this.#ticker = value ? checkAnimation(value).createTicker() : null;
    this._show(this.#ticker?.getSprite() ?? null);
  }

  /** The playing state, with its callbacks. */
  get animationTicker(): SpriteAnimationTicker | null {
    return this.#ticker;
  }

  /** @internal */
  _watch(result: unknown): void {
    reportRejection(this, result, 'update');
  }

  /** @internal */
  override _tick(dt: number): void {
    if (this.playing) this.#ticker?._play(dt, this);
    // Read again: one of its callbacks may have changed the animation.
    const ticker = this.#ticker;
    if (!ticker) return;
    this._show(ticker.getSprite());
    if (this.removeOnFinish && ticker.done()) this.removeFromParent();
  }

  /** @internal */
  override _unmount(): void {
    if (this.resetOnRemove) this.#ticker?.reset();
  }
}

/** Returns `animation` if it is one. */
export function checkAnimation(animation: SpriteAnimation): SpriteAnimation {
  return checkInstance('animation', animation, SpriteAnimation, 'a SpriteAnimation');
}
