import { checkSprite, type Sprite } from '../sprites/sprite.js';
import { SpriteView, type SpriteViewOptions } from './sprite-view.js';

/** The settings of a {@link SpriteWidget}. */
export interface SpriteWidgetOptions extends SpriteViewOptions {
  sprite: Sprite;
}

/** A sprite as a DOM element, for menus and inventories. It needs no game and no WebGL context. */
export class SpriteWidget {
  /** Style it as you would an image: it redraws itself when its size changes. */
  readonly element: HTMLCanvasElement;
  readonly #view: SpriteView;
  #sprite: Sprite;

  constructor(options: SpriteWidgetOptions) {
    this.#sprite = checkSprite(options?.sprite);
    this.#view = new SpriteView(options);
    this.element = this.#view.element;
    this.#view.show(this.#sprite);
  }

  /** Setting it redraws at once. */
  get sprite(): Sprite {
    return this.#sprite;
  }
  set sprite(value: Sprite) {
    this.#sprite = checkSprite(value);
    this.#view.show(value);
  }

  /** Takes it off the page. The sprite's image is left alone. */
  dispose(): void {
    this.#view.dispose();
  }
}
