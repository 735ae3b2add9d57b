import { PLACED, type TreeNode } from '../components/tree/tree-node.js';
import type { Vector2 } from '../math/vector2.js';

/** An upright box that is changed and used again. */
export class Area {
  left = 0.5;
  top = 0.5;
  right = 0.5;
  bottom = 0.5;
}

/** The transform from a node's own coordinates to its world's, as it was when last read. It allocates nothing. */
export class Frame {
  a = 1;
  b = 0;
  c = 0;
  d = 1;
  e = 0;
  f = 0;

  /** Negative if it mirrors, and 0 if it flattens. */
  get determinant(): number {
    return this.a * this.d - this.b * this.c;
  }

  read(node: TreeNode | null, root: TreeNode): this {
    let a = 1;
    let b = 0;
    let c = 0;
    let d = 1;
    let e = 0;
    let f = 0;
    for (let at = node; at !== root && at !== null; at = at.parent) {
      if (!(at.flags & PLACED)) continue;
      const { position, size, scale, anchor, angle } = at;
      a *= scale.x;
      b *= scale.y;
      c *= scale.x;
      d *= scale.y;
      e = (e - anchor.x * size.x) * scale.x;
      f = (f - anchor.y * size.y) * scale.y;
      if (angle !== 0) {
        const cos = Math.cos(angle);
        const sin = Math.sin(angle);
        const turnedA = a * cos - b * sin;
        const turnedC = c * cos - d * sin;
        const turnedE = e * cos - f * sin;
        b = a * sin + b * cos;
        d = c * sin + d * cos;
        f = e * sin + f * cos;
        a = turnedA;
        c = turnedC;
        e = turnedE;
      }
      e += position.x;
      f += position.y;
    }
    this.a = a;
    this.b = b;
    this.c = c;
    this.d = d;
    this.e = e;
    this.f = f;
    return this;
  }

  setFrom(other: Frame): void {
    this.a = other.a;
    this.b = other.b;
    this.c = other.c;
    this.d = other.d;
    this.e = other.e;
    this.f = other.f;
  }

  equals({ a, b, c, d, e, f }: Frame): boolean {
    return this.e === e && this.f === f && this.a === a && this.b === b && this.c === c && this.d === d;
  }

  /** Changes a point in place. */
  toWorld(point: Vector2): Vector2 {
    const { x, y } = point;
    point.x = this.a * x + this.c * y + this.e;
    point.y = this.b * x + this.d * y + this.f;
    return point;
  }

  /** Changes a point in place. */
  toLocal(point: Vector2): Vector2 {
    const { determinant } = this;
    const x = point.x - this.e;
    const y = point.y - this.f;
    point.x = (this.d * x - this.c * y) / determinant;
    point.y = (this.a * y - this.b * x) / determinant;
    return point;
  }

  /** The box around an area of the world, in its own coordinates. */
  areaToLocal(area: Float64Array, out: Area): Area {
    const { a, b, c, d } = this;
    const factor = 0.5 / this.determinant;
    const x = area[0] + area[2] - 2 * this.e;
    const y = area[1] + area[3] - 2 * this.f;
    const width = area[2] - area[0];
    const height = area[3] - area[1];
    const reachX = (Math.abs(d) * width + Math.abs(c) * height) * Math.abs(factor);
    const reachY = (Math.abs(b) * width + Math.abs(a) * height) * Math.abs(factor);
    out.left = (d * x - c * y) * factor - reachX;
    out.right = (d * x - c * y) * factor + reachX;
    out.top = (a * y - b * x) * factor - reachY;
    out.bottom = (a * y - b * x) * factor + reachY;
    return out;
  }

  /** Writes the first `count` corners of x, y, x, y… in world coordinates, still clockwise if they were. */
  cornersToWorld(corners: ArrayLike<number>, count: number, out: number[]): number[] {
    const isMirrored = this.determinant < 0;
    for (let i = 0; i < count; i++) {
      const at = 2 * (isMirrored ? count - 1 - i : i);
      out[2 * i] = this.a * corners[at] + this.c * corners[at + 1] + this.e;
      out[2 * i + 1] = this.b * corners[at] + this.d * corners[at + 1] + this.f;
    }
    return out;
  }
}
