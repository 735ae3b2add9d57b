import type { Canvas } from '../../draw/canvas.js';
import { Paint } from '../../draw/paint/paint.js';
import { BoxDrawer } from '../../draw/quads/box-drawer.js';
import type { Point } from '../../math/vector2.js';
import type { Longhands } from './style/longhands.js';

/** @internal A style's background and border. */
export class BoxLook {
  readonly #drawer = new BoxDrawer();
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
    if (this.#fill) this.#drawBox(canvas, size, this.#fill);
    if (this.#border) this.#drawBox(canvas, size, this.#border);
  }

  /** A border's stroke lies inside the box. */
  #drawBox(canvas: Canvas, size: Point, paint: Paint): void {
    const { box } = this.#drawer;
    const inset = paint === this.#border ? this.style.borderWidth / 2 : 0;
    box.left = Math.min(inset, size.x - inset);
    box.top = Math.min(inset, size.y - inset);
    box.width = Math.abs(size.x - 2 * inset);
    box.height = Math.abs(size.y - 2 * inset);
    box.radiusX = box.radiusY = Math.max(0, Math.min(this.style.borderRadius - inset, box.width / 2, box.height / 2));
    this.#drawer.draw(canvas, paint);
  }
}
