import type { ComponentOptions } from '../components/component.js';
import { checkPositive } from '../math/checks.js';
import { Vector2 } from '../math/vector2.js';
import { MaxViewport } from './max-viewport.js';

/** The settings of a {@link MinResolutionViewport}. */
export interface MinResolutionViewportOptions extends ComponentOptions {
  /** The fewest units that it shows across. */
  width: number;
  /** The fewest units that it shows from top to bottom. */
  height: number;
}

/**
 * Fills the canvas, scaled so that `width` × `height` units just fit. Where a fixed resolution would leave bars, it
 * shows more. The HUD and the backdrop scale too, and have the room of `virtualSize`.
 */
export class MinResolutionViewport extends MaxViewport {
  readonly #least: Vector2;
  readonly #virtualSize: Vector2;
  #scale = 1;

  constructor(options: MinResolutionViewportOptions) {
    super(options);
    this.#least = new Vector2(checkPositive('width', options?.width), checkPositive('height', options.height));
    this.#virtualSize = this.#least.clone();
  }

  override get virtualSize(): Vector2 {
    return this.#virtualSize;
  }

  override get scale(): number {
    return this.#scale;
  }

  /** @internal */
  override _layOut(canvasSize: Vector2): void {
    const scale = Math.min(canvasSize.x / this.#least.x, canvasSize.y / this.#least.y);
    // A canvas with no area has no shape, so the layout stays as it was.
    if (scale > 0) {
      this.#scale = scale;
      this.#virtualSize.setValues(canvasSize.x / scale, canvasSize.y / scale);
    }
    super._layOut(canvasSize);
  }
}
