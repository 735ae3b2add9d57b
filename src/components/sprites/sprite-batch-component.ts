import type { Canvas } from '../../draw/canvas.js';
import { checkInstance } from '../../math/checks.js';
import { SpriteBatch } from '../../sprites/sprite-batch.js';
import type { GameRoot } from '../game-root.js';
import { PaintedComponent, type PaintedComponentOptions } from '../painted-component.js';

/** The settings of a {@link SpriteBatchComponent}. */
export interface SpriteBatchComponentOptions extends PaintedComponentOptions {
  /** Default: a new, empty one. */
  batch?: SpriteBatch;
}

/** Draws a {@link SpriteBatch}, in its own coordinates. */
export class SpriteBatchComponent<G extends GameRoot = GameRoot> extends PaintedComponent<G> {
  batch: SpriteBatch;

  constructor(options: SpriteBatchComponentOptions = {}) {
    super(options);
    this.batch = checkInstance('batch', options.batch ?? new SpriteBatch(), SpriteBatch, 'a SpriteBatch');
  }

  override render(canvas: Canvas): void {
    this.batch.render(canvas, this._node.paint ?? undefined);
  }
}
