import type { Canvas } from '../../draw/canvas.js';
import { Paint } from '../../draw/paint/paint.js';
import { checkInstance, checkNonNegative } from '../../math/checks.js';
import { Rect, RRect } from '../../math/rect.js';
import { TextElement } from './text-element.js';

/** The settings of a {@link RectElement}. */
export interface RectElementOptions {
  width: number;
  height: number;
  /** Kept, not copied. */
  paint: Paint;
}

/** A rectangle, such as the background of a block. It starts with its top-left corner at (0, 0). */
export class RectElement extends TextElement {
  readonly paint: Paint;
  /** @internal */
  _shape: RRect;

  constructor({ width, height, paint }: RectElementOptions) {
    super();
    this.paint = checkInstance('paint', paint, Paint, 'a Paint');
    this._shape = RRect.fromLTRBR(0, 0, checkNonNegative('width', width), checkNonNegative('height', height), 0);
  }

  override get boundingBox(): Rect {
    return this._shape.translate(0, 0);
  }

  override translate(dx: number, dy: number): void {
    this._shape = RRect.fromRectAndRadius(this._shape.translate(dx, dy), this._shape.radius);
  }

  override draw(canvas: Canvas): void {
    canvas.drawRRect(this._shape, this.paint);
  }

  /** @internal A copy of the part between two heights, if there is one. */
  _cropped(from: number, to: number): RectElement | null {
    const { left, top, right, bottom, radius } = this._shape;
    if (bottom <= from || top >= to) return null;
    const part = new RectElement({ width: 0, height: 0, paint: this.paint });
    part._shape = RRect.fromRectAndRadius(
      Rect.fromLTRB(left, Math.max(top, from), right, Math.min(bottom, to)),
      radius,
    );
    return part;
  }
}
