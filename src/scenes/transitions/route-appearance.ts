import type { Canvas } from '../../draw/canvas.js';
import type { ScreenPlacement } from '../../input/placement/screen-placement.js';
import { Rect } from '../../math/rect.js';
import { type Point, Vector2 } from '../../math/vector2.js';

/** How a transition shows one side of a change. Lengths are in the router's units. */
export class RouteAppearance {
  /** From 0 to 1. Default 1. */
  opacity = 1;
  /** How far it is moved to the right. Default 0. */
  x = 0;
  /** How far it is moved down. Default 0. */
  y = 0;
  /** The edges of the part that shows, before it is moved. Default: those of the router. */
  left = 0;
  top = 0;
  right = 0;
  bottom = 0;
  readonly #clipSize = new Vector2();

  /** @internal */
  _reset(size: Point): void {
    this.opacity = 1;
    this.x = this.y = this.left = this.top = 0;
    this.right = size.x;
    this.bottom = size.y;
  }

  /** @internal Returns false if nothing would show. */
  _apply(canvas: Canvas): boolean {
    if (!(this.opacity > 0 && this.right > this.left && this.bottom > this.top)) return false;
    canvas.multiplyOpacity(this.opacity);
    canvas.translate(this.x, this.y);
    canvas.clipRect(Rect.fromLTRB(this.left, this.top, this.right, this.bottom));
    return true;
  }

  /** @internal The same for an element of the page that follows something in `route`, which may be scaled. */
  _adjust(placement: ScreenPlacement, { position, scale }: { position: Point; scale: Point }): void {
    const size = this.#clipSize.setValues((this.right - this.left) / scale.x, (this.bottom - this.top) / scale.y);
    placement.opacity *= this.opacity;
    placement.clipTo(size, (this.left - position.x) / scale.x, (this.top - position.y) / scale.y);
    placement.translate(this.x / scale.x, this.y / scale.y);
  }
}
