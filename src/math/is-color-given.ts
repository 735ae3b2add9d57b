import type { ColorLike } from './color.js';

/** Whether an optional colour is there. The number 0 is black, and an empty string is none. */
export function isColorGiven(color: ColorLike | undefined): color is ColorLike {
  return color === 0 || Boolean(color);
}
