import type { ColorLike } from '../../math/color.js';

/** Whether an optional colour is there. The number 0 is black, and an empty string is none. */
export function isGiven(color: ColorLike | undefined): color is ColorLike {
  return color === 0 || Boolean(color);
}
