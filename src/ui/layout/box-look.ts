import type { Canvas } from '../../draw/canvas.js';
import { Paint } from '../../draw/paint/paint.js';
import type { Point } from '../../math/vector2.js';
import type { Longhands } from './style/longhands.js';

/** @internal A style's background and border. */
export class BoxLook {
  readonly #fill: Paint | undefined;
  readonly #border: Paint | undefined;

  constructor(private readonly style: Longhands) {
    const { backgroundColor, borderColor, borderWidth } = style;
    if (backgroundColor) this.#fill = new Paint({ color: backgroundColor });
    if (borderColor && borderWidth > 0) {
      this.#border = new Paint({ color: borderColor, style: 'stroke', strokeWidth: borderWidth });
    }
  }

  draw(canvas: Canvas, size: Point): void {
    const { borderRadius, borderWidth } = this.style;
    if (this.#fill) canvas.drawBox(0, 0, size.x, size.y, borderRadius, this.#fill);
    if (!this.#border) return;
    const half = borderWidth / 2;
    const radius = Math.max(0, borderRadius - half);
    canvas.drawBox(half, half, size.x - borderWidth, size.y - borderWidth, radius, this.#border);
  }
}
