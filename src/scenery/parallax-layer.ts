import type { Canvas } from '../draw/canvas.js';
import { GameImage } from '../draw/images/game-image.js';
import type { Paint } from '../draw/paint/paint.js';
import { VisibleBox } from '../draw/visible-box.js';
import { Anchor } from '../math/anchor.js';
import { checkChoice, checkInstance, checkPositive } from '../math/checks.js';
import { checkPoint, type Point, Vector2 } from '../math/vector2.js';
import { Sprite } from '../sprites/sprite.js';
import { SpriteAnimation } from '../sprites/sprite-animation.js';
import { SpriteAnimationTicker } from '../sprites/sprite-animation-ticker.js';

const MAX_TILES = 250_000;

/** Which side of the component a layer's picture is scaled to match. */
export type LayerFill = 'height' | 'width' | 'none';
/** The axes along which a layer repeats, and so scrolls. */
export type ImageRepeat = 'repeatX' | 'repeatY' | 'repeat' | 'noRepeat';

/** How a layer lies in its component. */
export interface ParallaxLayout {
  /** Default `height`. */
  fill?: LayerFill;
  /** Default `repeatX`. */
  repeat?: ImageRepeat;
  /** The point that the picture and the component share before any scrolling. Default bottom left. */
  alignment?: Anchor;
}

/** The settings of a {@link ParallaxLayer}. */
export interface ParallaxLayerOptions extends ParallaxLayout {
  image: GameImage | Sprite | SpriteAnimation;
  /** Its share of the component's scrolling: small for far things. Default (1, 1). */
  velocityMultiplier?: Point;
  /** Enlarges the picture after `fill`. Default 1. */
  scale?: number;
  /** Default: the component's. */
  paint?: Paint;
}

/** One repeating picture of a `ParallaxComponent`. */
export class ParallaxLayer {
  /** Change it in place. */
  readonly velocityMultiplier: Vector2;
  /** How far it has scrolled, in the component's units. Change it in place. */
  readonly offset = new Vector2();
  readonly fill: LayerFill;
  readonly repeat: ImageRepeat;
  readonly alignment: Anchor;
  readonly scale: number;
  paint: Paint | undefined;
  readonly #picture: Sprite | SpriteAnimationTicker;
  readonly #visible = new VisibleBox();

  constructor(options: ParallaxLayerOptions) {
    const { image, velocityMultiplier = { x: 1, y: 1 } } = options;
    if (image instanceof SpriteAnimation) this.#picture = new SpriteAnimationTicker(image);
    else if (image instanceof Sprite) this.#picture = image;
    else
      this.#picture = new Sprite(checkInstance('A layer’s image', image, GameImage, 'an image, sprite or animation'));
    this.velocityMultiplier = Vector2.from(checkPoint('velocityMultiplier', velocityMultiplier));
    this.fill = checkChoice('fill', options.fill ?? 'height', ['height', 'width', 'none']);
    this.repeat = checkChoice('repeat', options.repeat ?? 'repeatX', ['repeatX', 'repeatY', 'repeat', 'noRepeat']);
    this.alignment = checkInstance('alignment', options.alignment ?? Anchor.bottomLeft, Anchor, 'an Anchor');
    this.scale = checkPositive('scale', options.scale ?? 1);
    this.paint = options.paint;
  }

  /** @internal */
  advance(velocity: Point, dt: number): void {
    this.offset.x += velocity.x * this.velocityMultiplier.x * dt;
    this.offset.y += velocity.y * this.velocityMultiplier.y * dt;
    if (!(this.#picture instanceof Sprite)) this.#picture.update(dt);
  }

  /** @internal Covers what the clip leaves of a box of `size`, scrolled further by its share of `shift`. */
  render(canvas: Canvas, size: Point, shift: Point, paint: Paint): void {
    const { fill, repeat, alignment, offset, velocityMultiplier } = this;
    const visible = this.#visible;
    const picture = this.#picture;
    const sprite = picture instanceof Sprite ? picture : picture.animation.frames[picture.currentIndex].sprite;
    const fit = fill === 'none' ? 1 : fill === 'height' ? size.y / sprite.size.y : size.x / sprite.size.x;
    const width = sprite.size.x * fit * this.scale;
    const height = sprite.size.y * fit * this.scale;
    if (!visible.read(canvas)) return;
    let left = alignment.x * (size.x - width);
    let top = alignment.y * (size.y - height);
    let columns = 1;
    let rows = 1;
    if (repeat === 'repeat' || repeat === 'repeatX') {
      left -= offset.x + shift.x * velocityMultiplier.x;
      left += Math.floor((visible.left - left) / width) * width;
      columns = Math.ceil((visible.right - left) / width);
    }
    if (repeat === 'repeat' || repeat === 'repeatY') {
      top -= offset.y + shift.y * velocityMultiplier.y;
      top += Math.floor((visible.top - top) / height) * height;
      rows = Math.ceil((visible.bottom - top) / height);
    }
    if (columns * rows > MAX_TILES) {
      throw new RangeError(
        `A parallax layer needs ${columns * rows} tiles; the limit is ${MAX_TILES}. Enlarge its image.`,
      );
    }
    for (let i = 0; i < columns * rows; i++) {
      canvas.drawRegion(
        sprite.region,
        left + (i % columns) * width,
        top + Math.floor(i / columns) * height,
        width,
        height,
        this.paint ?? paint,
      );
    }
  }
}
