import { Paint } from '../draw/paint/paint.js';
import { checkInstance } from '../math/checks.js';
import { checkSprite, Sprite } from '../sprites/sprite.js';
import { Component } from './component.js';

/** A sprite, alone or with a paint. The paint is kept, not copied, so many entities can share one. */
export type SpriteInit = Sprite | { sprite: Sprite | null; paint?: Paint };

/** The sprite that a `SpriteSystem` stretches over the entity's size. */
export class SpriteComponent extends Component<SpriteInit> {
  /** With none, nothing is drawn. */
  sprite: Sprite | null = null;
  paint: Paint | null = null;

  override init(data?: SpriteInit): void {
    const isPair = !(data instanceof Sprite) && 'sprite' in Object(data);
    const { sprite, paint } = isPair ? (data as Exclude<SpriteInit, Sprite>) : { sprite: data as Sprite, paint: null };
    this.sprite = sprite ? checkSprite(sprite) : null;
    this.paint = paint ? checkInstance('paint', paint, Paint, 'a Paint') : null;
  }

  override reset(): void {
    this.sprite = this.paint = null;
  }
}
