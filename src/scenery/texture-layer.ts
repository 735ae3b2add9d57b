import type { GameRoot } from '../components/game-root.js';
import { PaintedComponent, type PaintedComponentOptions } from '../components/painted-component.js';
import type { ComponentTree } from '../components/tree/component-tree.js';
import { DEBUG, DRAWS_CHILDREN, type TreeNode } from '../components/tree/tree-node.js';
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
  #drawnDebug = 0;
  #frame = -1;
  #uses = 0;
  #stopListening: (() => void)[] = [];

  constructor(options: TextureLayerOptions = {}) {
    super(options);
    this._node.flags |= DRAWS_CHILDREN;
    this.isCached = options.isCached ?? false;
    if (this.isCached && !options.size) refuse('The size of a cached TextureLayer', 'given', options.size);
  }

  /** Draws the children again at the next frame. Call it after changing a child of a cached layer. */
  invalidate(): void {
    for (let i = 0; i < this.#pictures.length; i++) this.#pictures[i].isKept = false;
  }

  /** @internal */
  override _mount(): void {
    const { onMounted, onUnmounted } = this._node.tree as ComponentTree;
    this.#stopListening = [onMounted, onUnmounted].map((signal) => signal.listen(this.#noticeChange));
  }

  /** @internal */
  override _unmount(): void {
    for (const stop of this.#stopListening) stop();
    this.#keepPictures(0);
  }

  /** @internal */
  override _renderChildren(canvas: Canvas): void {
    const { size, flags } = this._node;
    const { atlas, batcher } = canvas.writer;
    if (batcher.usedSlots) throw new Error('A TextureLayer cannot be inside a StaticLayer. Put it around that layer.');
    if (this.#frame !== atlas.frame) {
      this.#keepPictures(this.#uses);
      this.#frame = atlas.frame;
      this.#uses = 0;
    }
    if (!this.isCached || !this.#drawnSize.equals(size) || this.#drawnDebug !== (flags & DEBUG)) this.invalidate();
    this.#drawnSize.setFrom(size);
    this.#drawnDebug = flags & DEBUG;
    this.#pictures[this.#uses] ??= new LayerPicture(this.#drawChildren);
    const picture = this.#pictures[this.#uses++];
    if (size.x > 0 && size.y > 0) picture.showBox(canvas, size, this.paint);
    else picture.showView(canvas, this.paint);
  }

  readonly #drawChildren = (canvas: Canvas): void => renderChildren(this._node, canvas);

  readonly #noticeChange = ({ parent }: TreeNode): void => {
    if (!this.isCached) return;
    while (parent && parent !== this._node) parent = parent.parent;
    if (parent) this.invalidate();
  };

  #keepPictures(count: number): void {
    while (this.#pictures.length > count) this.#pictures.pop()?.dispose();
  }
}
