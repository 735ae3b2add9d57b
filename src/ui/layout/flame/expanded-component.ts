import type { GameRoot } from '../../../components/game-root.js';
import { checkPositive } from '../../../math/checks.js';
import { SingleLayoutComponent, type SingleLayoutOptions } from './single-layout-component.js';

/** The settings of an {@link ExpandedComponent}. */
export interface ExpandedComponentOptions extends SingleLayoutOptions {
  /** Its share of the spare room, against those of its siblings. Default 1. */
  flex?: number;
  /** Whether the child is resized to fill it. Default true. */
  inflateChild?: boolean;
}

/** Flame's expanded: it takes the length that the other children of a row or a column leave. */
export class ExpandedComponent<G extends GameRoot = GameRoot> extends SingleLayoutComponent<G> {
  constructor(options: ExpandedComponentOptions = {}) {
    super(options, options.inflateChild ?? true);
    this._setDefaultStyle({ flex: checkPositive('flex', options.flex ?? 1), alignItems: 'flex-start' });
  }
}
