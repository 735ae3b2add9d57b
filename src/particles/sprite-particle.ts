import type { Canvas } from '../draw/canvas.js';
import type { GameImage } from '../draw/images/game-image.js';
import type { Paint } from '../draw/paint/paint.js';
import { Anchor } from '../math/anchor.js';
import { checkPoint, type Point, Vector2 } from '../math/vector2.js';
import { checkSprite, Sprite, type SpriteRenderOptions } from '../sprites/sprite.js';
import { Particle, type ParticleOptions } from './particle.js';

/** The settings of the particles that show a picture. */
export interface PictureParticleOptions extends ParticleOptions {
  /** Default (0, 0). */
  position?: Point;
  /** Default: the picture's own. */
  size?: Point;
  /** Default centre. */
  anchor?: Anchor;
  overridePaint?: Paint;
}

/** A sprite. */
export class SpriteParticle extends Particle {
  sprite: Sprite;
  readonly #placing: SpriteRenderOptions;

  constructor(options: PictureParticleOptions & { sprite: Sprite }) {
    super(options);
    this.sprite = checkSprite(options?.sprite);
    const { position, size, anchor = Anchor.center, overridePaint } = options;
    this.#placing = {
      position: position && Vector2.from(checkPoint('position', position)),
      size: size && Vector2.from(checkPoint('size', size)),
      anchor,
      overridePaint,
    };
  }

  override render(canvas: Canvas): void {
    this.sprite.render(canvas, this.#placing);
  }
}

/** A whole image. */
export class ImageParticle extends SpriteParticle {
  constructor(options: PictureParticleOptions & { image: GameImage }) {
    super({ ...options, sprite: new Sprite(options?.image) });
  }
}
