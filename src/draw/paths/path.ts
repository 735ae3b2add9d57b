import { checkChoice, checkFinite, checkNonNegative } from '../../math/checks.js';
import { Rect, type RRect } from '../../math/rect.js';
import { type Point, Vector2 } from '../../math/vector2.js';
import type { Paint } from '../paint/paint.js';
import type { QuadWriter } from '../quads/quad-writer.js';
import { CLOSE, CUBIC, FlatPath, LINE, MOVE, sizeOf } from './outline/flatten.js';
import { PathCache } from './path-cache.js';

/** Which parts of crossing or nested contours are filled, as in Canvas 2D. */
export type FillRule = 'nonzero' | 'evenodd';

const FILL_RULES = ['nonzero', 'evenodd'] as const;

/** An outline of lines and curves. It may be concave, cross itself and have holes. Calls chain. */
export class Path {
  readonly fillRule: FillRule;
  readonly #steps: number[] = [];
  /** The offset in `#steps` of the point that the last contour starts at. */
  #start = 0;
  #open = false;
  #bounds: Rect | undefined;
  #cache: PathCache | undefined;

  constructor({ fillRule = 'nonzero' }: { fillRule?: FillRule } = {}) {
    this.fillRule = checkChoice('fillRule', fillRule, FILL_RULES);
  }

  /** Starts a new contour. */
  moveTo(x: number, y: number): this {
    this.#add(MOVE, x, y);
    this.#start = this.#steps.length - 2;
    this.#open = true;
    return this;
  }

  lineTo(x: number, y: number): this {
    return this.#begin(x, y).#add(LINE, x, y);
  }

  quadraticBezierTo(controlX: number, controlY: number, x: number, y: number): this {
    const steps = this.#begin(controlX, controlY).#steps;
    const x1 = (steps[steps.length - 2] + 2 * controlX) / 3;
    const y1 = (steps[steps.length - 1] + 2 * controlY) / 3;
    return this.cubicTo(x1, y1, (x + 2 * controlX) / 3, (y + 2 * controlY) / 3, x, y);
  }

  cubicTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): this {
    checkCoordinates(x2, y2);
    checkCoordinates(x, y);
    this.#begin(x1, y1).#add(CUBIC, x1, y1).#steps.push(x2, y2, x, y);
    return this;
  }

  /** Draws a line to the start of an arc of the ellipse in `oval`, then the arc. Positive is clockwise. */
  arcTo(oval: Rect, startAngle: number, sweepAngle: number): this {
    const { x, y } = oval.center;
    const sweep = Math.max(-2 * Math.PI, Math.min(2 * Math.PI, checkFinite('sweepAngle', sweepAngle)));
    const parts = Math.ceil(Math.abs(sweep) / (Math.PI / 4));
    const handle = (4 / 3) * Math.tan(sweep / parts / 4);
    const radiusX = oval.width / 2;
    const radiusY = oval.height / 2;
    let cos = Math.cos(startAngle);
    let sin = Math.sin(startAngle);
    if (this.#open) this.lineTo(x + cos * radiusX, y + sin * radiusY);
    else this.moveTo(x + cos * radiusX, y + sin * radiusY);
    for (let i = 1; i <= parts; i++) {
      const x1 = x + (cos - handle * sin) * radiusX;
      const y1 = y + (sin + handle * cos) * radiusY;
      cos = Math.cos(startAngle + (sweep * i) / parts);
      sin = Math.sin(startAngle + (sweep * i) / parts);
      const x2 = x + (cos + handle * sin) * radiusX;
      const y2 = y + (sin - handle * cos) * radiusY;
      this.cubicTo(x1, y1, x2, y2, x + cos * radiusX, y + sin * radiusY);
    }
    return this;
  }

  /** Joins the contour back to its start. */
  close(): this {
    if (!this.#open) return this;
    this.#steps.push(CLOSE);
    this.#open = false;
    this.#cache = undefined;
    return this;
  }

  /** Adds a contour through `points`, closed unless `close` is false. */
  addPolygon(points: readonly Point[], close = true): this {
    if (points.length > 0) this.moveTo(points[0].x, points[0].y);
    for (let i = 1; i < points.length; i++) this.#add(LINE, points[i].x, points[i].y);
    return close ? this.close() : this;
  }

  addRect(rect: Rect): this {
    return this.addPolygon(rect.corners);
  }

  addOval(rect: Rect): this {
    this.#open = false;
    return this.arcTo(rect, 0, 2 * Math.PI).close();
  }

  addCircle(center: Point, radius: number): this {
    return this.addOval(Rect.fromCenter(center, 2 * checkNonNegative('radius', radius), 2 * radius));
  }

  addRRect(rrect: RRect): this {
    const radius = Math.min(rrect.radius, rrect.width / 2, rrect.height / 2);
    this.#open = false;
    for (const [i, corner] of rrect.inflate(-radius).corners.entries()) {
      this.arcTo(Rect.fromCenter(corner, 2 * radius, 2 * radius), Math.PI + (i * Math.PI) / 2, Math.PI / 2);
    }
    return this.close();
  }

  /** Removes every contour. */
  reset(): this {
    this.#steps.length = 0;
    this.#open = false;
    this.#bounds = this.#cache = undefined;
    return this;
  }

  /** A box around the path and the control points of its curves. */
  getBounds(): Rect {
    this.#bounds ??= boundsOf(this.#steps);
    return this.#bounds;
  }

  /** Each contour as points within `tolerance` of it. A closed one ends with its first point again. */
  toPolylines(tolerance = 0.1): Vector2[][] {
    const { points, starts, isClosed } = new FlatPath().flatten(this.#steps, tolerance);
    return isClosed.map((closed, contour) => {
      const line: Vector2[] = [];
      for (let i = starts[contour]; i < starts[contour + 1]; i += 2) line.push(new Vector2(points[i], points[i + 1]));
      return closed ? [...line, line[0].clone()] : line;
    });
  }

  /** Whether filling the path would cover `point`. */
  contains({ x, y }: Point): boolean {
    const flat = new FlatPath().flatten(this.#steps, 0.1);
    let winding = 0;
    for (let contour = 0; contour < flat.count; contour++) winding += flat.windingOf(contour, x, y);
    return (this.fillRule === 'evenodd' ? winding % 2 : winding) !== 0;
  }

  /** @internal Drawing lives here, not on the canvas, so that a game with no paths ships no triangulator. */
  write(writer: QuadWriter, paint: Paint): void {
    const { left, top, width, height } = this.getBounds();
    // The longest miter reaches five stroke widths.
    const reach = paint.style === 'stroke' ? paint.strokeWidth * 5 : 0;
    writer.setBox(left - reach, top - reach, width + 2 * reach, height + 2 * reach);
    if (!writer.isVisible()) return;
    this.#cache ??= new PathCache(this.#steps, this.fillRule);
    this.#cache.write(writer, paint);
  }

  /** After `close` a contour goes on from the same start; an empty path starts at the given point. */
  #begin(x: number, y: number): this {
    if (this.#open) return this;
    const steps = this.#steps;
    return steps.length > 0 ? this.moveTo(steps[this.#start], steps[this.#start + 1]) : this.moveTo(x, y);
  }

  #add(verb: number, x: number, y: number): this {
    checkCoordinates(x, y);
    this.#steps.push(verb, x, y);
    this.#bounds = this.#cache = undefined;
    return this;
  }
}

function checkCoordinates(x: number, y: number): void {
  checkFinite('A path coordinate', x);
  checkFinite('A path coordinate', y);
}

function boundsOf(steps: readonly number[]): Rect {
  if (steps.length === 0) return Rect.fromLTRB(0, 0, 0, 0);
  let left = Infinity;
  let top = Infinity;
  let right = -Infinity;
  let bottom = -Infinity;
  for (let i = 0; i < steps.length; ) {
    const end = i + 1 + sizeOf(steps[i]);
    for (i++; i < end; i += 2) {
      left = Math.min(left, steps[i]);
      right = Math.max(right, steps[i]);
      top = Math.min(top, steps[i + 1]);
      bottom = Math.max(bottom, steps[i + 1]);
    }
  }
  return Rect.fromLTRB(left, top, right, bottom);
}
