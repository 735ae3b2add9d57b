import type { Canvas } from '../../draw/canvas.js';
import { Paint } from '../../draw/paint/paint.js';
import type { Point } from '../../math/vector2.js';

const HEIGHT = 8;

/** What a route shows while its assets load, unless it has a `loadingBuilder`. It reads on light and on dark. */
export class ProgressBar {
  readonly #track = new Paint({ color: '#3c4150' });
  readonly #fill = new Paint({ color: '#fff' });

  render(canvas: Canvas, size: Point, progress: number): void {
    const width = Math.min(240, 0.6 * size.x);
    const left = (size.x - width) / 2;
    const top = (size.y - HEIGHT) / 2;
    canvas.drawBox(left - 2, top - 2, width + 4, HEIGHT + 4, HEIGHT / 2 + 2, this.#track);
    if (progress > 0) canvas.drawBox(left, top, Math.max(HEIGHT, width * progress), HEIGHT, HEIGHT / 2, this.#fill);
  }
}
