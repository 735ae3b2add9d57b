import type { Paint } from '../paint/paint.js';
import type { QuadWriter } from './quad-writer.js';
import { RoundBox, writeBox } from './shape-quads.js';

/** `drawRRect` for a box that the caller keeps and changes, so that no number is passed, and none can be boxed. */
export class BoxDrawer {
  readonly box = new RoundBox();
  /**
   * A function of its own, which V8 does not inline. Inlined into a large caller, the writer's own small calls no
   * longer fit the budget, and box their numbers: 40 bytes a quad.
   */
  readonly #write = writeBox.bind(null);

  draw(canvas: { readonly writer: QuadWriter }, paint: Paint): void {
    this.#write(canvas.writer, this.box, paint);
  }
}
