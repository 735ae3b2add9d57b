import type { Point } from '../../math/vector2.js';
import type { Paint } from '../paint/paint.js';
import type { QuadWriter } from './quad-writer.js';

/** A rectangle with round corners, in drawing coordinates. One is reused, so no number is boxed. */
export class RoundBox {
  left = 0.5;
  top = 0.5;
  width = 0.5;
  height = 0.5;
  radiusX = 0.5;
  radiusY = 0.5;

  /** A negative size extends the other way. */
  set(left: number, top: number, width: number, height: number, radius: number): this {
    this.left = Math.min(left, left + width);
    this.top = Math.min(top, top + height);
    this.width = Math.abs(width);
    this.height = Math.abs(height);
    this.radiusX = this.radiusY = Math.min(radius, this.width / 2, this.height / 2);
    return this;
  }
}

/** The width of the paint's stroke in drawing units; a hairline is one device pixel. */
export function strokeWidthOf(paint: Paint, writer: QuadWriter): number {
  if (paint.strokeWidth === 0) writer.dependsOnScale = true;
  return paint.strokeWidth || 1 / writer.state.scale;
}

/** Fills or strokes a box as one quad. The stroke is centred on its edge. */
export function writeBox(writer: QuadWriter, box: RoundBox, paint: Paint): void {
  const stroke = paint.style === 'stroke' ? strokeWidthOf(paint, writer) : 0;
  const width = box.width + stroke;
  const height = box.height + stroke;
  if (!(width > 0 && height > 0)) return;
  const rounding = box.radiusX > 0 || paint.strokeJoin === 'round' ? stroke : 0;
  writer.setBox(box.left - stroke / 2, box.top - stroke / 2, width, height);
  writer.radiusX = (2 * box.radiusX + rounding) / width;
  writer.radiusY = (2 * box.radiusY + rounding) / height;
  writer.thicknessX = stroke ? (2 * stroke) / width : 1;
  writer.thicknessY = stroke ? (2 * stroke) / height : 1;
  writer.shape(paint);
}

/** Draws a line as one filled, turned box. */
export function writeLine(writer: QuadWriter, from: Point, to: Point, paint: Paint): void {
  const width = strokeWidthOf(paint, writer);
  const cap = paint.strokeCap === 'butt' ? 0 : width / 2;
  const dx = to.x - from.x;
  const dy = to.y - from.y;
  const distance = Math.sqrt(dx * dx + dy * dy);
  const length = distance + 2 * cap;
  if (!(length > 0)) return;
  const cos = distance ? dx / distance : 1;
  const sin = distance ? dy / distance : 0;
  const { a, b, c, d } = writer.state;
  writer.setBox(from.x - cos * cap + (sin * width) / 2, from.y - sin * cap - (cos * width) / 2, 0, 0);
  writer.ux = (a * cos + c * sin) * length;
  writer.uy = (b * cos + d * sin) * length;
  writer.vx = (c * cos - a * sin) * width;
  writer.vy = (d * cos - b * sin) * width;
  const round = paint.strokeCap === 'round';
  writer.radiusX = round ? width / length : 0;
  writer.radiusY = round ? 1 : 0;
  writer.thicknessX = writer.thicknessY = 1;
  writer.shape(paint);
}
