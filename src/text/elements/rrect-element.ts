import { RRect } from '../../math/rect.js';
import { RectElement, type RectElementOptions } from './rect-element.js';

/** The settings of an {@link RRectElement}. */
export interface RRectElementOptions extends RectElementOptions {
  radius: number;
}

/** A rectangle with round corners. */
export class RRectElement extends RectElement {
  constructor(options: RRectElementOptions) {
    super(options);
    this._shape = RRect.fromRectAndRadius(this._shape, options.radius);
  }
}
