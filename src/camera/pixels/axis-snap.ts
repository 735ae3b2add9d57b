import { nearestPixel } from './align-viewport.js';

/** Changes smaller than this many pixels are rounding errors. */
const NOISE = 1e-6;

/**
 * Chooses, frame by frame, the whole pixel at which the world's origin is drawn on one axis.
 *
 * Rounding the origin alone makes a followed target flicker between two pixels, and rounding the target's place on
 * the screen alone makes the world do so. So of the two pixels next to the exact origin, it takes one at which
 * neither the world nor the target steps against the way that it really moves. There always is one.
 */
export class AxisSnap {
  // The last frame's exact and whole values. NaN compares as neither more nor less.
  private origin = Number.NaN;
  private onScreen = Number.NaN;
  private wholeOrigin = Number.NaN;
  private wholeOnScreen = Number.NaN;

  /** All in device pixels. `target` counts from the origin, which may be drawn from `min` to `max`. */
  choose(origin: number, target: number, min: number, max: number): number {
    const onScreen = origin + target;
    const wholeTarget = nearestPixel(target);
    let whole = inStep(nearestPixel(onScreen), this.wholeOnScreen, onScreen - this.onScreen) - wholeTarget;
    const moved = origin - this.origin;
    whole = Math.abs(moved) <= NOISE ? this.wholeOrigin : inStep(whole, this.wholeOrigin, moved);
    whole = Math.max(Math.floor(origin + NOISE), Math.min(Math.ceil(origin - NOISE), whole));
    const lowest = Math.ceil(min - NOISE);
    const highest = Math.floor(max + NOISE);
    whole = lowest <= highest ? Math.max(lowest, Math.min(highest, whole)) : nearestPixel(origin);
    this.origin = origin;
    this.onScreen = onScreen;
    this.wholeOrigin = whole;
    this.wholeOnScreen = whole + wholeTarget;
    return whole;
  }
}

/** `wanted`, unless that is a step from `last` against the way that the exact value has `moved`. */
function inStep(wanted: number, last: number, moved: number): number {
  return moved > NOISE ? Math.max(wanted, last) : moved < -NOISE ? Math.min(wanted, last) : wanted;
}
