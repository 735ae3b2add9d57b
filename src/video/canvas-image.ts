import { refuse } from '../math/checks.js';
import { checkPoint, type Point, Vector2 } from '../math/vector2.js';
import { LiveImage } from './live-image.js';

/** The settings of a {@link CanvasImage}. */
export interface CanvasImageOptions {
  /** Kept, not copied. Its context may be of any kind. */
  canvas: HTMLCanvasElement | OffscreenCanvas;
  /** The image's size in pixels. Default: what the canvas has now. */
  size?: Point;
  /** For messages. Default `live canvas`. */
  name?: string;
}

/** Shows a canvas that you keep drawing on. Call `invalidate` after each change, and `dispose` when done. */
export class CanvasImage extends LiveImage {
  /** See {@link CanvasImageOptions.canvas}. */
  readonly canvas: HTMLCanvasElement | OffscreenCanvas;
  readonly #sourceSize = new Vector2();

  constructor(options: CanvasImageOptions) {
    const { canvas, size, name = 'live canvas' } = options ?? {};
    if (typeof canvas?.getContext !== 'function') refuse('canvas', 'a canvas element or an OffscreenCanvas', canvas);
    super(name, checkPoint('size', size ?? { x: canvas.width, y: canvas.height }));
    this.canvas = canvas;
  }

  /** The size that the canvas has now, in pixels. */
  get sourceSize(): Readonly<Vector2> {
    return this.#sourceSize.setValues(this.canvas.width, this.canvas.height);
  }

  /** @internal */
  get _frame(): TexImageSource | null {
    return this.canvas.width > 0 && this.canvas.height > 0 ? this.canvas : null;
  }
}
