import type { GameRoot } from '../../../components/game-root.js';
import { PositionComponent } from '../../../components/position-component.js';
import { checkInstance } from '../../../math/checks.js';
import { Box, type BoxOptions } from '../box.js';
import type { Longhands } from '../style/longhands.js';

/** The settings of the layouts that hold one child. */
export interface SingleLayoutOptions extends BoxOptions {
  child?: PositionComponent;
}

/** A box around one child. */
export abstract class SingleLayoutComponent<G extends GameRoot = GameRoot> extends Box<G> {
  #child: PositionComponent | null = null;
  readonly #inflates: boolean;

  /** @internal */
  constructor(options: SingleLayoutOptions, inflatesChild: boolean) {
    super(options);
    this.#inflates = inflatesChild;
    this.child = options.child ?? null;
  }

  /** Assigning another removes this one. */
  get child(): PositionComponent | null {
    return this.#child;
  }
  set child(value: PositionComponent | null) {
    if (value === this.#child) return;
    if (value !== null) this.add(checkInstance('child', value, PositionComponent, 'a PositionComponent or null'));
    if (this.#child?.parent === this) this.#child.removeFromParent();
    this.#child = value;
  }

  /** @internal */
  override get _resizesChildren(): boolean {
    return this.#inflates;
  }

  /** @internal */
  override _adaptChild(style: Longhands): void {
    if (this.#inflates) Object.assign(style, { flexGrow: 1, flexShrink: 1, minWidth: 0, alignSelf: 'stretch' });
  }
}
