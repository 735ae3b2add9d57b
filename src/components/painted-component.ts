import { Paint } from '../draw/paint/paint.js';
import { checkInstance } from '../math/checks.js';
import type { GameRoot } from './game-root.js';
import { PositionComponent, type PositionComponentOptions } from './position-component.js';

/** The settings of a {@link PaintedComponent}. */
export interface PaintedComponentOptions extends PositionComponentOptions {
  /** Kept, not copied, so that many components can share one. */
  paint?: Paint;
}

/** A position component that draws with a {@link Paint}. */
export class PaintedComponent<G extends GameRoot = GameRoot> extends PositionComponent<G> {
  constructor(options: PaintedComponentOptions = {}) {
    super(options);
    if (options.paint) this.paint = options.paint;
  }

  /** Made when first asked for. Changing a shared paint changes all that share it. */
  get paint(): Paint {
    this._node.paint ??= new Paint();
    return this._node.paint;
  }
  set paint(value: Paint) {
    this._node.paint = checkInstance('paint', value, Paint, 'a Paint');
  }

  /** The opacity of its paint, from 0 to 1. Children are not affected. */
  get opacity(): number {
    // `??` would make V8 box the number.
    const { paint } = this._node;
    return paint ? paint.opacity : 1;
  }
  set opacity(value: number) {
    this.paint.opacity = value;
  }
}
