import type { GameRoot } from '../components/game-root.js';
import { PaintedComponent, type PaintedComponentOptions } from '../components/painted-component.js';
import { nodeOf, setRole, sizeOf, watchDescendants } from '../components/tree/node-access.js';
import { DRAWS_CHILDREN } from '../components/tree/tree-node.js';
import { renderChildren } from '../components/walks/render-walk.js';
import type { Canvas } from '../draw/canvas.js';
import { refuse } from '../math/checks.js';
import { Vector2 } from '../math/vector2.js';
import { LayerPicture } from './layer-picture.js';

/** The settings of a {@link TextureLayer}. */
export interface TextureLayerOptions extends PaintedComponentOptions {
  /** Keeps the picture between frames. It needs a `size`. Default false. */
  isCached?: boolean;
}

/**
 * Draws its children into a texture, at the screen's resolution, and then that with its paint. So opacity, a tint
 * or a shader applies to them as one picture. With a size it captures that box; with none, the whole view.
 */
export class TextureLayer<G extends GameRoot = GameRoot> extends PaintedComponent<G> {
  /**
   * While true, the children still update, but are drawn again only after {@link invalidate}, an added or removed
   * descendant, a change of size or zoom, or a lost context.
   */
  isCached: boolean;
  /** One for each time that it is drawn in a frame: usually one for each camera. */
  readonly #pictures: LayerPicture[] = [];
  readonly #drawnSize = new Vector2();
  #drawnDebug = false;
  #frame = -1;
  #uses = 0;
  #stopListening: (() => void) | undefined;

  constructor(options: TextureLayerOptions = {}) {
    super(options);
    setRole(this, DRAWS_CHILDREN);
    this.isCached = options.isCached ?? false;
    if (this.isCached && !options.size) refuse('The size of a cached TextureLayer', 'given', options.size);
  }

  /** Draws the children again at the next frame. Call it after changing a child of a cached layer. */
  invalidate(): void {
    for (let i = 0; i < this.#pictures.length; i++) this.#pictures[i].isKept = false;
  }

  /** @internal */
  override _mount(): void {
    this.#stopListening = watchDescendants(
      this,
      () => this.isCached,
      () => this.invalidate(),
    );
  }

  /** @internal */
  override _unmount(): void {
    this.#stopListening?.();
    this.#keepPictures(0);
  }

  /** @internal */
  override _renderChildren(canvas: Canvas): void {
    const size = sizeOf(this);
    if (canvas.isRecording) throw new Error('A TextureLayer cannot be inside a StaticLayer. Put it around that layer.');
    if (this.#frame !== canvas.frameNumber) {
      this.#keepPictures(this.#uses);
      this.#frame = canvas.frameNumber;
      this.#uses = 0;
    }
    if (!this.isCached || !this.#drawnSize.equals(size) || this.#drawnDebug !== this.debugMode) this.invalidate();
    this.#drawnSize.setFrom(size);
    this.#drawnDebug = this.debugMode;
    this.#pictures[this.#uses] ??= new LayerPicture(this.#drawChildren);
    const picture = this.#pictures[this.#uses++];
    if (size.x > 0 && size.y > 0) picture.showBox(canvas, size, this.paint);
    else picture.showView(canvas, this.paint);
    if (!this.isCached) picture.release();
  }

  readonly #drawChildren = (canvas: Canvas): void => renderChildren(nodeOf(this), canvas);

  #keepPictures(count: number): void {
    while (this.#pictures.length > count) this.#pictures.pop()?.release();
  }
}
