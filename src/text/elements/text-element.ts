import type { Canvas } from '../../draw/canvas.js';
import type { Rect } from '../../math/rect.js';

/** Something that has been laid out and is ready to draw. */
export abstract class TextElement {
  /** The box that it takes up. Shadows and overhanging ink may reach outside. */
  abstract get boundingBox(): Rect;

  /** Moves it for good. */
  abstract translate(dx: number, dy: number): void;

  /** Draws it where it is. */
  abstract draw(canvas: Canvas): void;
}
