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

  /** `size` is the view's own vector. */
  constructor(
    readonly axis: ScrollAxis,
    private readonly size: Point,
  ) {}

  get #track(): number {
    return Math.max(0, (this.axis.name === 'x' ? this.size.x : this.size.y) - 2 * MARGIN);
  }

  get #length(): number {
    const { viewLength, limit } = this.axis;
    const track = this.#track;
    return Math.max(Math.min(MIN_LENGTH, track / 2), (track * viewLength) / (viewLength + limit));
  }

  get #start(): number {
    return MARGIN + ((this.#track - this.#length) * this.axis.offset) / this.axis.limit;
  }

  isUnder(point: Point): boolean {
    const across = this.axis.name === 'x' ? 'y' : 'x';
    return this.axis.overflows && point[across] >= this.size[across] - REACH;
  }

  isOnThumb(point: Point): boolean {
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
    const travel = this.#track - this.#length;
    if (grip !== null && travel > 0) axis.moveTo(((point[axis.name] - grip - MARGIN) / travel) * axis.limit);
  }

  draw(canvas: Canvas, skin: Skin): void {
    const { axis, size } = this;
    if (!axis.overflows) return;
    const face = this.#face;
    if (axis.name === 'x') face.set(this.#start, size.y - MARGIN - THICKNESS, this.#length, THICKNESS);
    else face.set(size.x - MARGIN - THICKNESS, this.#start, THICKNESS, this.#length);
    face.press = this.grip === null ? 0 : 1;
    skin.draw(canvas, face);
  }
}
