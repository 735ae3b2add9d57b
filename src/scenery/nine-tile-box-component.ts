import type { GameRoot } from '../components/game-root.js';
import { PaintedComponent, type PaintedComponentOptions } from '../components/painted-component.js';
import { paintOf, sizeOf } from '../components/tree/node-access.js';
import type { Canvas } from '../draw/canvas.js';
import { Anchor } from '../math/anchor.js';
import { checkInstance } from '../math/checks.js';
import { NineTileBox, type NineTileBoxOptions } from './nine-tile-box.js';

/** The settings of a {@link NineTileBoxComponent}: a ready box, or those of a new one. */
export interface NineTileBoxComponentOptions extends PaintedComponentOptions, Partial<NineTileBoxOptions> {
  nineTileBox?: NineTileBox;
}

/** A panel, button or speech bubble of any size, from one small sprite. The default size is the sprite's. */
export class NineTileBoxComponent<G extends GameRoot = GameRoot> extends PaintedComponent<G> {
  #box: NineTileBox | null = null;

  constructor(options: NineTileBoxComponentOptions = {}) {
    super(options);
    const { nineTileBox, sprite } = options;
    this.nineTileBox = nineTileBox ?? (sprite ? new NineTileBox({ ...options, sprite }) : null);
  }

  /** With none, it draws nothing. */
  get nineTileBox(): NineTileBox | null {
    return this.#box;
  }
  set nineTileBox(value: NineTileBox | null) {
    this.#box = value === null ? null : checkInstance('nineTileBox', value, NineTileBox, 'a NineTileBox');
    if (value && this.size.isZero()) this.size = value.sprite.size;
  }

  override render(canvas: Canvas): void {
    this.#box?.draw(canvas, Anchor.topLeft, sizeOf(this), paintOf(this));
  }
}
