import type { Vector2 } from '../math/vector2.js';
import { Viewport } from './viewport.js';

/** The default viewport: as large as the canvas, with no clip. */
export class MaxViewport extends Viewport {
  override clip(): void {}

  /** @internal */
  override _layOut(canvasSize: Vector2): void {
    this.size = canvasSize;
  }
}
