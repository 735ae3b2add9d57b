import type { ComponentOptions } from '../components/component.js';
import { checkPositive } from '../math/checks.js';
import type { Vector2 } from '../math/vector2.js';
import { Viewport } from './viewport.js';

/** The largest rectangle of one shape that fits the canvas, centred. */
export class FixedAspectRatioViewport extends Viewport {
  /** Width over height. */
  readonly aspectRatio: number;

  constructor(options: ComponentOptions & { aspectRatio: number }) {
    super(options);
    this.aspectRatio = checkPositive('aspectRatio', options.aspectRatio);
  }

  /** @internal */
  override _layOut(canvas: Vector2): void {
    const width = Math.min(canvas.x, canvas.y * this.aspectRatio);
    const height = Math.min(canvas.y, canvas.x / this.aspectRatio);
    const { x, y } = this.anchor;
    this.position.setValues((canvas.x - width) / 2 + x * width, (canvas.y - height) / 2 + y * height);
    this.size = { x: width, y: height };
  }
}
