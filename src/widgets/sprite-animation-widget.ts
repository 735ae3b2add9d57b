import { checkInstance } from '../math/checks.js';
import { SpriteAnimation } from '../sprites/sprite-animation.js';
import type { SpriteAnimationTicker } from '../sprites/sprite-animation-ticker.js';
import { SpriteView, type SpriteViewOptions } from './sprite-view.js';

/** The settings of a {@link SpriteAnimationWidget}. */
export interface SpriteAnimationWidgetOptions extends SpriteViewOptions {
  animation: SpriteAnimation;
  /** Default true. */
  playing?: boolean;
  /** Called when an animation that does not loop ends. */
  onComplete?: () => void;
}

/** The longest tick in seconds, so that time in a hidden tab does not count. */
const MAX_DT = 0.1;

/** An animation as a DOM element. It needs no game and no WebGL context, and runs only while it is displayed. */
export class SpriteAnimationWidget {
  /** Style it as you would an image: it redraws itself when its size changes. */
  readonly element: HTMLCanvasElement;
  readonly #view: SpriteView;
  readonly #onComplete: (() => void) | undefined;
  #animation: SpriteAnimation;
  #ticker!: SpriteAnimationTicker;
  #playing: boolean;
  #request = 0;
  #previous = -1;

  constructor(options: SpriteAnimationWidgetOptions) {
    this.#animation = checkAnimation(options?.animation);
    this.#playing = options.playing ?? true;
    this.#onComplete = options.onComplete;
    this.#view = new SpriteView(options, () => this.#sync());
    this.element = this.#view.element;
    this.restart();
  }

  /** Setting another starts it from its first frame. */
  get animation(): SpriteAnimation {
    return this.#animation;
  }
  set animation(value: SpriteAnimation) {
    if (value === this.#animation) return;
    this.#animation = checkAnimation(value);
    this.restart();
  }

  /** Where it is in the animation. */
  get animationTicker(): SpriteAnimationTicker {
    return this.#ticker;
  }

  /** If false, it holds its frame. */
  get playing(): boolean {
    return this.#playing;
  }
  set playing(value: boolean) {
    this.#playing = !!value;
    this.#sync();
  }

  /** Goes back to the first frame, even after the end. */
  restart(): void {
    if (this.#ticker?.animation === this.#animation) this.#ticker.reset();
    else this.#ticker = Object.assign(this.#animation.createTicker(), { onComplete: this.#onComplete ?? null });
    this.#view.show(this.#ticker.getSprite());
    this.#sync();
  }

  /** Advances by exactly `dt` seconds and draws, whether or not it is playing. */
  step(dt: number): void {
    this.#ticker._play(dt, this);
    this.#view.show(this.#ticker.getSprite());
    this.#sync();
  }

  /** Stops it and takes it off the page. The animation's images are left alone. */
  dispose(): void {
    this.#view.dispose();
    this.#sync();
  }

  #sync(): void {
    if (this.#playing && this.#view.isLaidOut && !this.#ticker.done()) {
      this.#request ||= requestAnimationFrame(this.#frame);
    } else {
      cancelAnimationFrame(this.#request);
      this.#request = 0;
      this.#previous = -1;
    }
  }

  readonly #frame = (now: number): void => {
    const dt = this.#previous < 0 ? 0 : Math.min(MAX_DT, Math.max(0, now - this.#previous) / 1000);
    this.#previous = now;
    this.#request = 0;
    this.step(dt);
  };
}

function checkAnimation(animation: SpriteAnimation): SpriteAnimation {
  return checkInstance('animation', animation, SpriteAnimation, 'a SpriteAnimation');
}
