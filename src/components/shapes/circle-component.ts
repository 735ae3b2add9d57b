import type { Canvas } from '../../draw/canvas.js';
import { checkNonNegative } from '../../math/checks.js';
import { checkPoint, type Point } from '../../math/vector2.js';
import type { GameRoot } from '../game-root.js';
import { PaintedComponent, type PaintedComponentOptions } from '../painted-component.js';
import { inTapShapes } from '../walks/hit-test.js';

/** The settings of a {@link CircleComponent}. */
export interface CircleComponentOptions extends PaintedComponentOptions {
  /** Sets the size to twice this. */
  radius?: number;
}

/** Fills or outlines the largest circle in its box. White, unless given a paint. */
export class CircleComponent<G extends GameRoot = GameRoot> extends PaintedComponent<G> {
  constructor(options: CircleComponentOptions = {}) {
    super(options);
    if (options.radius !== undefined) this.radius = options.radius;
  }

  /** A circle whose diameter is `relation` times the shorter side of `parentSize`. */
  static relative(
    relation: number,
    options: Omit<CircleComponentOptions, 'size' | 'radius'> & { parentSize: Point },
  ): CircleComponent {
    const { x, y } = checkPoint('parentSize', options?.parentSize);
    const { parentSize, ...rest } = options;
    return new CircleComponent({ ...rest, radius: (checkNonNegative('relation', relation) * Math.min(x, y)) / 2 });
  }

  /** Half the shorter side. */
  get radius(): number {
    return Math.min(this.width, this.height) / 2;
  }
  set radius(value: number) {
    this.size.setValues(2 * checkNonNegative('radius', value), 2 * value);
  }

  override render(canvas: Canvas): void {
    const { size, paint } = this._node;
    const side = Math.min(size.x, size.y);
    canvas.drawBox((size.x - side) / 2, (size.y - side) / 2, side, side, side / 2, paint ?? canvas.plainPaint);
  }

  override containsLocalPoint({ x, y }: Point): boolean {
    return inTapShapes(this._node, { x, y }) ?? Math.hypot(x - this.width / 2, y - this.height / 2) <= this.radius;
  }
}
