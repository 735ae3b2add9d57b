import type { GameRoot } from '../components/game-root.js';
import { SpriteComponent } from '../components/sprites/sprite-component.js';
import type { Paint } from '../draw/paint/paint.js';
import { checkInstance } from '../math/checks.js';
import { Sprite } from '../sprites/sprite.js';
import { ButtonComponent, type ButtonComponentOptions } from './button-component.js';

/** The settings of a {@link SpriteButtonComponent}. */
export interface SpriteButtonComponentOptions extends Omit<ButtonComponentOptions, 'button' | 'buttonDown'> {
  /** Stretched over the button, whose size is this sprite's unless one is given. */
  button: Sprite;
  /** Shown while it is held. Default: `button`. */
  buttonDown?: Sprite;
  paint?: Paint;
}

/** A {@link ButtonComponent} that looks like one sprite at rest and another while held. */
export class SpriteButtonComponent<G extends GameRoot = GameRoot> extends ButtonComponent<G> {
  constructor(options: SpriteButtonComponentOptions) {
    const { button, buttonDown, paint } = options;
    const size = options.size ?? checkInstance('button', button, Sprite, 'a Sprite').size;
    const look = (sprite: Sprite) => {
      const component = new SpriteComponent({ sprite, size, paint });
      component.onParentResize = (outer) => component.size.setFrom(outer);
      return component;
    };
    super({ ...options, size, button: look(button), buttonDown: buttonDown && look(buttonDown) });
  }
}
