import { checkNonNegative } from './checks.js';
import { type Point, Vector2 } from './vector2.js';

/** An axis-aligned rectangle that never changes. */
export class Rect {
  declare readonly left: number;
  declare readonly top: number;
  declare readonly right: number;
  declare readonly bottom: number;

  protected constructor(left: number, top: number, right: number, bottom: number) {
    this.left = left;
    this.top = top;
    this.right = right;
    this.bottom = bottom;
  }

  static fromLTRB(left: number, top: number, right: number, bottom: number): Rect {
    return new Rect(left, top, right, bottom);
  }

  static fromLTWH(left: number, top: number, width: number, height: number): Rect {
    return new Rect(left, top, left + width, top + height);
  }

  static fromCenter(center: Point, width: number, height: number): Rect {
    return Rect.fromLTWH(center.x - width / 2, center.y - height / 2, width, height);
  }

  /** The smallest rectangle that holds all the points. */
  static enclosing(points: Iterable<Point>): Rect {
    let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
    for (const { x, y } of points) {
      left = Math.min(left, x);
      top = Math.min(top, y);
      right = Math.max(right, x);
      bottom = Math.max(bottom, y);
    }
    return left === Infinity ? new Rect(0, 0, 0, 0) : new Rect(left, top, right, bottom);
  }

  get width(): number {
    return this.right - this.left;
  }

  get height(): number {
    return this.bottom - this.top;
  }

  get size(): Vector2 {
    return new Vector2(this.width, this.height);
  }

  get center(): Vector2 {
    return new Vector2((this.left + this.right) / 2, (this.top + this.bottom) / 2);
  }

  /** The four corners, clockwise from the top left. */
  get corners(): Vector2[] {
    const { left, top, right, bottom } = this;
    return [new Vector2(left, top), new Vector2(right, top), new Vector2(right, bottom), new Vector2(left, bottom)];
  }

  /** The left and top edges are inside; the right and bottom edges are not. */
  contains({ x, y }: Point): boolean {
    return x >= this.left && x < this.right && y >= this.top && y < this.bottom;
  }

  /** Rectangles that only touch do not overlap. */
  overlaps(other: Rect): boolean {
    return this.left < other.right && other.left < this.right && this.top < other.bottom && other.top < this.bottom;
  }

  /** The smallest rectangle that holds both. */
  expandToInclude(other: Rect): Rect {
    return Rect.enclosing([...this.corners, ...other.corners]);
  }

  /** Grown by `amount` on every side; a negative amount shrinks. */
  inflate(amount: number): Rect {
    return new Rect(this.left - amount, this.top - amount, this.right + amount, this.bottom + amount);
  }

  translate(dx: number, dy: number): Rect {
    return new Rect(this.left + dx, this.top + dy, this.right + dx, this.bottom + dy);
  }

  toString(): string {
    return `Rect(${this.left}, ${this.top}, ${this.right}, ${this.bottom})`;
  }
}

/** A rectangle with round corners. A radius above half the shorter side counts as that half. */
export class RRect extends Rect {
  declare readonly radius: number;

  private constructor(rect: Rect, radius: number) {
    super(rect.left, rect.top, rect.right, rect.bottom);
    this.radius = checkNonNegative('radius', radius);
  }

  static fromRectAndRadius(rect: Rect, radius: number): RRect {
    return new RRect(rect, radius);
  }

  static fromLTRBR(left: number, top: number, right: number, bottom: number, radius: number): RRect {
    return new RRect(Rect.fromLTRB(left, top, right, bottom), radius);
  }
}
