import { Component } from '../../components/component.js';
import { checkInstance } from '../../math/checks.js';
import type { ImageFilter } from '../image-filter.js';

/**
 * The filter that a kind of effect keeps on each component. It is never one of the game's own, which others may share,
 * and it is in `imageFilters` only while it changes something.
 */
export class OwnFilters<F extends ImageFilter> {
  private readonly filters = new WeakMap<Component, F>();

  /** `isFirst` puts it before the component's other filters. */
  constructor(
    private readonly create: () => F,
    private readonly isFirst: boolean,
  ) {}

  of(target: Component, effectName: string): F {
    const known = this.filters.get(target);
    if (known) return known;
    const filter = this.create();
    this.filters.set(checkInstance(`The target of a ${effectName}`, target, Component, 'a Component'), filter);
    return filter;
  }

  /** Adds the filter to the component's, or takes it out. */
  show(target: Component, filter: F, isShown: boolean): void {
    const { imageFilters } = target;
    if (isShown === imageFilters.includes(filter)) return;
    if (!isShown) target.imageFilters = without(imageFilters, filter);
    else target.imageFilters = this.isFirst ? [filter, ...imageFilters] : [...imageFilters, filter];
  }
}

function without<T>(list: readonly T[], unwanted: T): T[] {
  return list.filter((entry) => entry !== unwanted);
}
