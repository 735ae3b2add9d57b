import { checkOptions } from '../../math/check-options.js';
import { checkChoice } from '../../math/checks.js';
import { RouteTransition, type RouteTransitionOptions } from './route-transition.js';

/** An edge of the router. */
export type TransitionSide = 'left' | 'right' | 'top' | 'bottom';

/** The settings of a slide or a wipe. */
export interface SideTransitionOptions extends RouteTransitionOptions {
  /** Where the pushed route appears. Default `right`. */
  from?: TransitionSide;
}

/** A transition that starts at one edge. */
export abstract class SideTransition extends RouteTransition {
  readonly from: TransitionSide;

  constructor(options: SideTransitionOptions = {}) {
    checkOptions('A transition', options, ['duration', 'curve', 'from']);
    super(options);
    this.from = checkChoice('from', options.from ?? 'right', ['left', 'right', 'top', 'bottom']);
  }
}
