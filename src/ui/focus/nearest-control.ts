import { Rect } from '../../math/rect.js';
import { type Focusable, twinOf } from './focusable.js';

/** @internal An arrow, by its `KeyboardEvent.key`. */
export type Direction = 'ArrowUp' | 'ArrowDown' | 'ArrowLeft' | 'ArrowRight';

/** A step aside counts as this many steps ahead, so that the focus keeps to its row or column. */
const SIDEWAYS_COST = 4;

/**
 * @internal The control that an arrow leads to, as seen on the screen. The focus goes through its own scroll view
 * before it leaves it, and enters another at a control that is in view.
 */
export function controlTowards(direction: Direction, from: Focusable, all: readonly Focusable[]): Focusable | null {
  const { scroller, bounds } = twinOf(from);
  const start = facing(direction, bounds);
  const best = (test: (control: Focusable) => boolean) =>
    cheapest(all, (control) =>
      control !== from && test(control) ? costOf(start, facing(direction, twinOf(control).bounds)) : Infinity,
    );
  return (
    (scroller && best((control) => twinOf(control).scroller === scroller)) ??
    best((control) => twinOf(control).isInView) ??
    best(() => true)
  );
}

/** @internal The control in view that is nearest to a place on the canvas. */
export function controlNearest({ center }: Rect, all: readonly Focusable[]): Focusable | null {
  return cheapest(all, (control) =>
    twinOf(control).isInView ? twinOf(control).bounds.center.distanceTo(center) : Infinity,
  );
}

function cheapest(all: readonly Focusable[], price: (control: Focusable) => number): Focusable | null {
  const costs = all.map(price);
  const least = costs.reduce((a, b) => Math.min(a, b), Infinity);
  return least < Infinity ? all[costs.indexOf(least)] : null;
}

/** The box, mirrored and turned so that the direction is downwards. */
function facing(direction: Direction, box: Rect): Rect {
  const { left, top, right, bottom } = box;
  if (direction === 'ArrowUp') return Rect.fromLTRB(left, -bottom, right, -top);
  if (direction === 'ArrowRight') return Rect.fromLTRB(top, left, bottom, right);
  return direction === 'ArrowLeft' ? Rect.fromLTRB(top, -right, bottom, -left) : box;
}

function costOf(from: Rect, to: Rect): number {
  if (to.top < from.center.y || to.bottom <= from.bottom + 0.5) return Infinity;
  const ahead = Math.max(0, to.top - from.bottom);
  // Boxes that only touch at a corner are not in line.
  const aside = Math.max(0, 1 + to.left - from.right, 1 + from.left - to.right);
  return ahead + SIDEWAYS_COST * aside + 0.01 * Math.abs(to.center.x - from.center.x);
}
