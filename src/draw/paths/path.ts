import { checkChoice, checkFinite, checkNonNegative } from '../../math/checks.js';
import { Rect, type RRect } from '../../math/rect.js';
import { type Point, Vector2 } from '../../math/vector2.js';
import type { Paint } from '../paint/paint.js';
import type { QuadWriter } from '../quads/quad-writer.js';
import { flatten, type Segment } from './flatten.js';
import { PathCache } from './path-cache.js';

/** Which parts of crossing or nested contours are filled, as in Canvas 2D. */
export type FillRule = 'nonzero' | 'evenodd';

/** An outline of lines and curves. It may be concave, cross itself and have holes. Calls chain. */
export class Path {
  readonly fillRule: FillRule;
  readonly #segments: Segment[] = [];
  readonly #start = new Vector2();
  readonly #pen = new Vector2();
  #open = false;
  #bounds: Rect | undefined;
  #cache: PathCache | undefined;

  constructor({ fillRule = 'nonzero' }: { fillRule?: FillRule } = {}) {
    this.fillRule = checkChoice('fillRule', fillRule, ['nonzero', 'evenodd']);
  }

  /** Starts a new contour. */
  moveTo(x: number, y: number): this {
    this.#add(['move', x, y]);
    this.#start.setValues(x, y);
    this.#open = true;
    return this;
  }

  lineTo(x: number, y: number): this {
    return this.#begin(x, y).#add(['line', x, y]);
  }

  quadraticBezierTo(controlX: number, controlY: number, x: number, y: number): this {
    const from = this.#begin(controlX, controlY).#pen;
    const near = (end: number, control: number) => (end + 2 * control) / 3;
    return this.cubicTo(near(from.x, controlX), near(from.y, controlY), near(x, controlX), near(y, controlY), x, y);
  }

  cubicTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): this {
    return this.#begin(x1, y1).#add(['cubic', x1, y1, x2, y2, x, y]);
  }

  /** Draws a line to the start of an arc of the ellipse in `oval`, then the arc. Positive is clockwise. */
  arcTo(oval: Rect, startAngle: number, sweepAngle: number): this {
    const { x, y } = oval.center;
    const sweep = Math.max(-2 * Math.PI, Math.min(2 * Math.PI, checkFinite('sweepAngle', sweepAngle)));
    const parts = Math.ceil(Math.abs(sweep) / (Math.PI / 4));
    const handle = (4 / 3) * Math.tan(sweep / parts / 4);
    const at = (angle: number, along: number): [number, number] => [
      x + ((Math.cos(angle) - along * Math.sin(angle)) * oval.width) / 2,
      y + ((Math.sin(angle) + along * Math.cos(angle)) * oval.height) / 2,
    ];
    if (this.#open) this.lineTo(...at(startAngle, 0));
    else this.moveTo(...at(startAngle, 0));
    for (let i = 0; i < parts; i++) {
      const from = startAngle + (sweep * i) / parts;
      const to = startAngle + (sweep * (i + 1)) / parts;
      this.cubicTo(...at(from, handle), ...at(to, -handle), ...at(to, 0));
    }
    return this;
  }

  /** Joins the contour back to its start. */
  close(): this {
    if (this.#open) this.#add(['close']);
    this.#open = false;
    return this;
  }

  /** Adds a contour through `points`, closed unless `close` is false. */
  addPolygon(points: readonly Point[], close = true): this {
    for (const [i, { x, y }] of points.entries()) i === 0 ? this.moveTo(x, y) : this.lineTo(x, y);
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
    this.#segments.length = 0;
    this.#open = false;
    this.#bounds = this.#cache = undefined;
    return this;
  }

  /** A box around the path and the control points of its curves. */
  getBounds(): Rect {
    this.#bounds ??= Rect.enclosing(
      this.#segments.flatMap(([, ...values]) =>
        values.flatMap((x, i) => (i % 2 ? [] : [{ x, y: values[i + 1] as number }])),
      ),
    );
    return this.#bounds;
  }

  /** Each contour as points within `tolerance` of it. A closed one ends with its first point again. */
  toPolylines(tolerance = 0.1): Vector2[][] {
    return flatten(this.#segments, tolerance).map(({ points, closed }) => {
      const line = Array.from({ length: points.length / 2 }, (_, i) => new Vector2(points[2 * i], points[2 * i + 1]));
      return closed ? [...line, line[0].clone()] : line;
    });
  }

  /** Whether filling the path would cover `point`. */
  contains({ x, y }: Point): boolean {
    let winding = 0;
    for (const line of this.toPolylines()) {
      for (const [i, from] of line.entries()) {
        const to = line[(i + 1) % line.length];
        if (from.y <= y === to.y <= y) continue;
        if (x < from.x + ((y - from.y) * (to.x - from.x)) / (to.y - from.y)) winding += to.y > from.y ? 1 : -1;
      }
    }
    return (this.fillRule === 'evenodd' ? winding % 2 : winding) !== 0;
  }

  /** @internal Drawing lives here, not on the canvas, so that a game with no paths ships no triangulator. */
  write(writer: QuadWriter, paint: Paint): void {
    const { left, top, width, height } = this.getBounds();
    // The longest miter reaches five stroke widths.
    const reach = paint.style === 'stroke' ? paint.strokeWidth * 5 : 0;
    writer.setBox(left - reach, top - reach, width + 2 * reach, height + 2 * reach);
    if (!writer.isVisible()) return;
    this.#cache ??= new PathCache(this.#segments, this.fillRule);
    this.#cache.write(writer, paint);
  }

  /** After `close` a contour goes on from the same start; an empty path starts at the given point. */
  #begin(x: number, y: number): this {
    if (this.#open) return this;
    return this.#segments.length > 0 ? this.moveTo(this.#start.x, this.#start.y) : this.moveTo(x, y);
  }

  #add(segment: Segment): this {
    const [, ...values] = segment;
    for (const value of values) checkFinite('A path coordinate', value);
    if (values.length > 0) this.#pen.setValues(values.at(-2) as number, values.at(-1) as number);
    this.#segments.push(segment);
    this.#bounds = this.#cache = undefined;
    return this;
  }
}
