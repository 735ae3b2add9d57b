import type { Images } from '../assets/images.js';
import type { Vector2 } from '../math/vector2.js';
import type { Sprite, SpriteOptions } from '../sprites/sprite.js';
import type { SpriteAnimation } from '../sprites/sprite-animation.js';
import type { SpriteAnimationData } from '../sprites/sprite-animation-data.js';
import type { Keyboard } from './input/input-events.js';
import type { Overlays } from './overlays.js';

/**
 * What `this.game` offers in any component. To reach the rest of your game, name its class:
 * `class Player extends SpriteComponent<MyGame>`.
 */
export interface GameRoot {
  readonly size: Vector2;
  readonly canvasSize: Vector2;
  readonly images: Images;
  readonly world: unknown;
  readonly keyboard: Keyboard;
  readonly mousePosition: Vector2 | null;
  readonly overlays: Overlays<GameRoot>;
  paused: boolean;
  loadSprite(path: string, options?: SpriteOptions): Promise<Sprite>;
  loadSpriteAnimation(path: string, data: SpriteAnimationData): Promise<SpriteAnimation>;
}
