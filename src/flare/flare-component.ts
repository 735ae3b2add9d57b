import type { GameRoot } from '../components/game-root.js';
import { PaintedComponent, type PaintedComponentOptions } from '../components/painted-component.js';
import { paintOf, setRole } from '../components/tree/node-access.js';
import { TICKS } from '../components/tree/tree-node.js';
import type { Canvas } from '../draw/canvas.js';
import { checkInstance } from '../math/checks.js';
import type { Vector2 } from '../math/vector2.js';
import { FlareAnimation, type FlareAnimationOptions, type FlarePlayOptions } from './flare-animation.js';

/** The settings of a {@link FlareComponent}: a `file` to make an animation of its own from, or an `animation`. */
export interface FlareComponentOptions extends PaintedComponentOptions, Partial<FlareAnimationOptions> {
  /** May be set later, as in `onLoad`. */
  animation?: FlareAnimation | null;
  /** Removes the component when an animation that does not loop ends. Default false. */
  removeOnFinish?: boolean;
}

/** Plays a Flare animation in its box. It advances by itself, so an `update` of yours needs no `super` call. */
export class FlareComponent<G extends GameRoot = GameRoot> extends PaintedComponent<G> {
  removeOnFinish: boolean;
  #animation: FlareAnimation | null = null;

  constructor(options: FlareComponentOptions = {}) {
    super(options);
    const { file, animation, animationName, loop, fit, alignment, clip } = options;
    setRole(this, TICKS);
    this.removeOnFinish = options.removeOnFinish ?? false;
    this.animation = animation ?? (file ? new FlareAnimation({ file, artboard: options.artboard }) : null);
    if (fit !== undefined) this.#required.fit = fit;
    if (alignment !== undefined) this.#required.alignment = alignment;
    if (clip !== undefined) this.#required.clip = clip;
    if (animationName !== undefined) this.updateAnimation(animationName, { loop });
  }

  /**
   * What it shows, in place of that animation's own box. A component with no size takes the animation's.
   * Components that are given the same animation play in step.
   */
  get animation(): FlareAnimation | null {
    return this.#animation;
  }
  set animation(value: FlareAnimation | null) {
    if (value === this.#animation) return;
    if (value) checkInstance('animation', value, FlareAnimation, 'a FlareAnimation');
    this._unmount();
    this.#animation = value;
    if (value && this.width === 0 && this.height === 0) this.size = { x: value.width, y: value.height };
  }

  /** See {@link FlareAnimation.updateAnimation}. */
  updateAnimation(name: string | null, options?: FlarePlayOptions): void {
    this.#required.updateAnimation(name, options);
  }

  /** Where the first node, bone or shape called `name` is now, in the component's own coordinates. */
  positionOfNode(name: string): Vector2 {
    const animation = this.#fitted(this.#required);
    return animation.positionOf(name).sub(animation);
  }

  override render(canvas: Canvas): void {
    if (this.#animation) this.#fitted(this.#animation)._draw(canvas, paintOf(this));
  }

  /** @internal */
  override _tick(dt: number): void {
    const animation = this.#animation;
    if (!animation) return;
    animation._driver ??= this;
    if (animation._driver === this) animation.update(dt);
    if (this.removeOnFinish && this.#animation?.isFinished) this.removeFromParent();
  }

  /** @internal */
  override _unmount(): void {
    const animation = this.#animation;
    if (!animation || (animation._driver ?? this) !== this) return;
    animation._driver = null;
    animation.dispose();
  }

  get #required(): FlareAnimation {
    if (this.#animation) return this.#animation;
    throw new Error('This FlareComponent has nothing to play yet. Give it a file or an animation first.');
  }

  #fitted(animation: FlareAnimation): FlareAnimation {
    animation.width = this.width;
    animation.height = this.height;
    return animation;
  }
}
