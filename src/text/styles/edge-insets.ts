import { checkFinite, refuse } from '../../math/checks.js';

/** Distances from the sides of a box. Those left out are 0. */
export interface EdgeInsetsOptions {
  left?: number;
  top?: number;
  right?: number;
  bottom?: number;
}

/** An {@link EdgeInsets}, its options, or one distance for all four sides. */
export type EdgeInsetsLike = EdgeInsetsOptions | number;

/** A margin or a padding. It never changes. */
export class EdgeInsets {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;

  constructor({ left = 0, top = 0, right = 0, bottom = 0 }: EdgeInsetsOptions = {}) {
    this.left = checkFinite('The left inset', left);
    this.top = checkFinite('The top inset', top);
    this.right = checkFinite('The right inset', right);
    this.bottom = checkFinite('The bottom inset', bottom);
  }

  static all(distance: number): EdgeInsets {
    return EdgeInsets.symmetric({ horizontal: distance, vertical: distance });
  }

  /** `horizontal` on the left and on the right; `vertical` at the top and at the bottom. */
  static symmetric({ horizontal, vertical }: { horizontal?: number; vertical?: number }): EdgeInsets {
    return new EdgeInsets({ left: horizontal, top: vertical, right: horizontal, bottom: vertical });
  }

  /** Left plus right. */
  get horizontal(): number {
    return this.left + this.right;
  }

  /** Top plus bottom. */
  get vertical(): number {
    return this.top + this.bottom;
  }
}

/** Reads any form of insets. */
export function insetsOf(name: string, insets: EdgeInsetsLike = 0): EdgeInsets {
  if (typeof insets === 'number') return EdgeInsets.all(insets);
  const isSides = typeof insets === 'object' && !Array.isArray(insets);
  return isSides ? new EdgeInsets(insets) : refuse(name, 'a number or { left, top, right, bottom }', insets);
}

/** The gap where two margins meet: the larger of two alike in sign, and otherwise their sum. */
export function collapseMargin(a: number, b: number): number {
  if (a >= 0 && b >= 0) return Math.max(a, b);
  return a < 0 && b < 0 ? Math.min(a, b) : a + b;
}
