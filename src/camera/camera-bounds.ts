import type { Anchor } from '../math/anchor.js';
import type { Circle } from '../math/circle.js';
import type { Rect } from '../math/rect.js';
import type { Vector2 } from '../math/vector2.js';

/** A viewfinder, as its limits see it. */
export interface View {
  readonly _at: Vector2;
  readonly _viewSize: Vector2;
  readonly zoom: number;
  readonly angle: number;
  readonly anchor: Anchor;
}

/** Moves `at` to the nearest place inside `bounds`: with all that the viewfinder would see from there, if `wholeView`. */
export function keepInside(at: Vector2, viewfinder: View, bounds: Rect | Circle, wholeView: boolean): void {
  const { _viewSize: view, zoom, angle, anchor } = viewfinder;
  const width = wholeView ? view.x / zoom : 0;
  const height = wholeView ? view.y / zoom : 0;
  const cos = Math.cos(angle);
  const sin = Math.sin(angle);
  // The rules are simplest for the centre of the view, which is this far from the anchor.
  const offsetX = (0.5 - anchor.x) * width * cos - (0.5 - anchor.y) * height * sin;
  const offsetY = (0.5 - anchor.x) * width * sin + (0.5 - anchor.y) * height * cos;
  if ('left' in bounds) {
    const reachX = (Math.abs(width * cos) + Math.abs(height * sin)) / 2;
    const reachY = (Math.abs(width * sin) + Math.abs(height * cos)) / 2;
    at.x = clampOrCentre(at.x, bounds.left + reachX - offsetX, bounds.right - reachX - offsetX);
    at.y = clampOrCentre(at.y, bounds.top + reachY - offsetY, bounds.bottom - reachY - offsetY);
  } else bounds._pullIn(at, offsetX, offsetY, Math.max(width, height) / 2);
}

function clampOrCentre(value: number, low: number, high: number): number {
  return low > high ? (low + high) / 2 : Math.max(low, Math.min(high, value));
}
