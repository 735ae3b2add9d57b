import type { Paint } from '../../draw/paint/paint.js';
import { checkNonNegative } from '../../math/checks.js';
import { type Curve, Curves, checkCurve } from '../../math/curves.js';
import type { Point } from '../../math/vector2.js';
import type { RouteAppearance } from './route-appearance.js';

/** The settings that every transition takes. */
export interface RouteTransitionOptions {
  /** Seconds. Default 0.3. */
  duration?: number;
  /** Default `Curves.easeInOut`. */
  curve?: Curve;
}

/** One moment of a transition, for it to fill in. It starts out plain at each call. */
export interface TransitionFrame {
  /** The route that is pushed or popped. */
  readonly upper: RouteAppearance;
  /** The routes that it hides or replaces. Those that show through it throughout are left as they are. */
  readonly lower: RouteAppearance;
  /** Whether the whole picture changes, as it does unless the upper route is transparent. */
  readonly isOpaque: boolean;
  /** The router's. */
  readonly size: Readonly<Point>;
  /** Fills the router, over all its routes. Its opacity starts at 0. */
  readonly veil: Paint;
}

/** How a route comes when it is pushed. A pop plays it backwards. Routes can share one. */
export abstract class RouteTransition {
  /** Seconds. */
  readonly duration: number;
  readonly curve: Curve;

  constructor({ duration = 0.3, curve = Curves.easeInOut }: RouteTransitionOptions = {}) {
    this.duration = checkNonNegative('duration', duration);
    this.curve = checkCurve('curve', curve);
  }

  /** Sets how each route of the frame appears. At `progress` 0 the upper route is absent, and at 1 it is in place. */
  abstract apply(frame: TransitionFrame, progress: number): void;
}
