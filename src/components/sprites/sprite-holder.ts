import type { Canvas } from '../../draw/canvas.js';
import type { Sprite } from '../../sprites/sprite.js';
import type { GameRoot } from '../game-root.js';
import { PaintedComponent, type PaintedComponentOptions } from '../painted-component.js';
import { defineDefault } from '../tree/overrides.js';
import { IS_SPRITE, OWNS_SIZE } from '../tree/tree-node.js';

/** The settings of every component that shows a sprite. */
export interface SpriteHolderOptions extends PaintedComponentOptions {
  /** Whether its size follows the sprite's. Default: true unless a size is given. */
  autoResize?: boolean;
}

/** The base of the sprite, animation and group components: it stretches one sprite over its size. */
export abstract class SpriteHolder<G extends GameRoot = GameRoot> extends PaintedComponent<G> {
  #shown: Sprite | null = null;
  /** The sprite whose size it last took; null before the first, and undefined when not resizing. */
  #sizedBy: Sprite | null | undefined;

  constructor(options: SpriteHolderOptions) {
    super(options);
    this._node.flags |= IS_SPRITE;
    this.autoResize = options.autoResize ?? !options.size;
  }

  /** Whether its size follows the sprite's. Changing the size yourself turns this off. */
  get autoResize(): boolean {
    const { size } = this._node;
    if (this.#sizedBy === undefined) return false;
    return size.x === (this.#sizedBy?.size.x ?? 0) && size.y === (this.#sizedBy?.size.y ?? 0);
  }
  set autoResize(value: boolean) {
    const shown = this.#shown;
    this.#sizedBy = value ? shown : undefined;
    if (!value) return;
    if (shown?.size.x !== this.width || shown.size.y !== this.height) this._node.noteMove();
    if (shown && !(this._node.flags & OWNS_SIZE)) this._node.size = shown.size;
    else if (shown || this.width || this.height) this.size.setValues(shown?.size.x ?? 0, shown?.size.y ?? 0);
  }

  override render(canvas: Canvas): void {
    const { region, size, paint } = this._node;
    if (!region) return;
    canvas.drawRegion(region, 0, 0, size.x, size.y, paint ?? canvas.plainPaint);
  }

  /** @internal */
  get _shown(): Sprite | null {
    return this.#shown;
  }

  /** @internal */
  _show(sprite: Sprite | null): void {
    if (sprite === this.#shown) return;
    const follows = this.autoResize;
    this.#shown = sprite;
    this._node.region = sprite ? sprite.region : null;
    this.autoResize = follows;
  }

  /** @internal */
  override _noteOverrides(): void {
    super._noteOverrides(SpriteHolder.prototype.render);
  }

  static {
    defineDefault(SpriteHolder.prototype, 'render', SpriteHolder.prototype.render);
  }
}
