import type { Canvas } from '../../draw/canvas.js';
import type { FilterSubject } from '../../draw/filters/image-filter.js';
import type { FilterPasses, FilterPicture } from '../filter-passes.js';

/** An `ImageFilter`, as the code that runs it sees it. */
export interface FilterSteps {
  readonly isEnabled: boolean;
  readonly reach: number;
  readonly _isIdle: boolean;
  apply(input: FilterPicture, passes: FilterPasses): FilterPicture;
  _stepFor(canvas: Canvas): number;
  _drawInBatch(canvas: Canvas, subject: FilterSubject): boolean;
}
