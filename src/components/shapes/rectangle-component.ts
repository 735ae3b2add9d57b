import type { Canvas } from '../../draw/canvas.js';
import { checkFinite, checkNonNegative } from '../../math/checks.js';
import type { Rect } from '../../math/rect.js';
import { checkPoint, type Point, Vector2 } from '../../math/vector2.js';
import type { GameRoot } from '../game-root.js';
import { PaintedComponent, type PaintedComponentOptions } from '../painted-component.js';

/** The settings of a {@link RectangleComponent}. */
export interface RectangleComponentOptions extends PaintedComponentOptions {
  /** Default 0. */
  cornerRadius?: number;
}

/** Fills or outlines its own box. White, unless given a paint. */
export class RectangleComponent<G extends GameRoot = GameRoot> extends PaintedComponent<G> {
  cornerRadius: number;

  constructor(options: RectangleComponentOptions = {}) {
    super(options);
    this.cornerRadius = checkNonNegative('cornerRadius', options.cornerRadius ?? 0);
  }

  /** A square whose sides are `size` long. */
  static square(options: Omit<RectangleComponentOptions, 'size'> & { size: number }): RectangleComponent {
    return new RectangleComponent({ ...options, size: Vector2.all(checkNonNegative('size', options?.size)) });
  }

  /** A rectangle whose size is `relation` times `parentSize`, axis by axis. */
  static relative(
    relation: Point,
    options: Omit<RectangleComponentOptions, 'size'> & { parentSize: Point },
  ): RectangleComponent {
    const size = Vector2.from(checkPoint('relation', relation)).multiply(checkPoint('parentSize', options?.parentSize));
    const { parentSize, ...rest } = options;
    return new RectangleComponent({ ...rest, size });
  }

  /** A rectangle that covers `rect` in its parent, whatever its anchor. */
  static fromRect(rect: Rect, options?: Omit<RectangleComponentOptions, 'position' | 'size'>): RectangleComponent {
    checkFinite('The left of the Rect', rect?.left);
    const { left, top, width, height } = rect;
    const rectangle = new RectangleComponent({ ...options, size: new Vector2(width, height) });
    rectangle.position.setValues(left + rectangle.anchor.x * width, top + rectangle.anchor.y * height);
    return rectangle;
  }

  override render(canvas: Canvas): void {
    const { size, paint } = this._node;
    canvas.drawBox(0, 0, size.x, size.y, this.cornerRadius, paint ?? canvas.plainPaint);
  }
}
