import type { Point } from '../math/vector2.js';
import { type Collider, NO_BOX } from './collider.js';
import { cornersOf } from './placing.js';

/** Lets an edge that ends on another, but for rounding, count as touching it. */
const EPSILON = 1e-9;

/** The exact test of two placed colliders. Numbers pass through fields, since V8 boxes fractional arguments. */
export class NarrowPhase {
  /** What the last `findPoints` found: `count` points, as x, y, x, y… */
  readonly points: number[] = [0.5, 0.5];
  count = 0;
  private wantsAll = false;
  x = 0.5;
  y = 0.5;

  constructor(private readonly placed: { readonly bounds: Float64Array }) {}

  /** Whether they touch. */
  touches(a: Collider, b: Collider): boolean {
    this.wantsAll = false;
    return this.overlapAsBoxes(a, b) || this.test(a, b);
  }

  /** Finds where the outlines cross or, if one lies inside the other, the inner one's centre. */
  findPoints(a: Collider, b: Collider): void {
    this.wantsAll = true;
    this.test(a, b);
  }

  /** Whether both are solid upright boxes and share some area, which their bounds alone tell. */
  private overlapAsBoxes(a: Collider, b: Collider): boolean {
    if (a.boxFlips === NO_BOX || b.boxFlips === NO_BOX || !a.isSolid || !b.isSolid) return false;
    const { bounds } = this.placed;
    const i = 4 * a.index;
    const k = 4 * b.index;
    return (
      Math.max(bounds[i], bounds[k]) < Math.min(bounds[i + 2], bounds[k + 2]) &&
      Math.max(bounds[i + 1], bounds[k + 1]) < Math.min(bounds[i + 3], bounds[k + 3])
    );
  }

  private test(a: Collider, b: Collider): boolean {
    const { bounds } = this.placed;
    this.count = 0;
    if (a.isRound && b.isRound) return this.testCircles(a, b);
    if (a.isRound) this.crossCircle(a, cornersOf(b, bounds));
    else if (b.isRound) this.crossCircle(b, cornersOf(a, bounds));
    else this.crossPolygons(cornersOf(a, bounds), cornersOf(b, bounds));
    if (this.count > 0) return true;
    if (a.isSolid && this.encloses(a, b)) this.keepCentre(b);
    else if (b.isSolid && this.encloses(b, a)) this.keepCentre(a);
    return this.count > 0;
  }

  private testCircles(a: Collider, b: Collider): boolean {
    const { bounds } = this.placed;
    const i = 4 * a.index;
    const k = 4 * b.index;
    const radiusA = (bounds[i + 2] - bounds[i]) / 2;
    const radiusB = (bounds[k + 2] - bounds[k]) / 2;
    const dx = bounds[k] + radiusB - bounds[i] - radiusA;
    const dy = bounds[k + 1] + radiusB - bounds[i + 1] - radiusA;
    const squared = dx * dx + dy * dy;
    if (squared > (radiusA + radiusB) ** 2) return false;
    if (squared < (radiusA - radiusB) ** 2 || squared === 0) {
      if (radiusA !== radiusB && !(radiusA > radiusB ? a : b).isSolid) return false;
      this.keepCentre(radiusA > radiusB ? b : a);
      return true;
    }
    if (!this.wantsAll) return true;
    // The chord through both crossings, in units of the line between the centres.
    const along = (squared + radiusA * radiusA - radiusB * radiusB) / (2 * squared);
    const across = Math.sqrt(Math.max(0, (radiusA * radiusA) / squared - along * along));
    for (let side = -1; side <= 1; side += 2) {
      this.x = bounds[i] + radiusA + along * dx - side * across * dy;
      this.y = bounds[i + 1] + radiusA + along * dy + side * across * dx;
      this.keep();
    }
    return true;
  }

  private crossCircle(circle: Collider, corners: number[]): void {
    const { bounds } = this.placed;
    const at = 4 * circle.index;
    const radius = (bounds[at + 2] - bounds[at]) / 2;
    for (let i = 0, last = corners.length - 2; i < corners.length; last = i, i += 2) {
      const dx = corners[i] - corners[last];
      const dy = corners[i + 1] - corners[last + 1];
      const toX = bounds[at] + radius - corners[last];
      const toY = bounds[at + 1] + radius - corners[last + 1];
      const squared = dx * dx + dy * dy;
      const room = radius * radius * squared - (toX * dy - toY * dx) ** 2;
      if (room < 0) continue;
      for (let side = -1; side <= 1; side += 2) {
        const t = (toX * dx + toY * dy + side * Math.sqrt(room)) / squared;
        if (!(t >= -EPSILON && t <= 1 + EPSILON)) continue;
        this.x = corners[last] + t * dx;
        this.y = corners[last + 1] + t * dy;
        this.keep();
        if (!this.wantsAll) return;
      }
    }
  }

  /** Parallel edges are skipped: where they overlap, their neighbours give the ends. */
  private crossPolygons(a: number[], b: number[]): void {
    for (let i = 0, lastA = a.length - 2; i < a.length; lastA = i, i += 2) {
      const ax = a[i] - a[lastA];
      const ay = a[i + 1] - a[lastA + 1];
      for (let k = 0, lastB = b.length - 2; k < b.length; lastB = k, k += 2) {
        const bx = b[k] - b[lastB];
        const by = b[k + 1] - b[lastB + 1];
        const cross = ax * by - ay * bx;
        if (Math.abs(cross) <= EPSILON * Math.abs(ax * bx + ay * by)) continue;
        const toX = b[lastB] - a[lastA];
        const toY = b[lastB + 1] - a[lastA + 1];
        const t = (toX * by - toY * bx) / cross;
        const u = (toX * ay - toY * ax) / cross;
        if (!(t >= -EPSILON && t <= 1 + EPSILON && u >= -EPSILON && u <= 1 + EPSILON)) continue;
        this.x = a[lastA] + t * ax;
        this.y = a[lastA + 1] + t * ay;
        this.keep();
        if (!this.wantsAll) return;
      }
    }
  }

  /** With no outlines crossing, any one point of the inner outline tells. */
  private encloses(outer: Collider, inner: Collider): boolean {
    const { bounds } = this.placed;
    const i = 4 * inner.index;
    const x = inner.isRound ? bounds[i] : cornersOf(inner, bounds)[0];
    const y = inner.isRound ? (bounds[i + 1] + bounds[i + 3]) / 2 : cornersOf(inner, bounds)[1];
    if (outer.isRound) {
      const at = 4 * outer.index;
      const radius = (bounds[at + 2] - bounds[at]) / 2;
      return (x - bounds[at] - radius) ** 2 + (y - bounds[at + 1] - radius) ** 2 <= radius * radius;
    }
    this.x = x;
    this.y = y;
    return isInside(cornersOf(outer, bounds), this);
  }

  private keepCentre({ index }: Collider): void {
    const { bounds } = this.placed;
    this.x = (bounds[4 * index] + bounds[4 * index + 2]) / 2;
    this.y = (bounds[4 * index + 1] + bounds[4 * index + 3]) / 2;
    this.keep();
  }

  /** Adds (x, y), unless it is there already, as a corner that two edges share would be. */
  private keep(): void {
    const { points, x, y } = this;
    for (let i = 0; i < 2 * this.count; i += 2) {
      if (Math.abs(points[i] - x) + Math.abs(points[i + 1] - y) < 1e-6) return;
    }
    points[2 * this.count] = x;
    points[2 * this.count++ + 1] = y;
  }
}

/** Whether a point is inside a polygon given as x, y, x, y…, by the even-odd rule. */
export function isInside(corners: readonly number[], { x, y }: Point): boolean {
  let inside = false;
  for (let i = 0, last = corners.length - 2; i < corners.length; last = i, i += 2) {
    if (corners[i + 1] > y === corners[last + 1] > y) continue;
    const t = (y - corners[last + 1]) / (corners[i + 1] - corners[last + 1]);
    if (x < corners[last] + t * (corners[i] - corners[last])) inside = !inside;
  }
  return inside;
}
