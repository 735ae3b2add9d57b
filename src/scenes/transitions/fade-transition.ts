import { checkOptions } from '../../math/check-options.js';
import { Color, type ColorLike } from '../../math/color.js';
import { RouteTransition, type RouteTransitionOptions, type TransitionFrame } from './route-transition.js';

/** The settings of a {@link FadeTransition}. */
export interface FadeTransitionOptions extends RouteTransitionOptions {
  /** What the picture goes through between two opaque routes. Default black. */
  color?: ColorLike;
}

/** Fades to a colour, and from there to the new route. A transparent route just fades in over what is below. */
export class FadeTransition extends RouteTransition {
  readonly color: Color;

  constructor(options: FadeTransitionOptions = {}) {
    checkOptions('FadeTransition', options, ['duration', 'curve', 'color']);
    super(options);
    this.color = Color.from(options.color ?? Color.black);
  }

  apply({ upper, lower, veil, isOpaque }: TransitionFrame, progress: number): void {
    const share = Math.max(0, Math.min(1, progress));
    // A veil, since the layers of a faded scene would show through each other.
    upper.opacity = isOpaque ? Math.round(share) : share;
    lower.opacity = 1 - upper.opacity;
    if (!isOpaque) return;
    if (veil.color !== this.color) veil.color = this.color;
    veil.opacity = 1 - Math.abs(2 * share - 1);
  }
}
