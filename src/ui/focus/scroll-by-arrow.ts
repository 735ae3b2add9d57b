import type { Scroller, Twin } from '../access/twin.js';
import type { Direction } from './nearest-control.js';

/** The share of a view that one press scrolls. */
const STEP = 0.4;
/** No more than this is left, in the view's units, when the rest is only padding. */
const PADDING = 24;

/**
 * @internal Scrolls a view where an arrow finds no control in it, so that keys and pad can bring its text into view.
 * Returns whether there was enough to scroll to.
 */
export function scrollByArrow(direction: Direction, view: Scroller): boolean {
  const axis = direction === 'ArrowUp' || direction === 'ArrowDown' ? 'y' : 'x';
  const sign = direction === 'ArrowUp' || direction === 'ArrowLeft' ? -1 : 1;
  const offset = view.scrollOffset[axis];
  const left = sign < 0 ? offset : view.maxScrollOffset[axis] - offset;
  if (left > 0) view.scrollTo({ [axis]: offset + sign * Math.min(left, Math.max(PADDING, STEP * view.size[axis])) });
  return left > PADDING;
}

/** @internal The scroll views in reach that hold only text, such as the terms in a dialog. */
export function textViews(twins: readonly Twin[]): Scroller[] {
  const live = twins.filter(({ isLive }) => isLive);
  const views = new Set(live.map(({ scroller }) => scroller));
  for (const { kind, scroller } of live) if (kind === 'item') views.delete(scroller);
  return [...views].filter((view) => view !== null);
}
