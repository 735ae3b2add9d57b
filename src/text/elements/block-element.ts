import { checkNonNegative } from '../../math/checks.js';
import { TextElement } from './text-element.js';

/** An element that takes up a rectangle in a column. It starts with its top-left corner at (0, 0). */
export abstract class BlockElement extends TextElement {
  width: number;
  height: number;

  constructor({ width, height }: { width: number; height: number }) {
    super();
    this.width = checkNonNegative('width', width);
    this.height = checkNonNegative('height', height);
  }
}
