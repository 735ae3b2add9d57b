import { checkSprite, type Sprite } from '../../sprites/sprite.js';
import type { GameRoot } from '../game-root.js';
import { SpriteHolder, type SpriteHolderOptions } from './sprite-holder.js';

/** The settings of a {@link SpriteComponent}. */
export interface SpriteComponentOptions extends SpriteHolderOptions {
  /** May be set later, as in `onLoad`. */
  sprite?: Sprite | null;
}

/** Shows a sprite. It takes the sprite's size unless given one. */
export class SpriteComponent<G extends GameRoot = GameRoot> extends SpriteHolder<G> {
  constructor(options: SpriteComponentOptions = {}) {
    super(options);
    if (options.sprite) this.sprite = options.sprite;
  }

  /** With none, it draws nothing. */
  get sprite(): Sprite | null {
    return this._shown;
  }
  set sprite(value: Sprite | null) {
    this._show(value ? checkSprite(value) : null);
  }
}
