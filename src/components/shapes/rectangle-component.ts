import type { Canvas } from '../../draw/canvas.js';
import { checkNonNegative } from '../../math/checks.js';
import type { GameRoot } from '../game-root.js';
import { PaintedComponent, type PaintedComponentOptions } from '../painted-component.js';

/** The settings of a {@link RectangleComponent}. */
export interface RectangleComponentOptions extends PaintedComponentOptions {
  /** Default 0. */
  cornerRadius?: number;
}

/** Fills or outlines its own box. White, unless given a paint. */
export class RectangleComponent<G extends GameRoot = GameRoot> extends PaintedComponent<G> {
  cornerRadius: number;

  constructor(options: RectangleComponentOptions = {}) {
    super(options);
    this.cornerRadius = checkNonNegative('cornerRadius', options.cornerRadius ?? 0);
  }

  override render(canvas: Canvas): void {
    const { size, paint } = this._node;
    canvas.drawBox(0, 0, size.x, size.y, this.cornerRadius, paint ?? canvas.plainPaint);
  }
}
