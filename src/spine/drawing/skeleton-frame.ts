import type { Canvas } from '../../draw/canvas.js';
import { Anchor } from '../../math/anchor.js';
import type { Rect } from '../../math/rect.js';
import type { Point, Vector2 } from '../../math/vector2.js';

/** Where a skeleton, whose y points up, lies in its component's box. */
export class SkeletonFrame {
  /** The skeleton's origin. */
  readonly pivot: Anchor;
  /** A point `p` of the skeleton is at `origin + p · scale` in the box. */
  originX = 0;
  originY = 0;
  scaleX = 1;
  scaleY = -1;

  /** `bounds` is what fills the box, from the skeleton's origin with y down. */
  constructor(readonly bounds: Rect) {
    const { left, top, width, height } = bounds;
    this.pivot = new Anchor(width > 0 ? -left / width : 0, height > 0 ? -top / height : 0);
  }

  /** Stretches the bounds over a box of this size. */
  fit(size: Point): this {
    const { width, height } = this.bounds;
    this.scaleX = width > 0 ? size.x / width : 1;
    this.scaleY = height > 0 ? -size.y / height : -1;
    this.originX = this.pivot.x * size.x;
    this.originY = this.pivot.y * size.y;
    return this;
  }

  /** Takes the canvas from the box's coordinates to the skeleton's. */
  enter(canvas: Canvas): void {
    canvas.save();
    canvas.translate(this.originX, this.originY);
    canvas.scale(this.scaleX, this.scaleY);
  }

  /** Takes a point of the skeleton to the box, in place. */
  toBox(point: Vector2): Vector2 {
    return point.setValues(this.originX + point.x * this.scaleX, this.originY + point.y * this.scaleY);
  }

  /** Takes a point of the box to the skeleton, in place. A box with no size gives the origin. */
  toSkeleton(point: Vector2): Vector2 {
    const { originX, originY, scaleX, scaleY } = this;
    return point.setValues(scaleX && (point.x - originX) / scaleX, scaleY && (point.y - originY) / scaleY);
  }
}
