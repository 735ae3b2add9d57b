import type { GameRoot } from '../components/game-root.js';
import { PositionComponent, type PositionComponentOptions } from '../components/position-component.js';
import { nodeOf, setRole } from '../components/tree/node-access.js';
import { TICKS } from '../components/tree/tree-node.js';
import { offsetOf } from '../effects/properties/channel.js';
import { checkMargin, keepMargin, type Margin } from './margin.js';

/** The settings of a {@link HudMarginComponent}. */
export interface HudMarginComponentOptions extends PositionComponentOptions {
  margin: Margin;
}

/** Keeps its box, and so its children, a fixed distance from the edges of its parent, such as a viewport. */
export class HudMarginComponent<G extends GameRoot = GameRoot> extends PositionComponent<G> {
  margin: Readonly<Margin> | null;

  constructor(options: HudMarginComponentOptions) {
    super(options);
    this.margin = checkMargin(options.margin);
    setRole(this, TICKS);
  }

  override onParentResize(): void {
    this._tick();
  }

  /** @internal */
  override _tick(): void {
    const { position, margin } = this;
    keepMargin(nodeOf(this), margin);
    // A move that comes back, such as a shake, plays on top.
    if (margin && (margin.left ?? margin.right) !== undefined) position.x += offsetOf(position, 'x');
    if (margin && (margin.top ?? margin.bottom) !== undefined) position.y += offsetOf(position, 'y');
  }
}
