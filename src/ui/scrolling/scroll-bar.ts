import type { Canvas } from '../../draw/canvas.js';
import type { Point } from '../../math/vector2.js';
import { Face, type Skin } from '../theme/skin.js';
import type { ScrollAxis } from './scroll-axis.js';

const THICKNESS = 6;
const MARGIN = 3;
/** The width of the strip along the edge that takes presses. */
const REACH = 12;
const MIN_LENGTH = 24;

/** @internal The bar of one axis. It lies over the content, at the right or at the bottom. */
export class ScrollBar {
  /** Where the pointer holds the thumb, from the thumb's start. Null while it is not held. */
  grip: number | null = null;
  readonly #face = new Face();
  // The thumb, and how far it can move: in fields, since V8 boxes a fraction that is returned.
  #start = 0.5;
  #length = 0.5;
  #travel = 0.5;

  /** `size` is the view's own vector. */
  constructor(
    readonly axis: ScrollAxis,
    private readonly size: Point,
  ) {}

  isUnder(point: Point): boolean {
    const across = this.axis.name === 'x' ? 'y' : 'x';
    return this.axis.overflows && point[across] >= this.size[across] - REACH;
  }

  isOnThumb(point: Point): boolean {
    this.#measure();
    const along = point[this.axis.name] - this.#start;
    return along >= -MARGIN && along <= this.#length + MARGIN;
  }

  /** A press beside the thumb brings its middle there. */
  grab(point: Point): void {
    this.grip = this.isOnThumb(point) ? point[this.axis.name] - this.#start : this.#length / 2;
    this.dragTo(point);
  }

  dragTo(point: Point): void {
    const { axis, grip } = this;
    this.#measure();
    const travel = this.#travel;
    if (grip !== null && travel > 0) axis.moveTo(((point[axis.name] - grip - MARGIN) / travel) * axis.limit);
  }

  draw(canvas: Canvas, skin: Skin): void {
    const { axis, size } = this;
    if (!axis.overflows) return;
    this.#measure();
    const face = this.#face;
    const isAcross = axis.name === 'x';
    face.left = isAcross ? this.#start : size.x - MARGIN - THICKNESS;
    face.top = isAcross ? size.y - MARGIN - THICKNESS : this.#start;
    face.width = isAcross ? this.#length : THICKNESS;
    face.height = isAcross ? THICKNESS : this.#length;
    face.press = this.grip === null ? 0 : 1;
    skin.draw(canvas, face);
  }

  #measure(): void {
    const { axis, size } = this;
    const track = Math.max(0, (axis.name === 'x' ? size.x : size.y) - 2 * MARGIN);
    this.#length = Math.max(
      Math.min(MIN_LENGTH, track / 2),
      (track * axis.viewLength) / (axis.viewLength + axis.limit),
    );
    this.#travel = track - this.#length;
    this.#start = MARGIN + (this.#travel * axis.offset) / axis.limit;
  }
}
