import type { GameRoot } from '../../../components/game-root.js';
import { EdgeInsets, type EdgeInsetsLike, insetsOf } from '../../../text/styles/edge-insets.js';
import { SingleLayoutComponent, type SingleLayoutOptions } from './single-layout-component.js';

/** The settings of a {@link PaddingComponent}. */
export interface PaddingComponentOptions extends SingleLayoutOptions {
  /** Default 0. */
  padding?: EdgeInsetsLike;
  /** Whether the child is resized to fill the room inside the padding. Default false. */
  inflateChild?: boolean;
}

/** Flame's padding: as large as its child, with room around that. */
export class PaddingComponent<G extends GameRoot = GameRoot> extends SingleLayoutComponent<G> {
  #padding = new EdgeInsets();

  constructor(options: PaddingComponentOptions = {}) {
    super(options, options.inflateChild ?? false);
    this.padding = options.padding ?? 0;
  }

  get padding(): EdgeInsets {
    return this.#padding;
  }
  set padding(value: EdgeInsetsLike) {
    const insets = insetsOf('padding', value);
    this._setDefaultStyle({
      padding: [insets.top, insets.right, insets.bottom, insets.left],
      alignItems: 'flex-start',
    });
    this.#padding = insets;
  }
}
