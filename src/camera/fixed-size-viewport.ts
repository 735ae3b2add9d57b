import { Viewport, type ViewportOptions } from './viewport.js';

/** A rectangle that keeps the size it is given: for split screens and minimaps. */
export class FixedSizeViewport extends Viewport {
  constructor(options: ViewportOptions & { width: number; height: number }) {
    super(options);
    this.size = { x: options.width, y: options.height };
  }
}
