import type { Canvas } from '../draw/canvas.js';
import type { FilterSubject, ImageFilter as ImageFilterLike } from '../draw/filters/image-filter.js';
import type { FilterPasses, FilterPicture } from './filter-passes.js';
import { FilterRunner } from './running/filter-runner.js';

/** @internal */
export type SettingRanges = Readonly<Record<string, readonly [least: number, most: number]>>;

/** The settings that every filter takes. */
export interface ImageFilterOptions {
  /** Default true. */
  isEnabled?: boolean;
}

/**
 * Changes the picture of a component and its descendants. Put it in `imageFilters`; any number of components can share
 * one. For one of your own, define `apply`, and `reach` if it moves or spreads anything.
 */
export abstract class ImageFilter implements ImageFilterLike {
  /** When false, it is skipped. */
  isEnabled: boolean;

  constructor({ isEnabled = true }: ImageFilterOptions = {}) {
    this.isEnabled = isEnabled;
  }

  /** How far from a point, in the component's units, all its passes together read. So much beyond the view is drawn. */
  get reach(): number {
    return 0;
  }

  /** Returns the picture to show in place of `input`. It runs in each frame, for each component that shows. */
  abstract apply(input: FilterPicture, passes: FilterPasses): FilterPicture;

  /** @internal Whether its settings change nothing, so that it needs no pass. */
  get _isIdle(): boolean {
    return false;
  }

  /** @internal The limits of its settings, which an effect that overshoots must keep to. */
  get _ranges(): SettingRanges {
    return {};
  }

  /** @internal As the first filter: the device pixels for each pixel that the component is drawn with. */
  _stepFor(_canvas: Canvas): number {
    return 1;
  }

  /** @internal As the only filter: draws the subject with no pass, if it can. */
  _drawInBatch(_canvas: Canvas, _subject: FilterSubject): boolean {
    return false;
  }

  /** @internal */
  _render<S extends FilterSubject>(
    filters: readonly ImageFilterLike[],
    canvas: Canvas,
    subject: S,
    draw: (subject: S, canvas: Canvas) => void,
  ): void {
    canvas.parts.of(FilterRunner).render(filters as readonly ImageFilter[], subject, draw);
  }
}
