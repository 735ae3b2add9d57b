import type { ComponentOptions } from '../components/component.js';
import { offsetOf } from '../effects/properties/channel.js';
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
    this._moveTo((canvas.x - width) / 2, (canvas.y - height) / 2, width, height);
    this.size = { x: width, y: height };
  }

  /** @internal Places it for a box of the canvas. A shake that is under way goes on from there. */
  _moveTo(left: number, top: number, width: number, height: number): void {
    const { position, anchor } = this;
    position.x = left + anchor.x * width + offsetOf(position, 'x');
    position.y = top + anchor.y * height + offsetOf(position, 'y');
  }
}
