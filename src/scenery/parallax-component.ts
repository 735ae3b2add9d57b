import type { Images } from '../assets/images.js';
import type { CameraComponent } from '../camera/camera-component.js';
import type { GameRoot } from '../components/game-root.js';
import { PaintedComponent, type PaintedComponentOptions } from '../components/painted-component.js';
import { nodeOf, paintOf, setRole, sizeOf } from '../components/tree/node-access.js';
import { TICKS } from '../components/tree/tree-node.js';
import type { Canvas } from '../draw/canvas.js';
import { refuse } from '../math/checks.js';
import { Rect } from '../math/rect.js';
import { checkPoint, type Point, Vector2 } from '../math/vector2.js';
import { ParallaxLayer, type ParallaxLayerOptions, type ParallaxLayout } from './parallax-layer.js';
import { CameraScroll } from './parallax-scroll.js';

/** The settings of a {@link ParallaxComponent}. `fill`, `repeat` and `alignment` are defaults for its layers. */
export interface ParallaxComponentOptions extends PaintedComponentOptions, ParallaxLayout {
  /** Back to front: pictures, a layer's settings, or ready layers. */
  layers?: readonly (ParallaxLayerOptions['image'] | ParallaxLayerOptions | ParallaxLayer)[];
  /** How fast the viewer travels, in units a second; the layers move the other way. Default (0, 0). */
  baseVelocity?: Point;
  /** The first layer's `velocityMultiplier`, and the factor from each layer's to the next. Default (1, 1). */
  velocityMultiplierDelta?: Point;
  /** Also scrolls as this camera moves: a layer with a multiplier of 1 keeps pace with the world. A zoom does not scroll it. */
  camera?: CameraComponent;
}

/**
 * Repeating pictures that scroll at different speeds. Add it to `camera.backdrop`. Until it is given a size, it
 * has that of its parent, the viewport or the game.
 */
export class ParallaxComponent<G extends GameRoot = GameRoot> extends PaintedComponent<G> {
  /** Back to front. Add and remove freely. */
  readonly layers: ParallaxLayer[];
  /** See {@link ParallaxComponentOptions.camera}. */
  camera: CameraComponent | undefined;
  readonly #baseVelocity = new Vector2();
  readonly #scroll = new CameraScroll();
  /** The size that it last chose for itself; null once it has been given another. */
  #fitted: Vector2 | null;
  #box = Rect.fromLTWH(0, 0, 0, 0);

  constructor(options: ParallaxComponentOptions = {}) {
    super(options);
    const { layers = [], fill, repeat, alignment, velocityMultiplierDelta = { x: 1, y: 1 } } = options;
    const delta = checkPoint('velocityMultiplierDelta', velocityMultiplierDelta);
    setRole(this, TICKS);
    this.layers = layers.map((layer, i) => {
      if (layer instanceof ParallaxLayer) return layer;
      const own = (layer?.constructor === Object ? layer : { image: layer }) as ParallaxLayerOptions;
      const velocityMultiplier = { x: delta.x ** (i + 1), y: delta.y ** (i + 1) };
      return new ParallaxLayer({ fill, repeat, alignment, velocityMultiplier, ...own });
    });
    if (options.baseVelocity) this.baseVelocity = options.baseVelocity;
    this.camera = options.camera;
    this.#fitted = options.size ? null : new Vector2();
  }

  /** Loads one image for each layer, back to front, through `images`: usually `game.images`. */
  static async load(
    paths: readonly string[],
    options: Omit<ParallaxComponentOptions, 'layers'> & { images: Images },
  ): Promise<ParallaxComponent> {
    if (!options?.images) refuse('images', 'an Images, such as game.images', options?.images);
    return new ParallaxComponent({ ...options, layers: await options.images.loadAll(paths) });
  }

  /** Change it in place, or assign a point to copy. */
  get baseVelocity(): Vector2 {
    return this.#baseVelocity;
  }
  set baseVelocity(value: Point) {
    this.#baseVelocity.setFrom(checkPoint('baseVelocity', value));
  }

  override render(canvas: Canvas): void {
    const size = sizeOf(this);
    if (!(size.x > 0 && size.y > 0)) return;
    if (this.#box.right !== size.x || this.#box.bottom !== size.y) this.#box = Rect.fromLTWH(0, 0, size.x, size.y);
    const shift = this.#scroll.read(this.camera);
    this.#renderCopy(canvas, shift, 0, 0);
    // A filter draws a margin around the view. Left clear, it would fade the picture's edges as it is blurred in.
    const { left, top, right, bottom } = canvas.view.clip;
    const { a, d } = canvas.view;
    if (!this.#fillsViewport || (right - left < a * size.x + 2 && bottom - top < d * size.y + 2)) return;
    for (let i = 0; i < 9; i++) if (i !== 4) this.#renderCopy(canvas, shift, (i % 3) - 1, Math.floor(i / 3) - 1);
  }

  get #fillsViewport(): boolean {
    const { parent, position, scale, angle, anchor } = nodeOf(this);
    const isBackdrop = !!parent && (parent.parent?.owner as Partial<CameraComponent>)?.backdrop === parent.owner;
    const isInPlace = position.x === 0 && position.y === 0 && anchor.x === 0 && anchor.y === 0 && angle === 0;
    return isBackdrop && !!this.#fitted && isInPlace && scale.x === 1 && scale.y === 1;
  }

  /** Draws the layers in its box, or mirrored in a neighbouring one. */
  #renderCopy(canvas: Canvas, shift: Point, column: number, row: number): void {
    const size = sizeOf(this);
    const { layers } = this;
    canvas.save();
    canvas.translate(column > 0 ? 2 * size.x : 0, row > 0 ? 2 * size.y : 0);
    canvas.scale(column ? -1 : 1, row ? -1 : 1);
    canvas.clipRect(this.#box);
    for (let i = 0; i < layers.length; i++) layers[i].render(canvas, size, shift, paintOf(this) ?? canvas.plainPaint);
    canvas.restore();
  }

  /** @internal */
  override _tick(dt: number): void {
    this._layOut();
    for (let i = 0; i < this.layers.length; i++) this.layers[i].advance(this.#baseVelocity, dt);
  }

  /** @internal */
  override _layOut(): void {
    if (!this.#fitted?.equals(sizeOf(this))) this.#fitted = null;
    for (let at = nodeOf(this).parent; at && this.#fitted; at = at.parent) {
      const { viewport } = at.owner as Partial<CameraComponent>;
      const room = at.owner._innerSize ?? viewport?.virtualSize;
      if (!room || !(room.x > 0 && room.y > 0)) continue;
      this.#fitted.setFrom(this.size.setFrom(room));
      return;
    }
  }
}
