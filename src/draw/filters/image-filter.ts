import type { Point } from '../../math/vector2.js';
import type { Canvas } from '../canvas.js';

/** @internal What a list of filters works on: a component with its descendants, or a camera's picture. */
export interface FilterSubject {
  /** Its box, from the canvas's origin. Null if it has none. */
  readonly size: Point | null;
}

/** An entry of `imageFilters`: an instance of the class `ImageFilter`. */
export interface ImageFilter {
  /** When false, it is skipped. */
  isEnabled: boolean;

  /** @internal Draws `subject`, by `draw`, through `filters`. It is a method so that only games with a filter ship it. */
  _render<S extends FilterSubject>(
    filters: readonly ImageFilter[],
    canvas: Canvas,
    subject: S,
    draw: (subject: S, canvas: Canvas) => void,
  ): void;
}
