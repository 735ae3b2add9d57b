import { checkAnimation } from '../components/sprites/sprite-animation-component.js';
import type { Canvas } from '../draw/canvas.js';
import type { SpriteAnimation } from '../sprites/sprite-animation.js';
import { type PictureParticleOptions, SpriteParticle } from './sprite-particle.js';

/** An animation, played once over the lifespan; or, with `alignAnimationTime: false`, at its own pace. */
export class SpriteAnimationParticle extends SpriteParticle {
  readonly animation: SpriteAnimation;
  readonly #aligned: boolean;
  readonly #duration: number;

  constructor(options: PictureParticleOptions & { animation: SpriteAnimation; alignAnimationTime?: boolean }) {
    super({ ...options, sprite: checkAnimation(options?.animation).frames[0].sprite });
    this.animation = options.animation;
    this.#aligned = options.alignAnimationTime ?? true;
    this.#duration = options.animation.duration;
  }

  override render(canvas: Canvas): void {
    const { frames, loop } = this.animation;
    let time = this.progress * (this.#aligned ? this.#duration : this.lifespan) + 1e-9;
    if (loop && !this.#aligned) time %= this.#duration;
    let index = 0;
    while (index < frames.length - 1 && time >= frames[index].stepTime) time -= frames[index++].stepTime;
    this.sprite = frames[index].sprite;
    super.render(canvas);
  }
}
