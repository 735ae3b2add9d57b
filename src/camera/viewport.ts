import { Component, type ComponentOptions } from '../components/component.js';
import { reportRejection } from '../components/tree/node-access.js';
import type { Canvas } from '../draw/canvas.js';
import { Anchor } from '../math/anchor.js';
import { checkNonNegative } from '../math/checks.js';
import { Rect } from '../math/rect.js';
import { checkPoint, type Point, Vector2 } from '../math/vector2.js';

/** The settings that every viewport takes. Its children are the HUD. */
export interface ViewportOptions extends ComponentOptions {
  /** Where its anchor is on the canvas. Default (0, 0). */
  position?: Point;
  /** Default top left. */
  anchor?: Anchor;
}

/** The window on the canvas that a camera draws in. Its children are the HUD, drawn over the world. */
export abstract class Viewport extends Component {
  anchor: Anchor;
  readonly #position = new Vector2();
  readonly #size = new Vector2();

  constructor(options: ViewportOptions = {}) {
    super(options);
    this.anchor = options.anchor ?? Anchor.topLeft;
    if (options.position) this.position = options.position;
  }

  /** Where its anchor is on the canvas. */
  get position(): Vector2 {
    return this.#position;
  }
  set position(value: Point) {
    this.#position.setFrom(checkPoint('position', value));
  }

  /** In canvas pixels. */
  get size(): Vector2 {
    return this.#size;
  }
  set size(value: Point) {
    if (this.#size.equals(checkPoint('size', value))) return;
    this.#size.setValues(
      checkNonNegative('A viewport’s width', value.x),
      checkNonNegative('A viewport’s height', value.y),
    );
    for (const child of this.children) reportRejection(child, child.onParentResize(this.virtualSize.clone()), 'resize');
  }

  /** Its size in the units that the HUD and the viewfinder work in. */
  get virtualSize(): Vector2 {
    return this.#size;
  }

  /** Canvas pixels per virtual unit. */
  get scale(): number {
    return 1;
  }

  /** Clips to its shape. The canvas is at its top-left corner, in virtual units. */
  clip(canvas: Canvas): void {
    canvas.clipRect(Rect.fromLTWH(0, 0, this.virtualSize.x, this.virtualSize.y));
  }

  /** The point is in virtual units, and the edges count as inside. */
  override containsLocalPoint({ x, y }: Point): boolean {
    return x >= 0 && y >= 0 && x <= this.virtualSize.x && y <= this.virtualSize.y;
  }

  /** @internal Like `scale`, for each axis. */
  get _scaleX(): number {
    return this.scale;
  }

  /** @internal */
  get _scaleY(): number {
    return this.scale;
  }

  /** @internal Hears, before each picture on the screen, how many device pixels a canvas pixel covers. */
  _setPixelRatio(_x: number, _y: number): void {}

  /** @internal */
  override get _innerSize(): Vector2 {
    return this.virtualSize;
  }
}
