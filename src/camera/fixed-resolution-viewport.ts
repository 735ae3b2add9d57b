import type { ComponentOptions } from '../components/component.js';
import { checkPositive } from '../math/checks.js';
import { Vector2 } from '../math/vector2.js';
import { FixedAspectRatioViewport } from './fixed-aspect-ratio-viewport.js';

/** Shows the same `width` × `height` units on any canvas, scaled to fit and centred. The HUD scales too. */
export class FixedResolutionViewport extends FixedAspectRatioViewport {
  readonly #resolution: Vector2;

  constructor(options: ComponentOptions & { width: number; height: number }) {
    const { width, height } = options;
    super({ ...options, aspectRatio: checkPositive('width', width) / checkPositive('height', height) });
    this.#resolution = new Vector2(width, height);
  }

  override get virtualSize(): Vector2 {
    return this.#resolution;
  }

  override get scale(): number {
    return Math.min(this.size.x / this.#resolution.x, this.size.y / this.#resolution.y);
  }
}
