import type { Point } from '../../math/vector2.js';
import type { ShapeHitbox } from '../shape-hitbox.js';
import { type Face, Junction } from './junction.js';
import { nextTouch } from './next-touch.js';
import { NEAR, type Outline, type OutlineQuery, type OutlineSource } from './outline.js';
import type { Ray2 } from './ray2.js';

/** Searches reach this much further, so that rounding cannot lose an outline that only touches. */
const MARGIN = 4 * NEAR;
/** Shared, since a typed array is slow to make, and no query runs inside another. */
let sharedArea: Float64Array | undefined;

/** One ray's search for the first outline in its way. */
export class RaySearch implements OutlineQuery {
  readonly area: Float64Array;
  readonly direction: Point;
  /** To the nearest touch so far, and in the end to the hit. */
  distance = 0;
  /** Touches up to here have turned out to be no hits. */
  private passed = -NEAR;
  private hasTouched = false;
  /** Set while the outlines at a touch are being gathered. */
  private junction: Junction | null = null;

  constructor(
    private readonly sources: readonly OutlineSource[],
    private readonly ray: Ray2,
    readonly accepts: (hitbox: ShapeHitbox) => boolean,
  ) {
    sharedArea ??= new Float64Array(4);
    this.area = sharedArea;
    this.direction = ray.direction;
  }

  /** `back` points to the side of the outlines that the origin is on, if that is known. */
  find(maxDistance: number, back: Point | null): Face | null {
    const { sources, ray } = this;
    for (;;) {
      this.distance = maxDistance + NEAR;
      this.hasTouched = false;
      this.junction = null;
      for (const source of sources) this.walk(source);
      if (!this.hasTouched) return null;
      const isAtOrigin = this.distance <= NEAR;
      const distance = isAtOrigin ? 0 : this.distance;
      const junction = new Junction(ray.point(distance), ray.direction, isAtOrigin ? back : ray.direction.scaled(-1));
      this.junction = junction;
      this.cover(distance, distance);
      for (const source of sources) source.search(this);
      const face = junction.face(isAtOrigin);
      this.passed = Math.max(this.distance, distance + NEAR);
      this.distance = Math.min(distance, maxDistance);
      if (face) return face;
    }
  }

  visit(outline: Outline): void {
    if (this.junction) {
      this.junction.add(outline);
      return;
    }
    const distance = nextTouch(outline, this.ray, this.passed);
    if (!(distance < this.distance)) return;
    this.distance = distance;
    this.hasTouched = true;
  }

  /** Searches the ray's way through a source a stretch at a time, and stops at the first touch. */
  private walk(source: OutlineSource): void {
    const { origin, direction } = this.ray;
    let from = Math.max(0, this.passed);
    let to = this.distance;
    for (let axis = 0; axis < 2; axis++) {
      const start = axis ? origin.y : origin.x;
      const speed = axis ? direction.y : direction.x;
      const low = source.extent[axis] - MARGIN - start;
      const high = source.extent[axis + 2] + MARGIN - start;
      if (speed === 0 && (low > 0 || high < 0)) return;
      if (speed === 0) continue;
      from = Math.max(from, (speed > 0 ? low : high) / speed);
      to = Math.min(to, (speed > 0 ? high : low) / speed);
    }
    if (!(from <= to)) return;
    const stride = Math.min(source.strideX / Math.abs(direction.x), source.strideY / Math.abs(direction.y));
    const strides = Math.max(1, Math.ceil((to - from) / stride));
    // Across a nearly empty grid, one look at every box is less work.
    const steps = strides < source.count ? strides : 1;
    for (let i = 0; i < steps; i++) {
      const near = from + ((to - from) * i) / steps;
      if (i > 0 && near > this.distance) return;
      this.cover(near, from + ((to - from) * (i + 1)) / steps);
      source.search(this);
    }
  }

  /** Makes the area the box around a stretch of the ray. */
  private cover(near: number, far: number): void {
    const { area } = this;
    const { origin, direction } = this.ray;
    area[0] = origin.x + Math.min(direction.x * near, direction.x * far) - MARGIN;
    area[1] = origin.y + Math.min(direction.y * near, direction.y * far) - MARGIN;
    area[2] = origin.x + Math.max(direction.x * near, direction.x * far) + MARGIN;
    area[3] = origin.y + Math.max(direction.y * near, direction.y * far) + MARGIN;
  }
}
