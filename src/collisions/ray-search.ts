import { Vector2 } from '../math/vector2.js';
import type { BoxGrid, PairSink } from './box-grid.js';
import { type BroadPhase, PROBE } from './broad-phase.js';
import type { Collider } from './collider.js';
import type { Ray2 } from './ray2.js';

/** A ray does not hit the outline that it starts on, so that a reflected one gets away. */
const NEAREST = 1e-7;

/** One ray's search for the first outline in its way. */
export class RaySearch implements PairSink {
  hit: Collider | null = null;
  /** At the hit, of length 1 and against the ray. */
  readonly normal = new Vector2();

  /** `distance` shrinks to that of the nearest hit so far. */
  constructor(
    private readonly broad: BroadPhase,
    private readonly ray: Ray2,
    public distance: number,
    private readonly accepts: (collider: Collider) => boolean,
  ) {
    for (const grid of broad.grids) if (grid.count > 0) this.walk(grid);
    this.normal.normalize();
    if (this.normal.dot(ray.direction) > 0) this.normal.scale(-1);
  }

  pair(_probe: number, found: number): void {
    const collider = this.broad.colliders[found];
    if (!this.accepts(collider)) return;
    if (collider.isRound) this.meetCircle(collider);
    else this.meetPolygon(collider);
  }

  /** Searches the ray's way through a grid a stretch at a time, and stops at the first hit. */
  private walk(grid: BoxGrid): void {
    const { bounds } = this.broad;
    const { origin, direction } = this.ray;
    grid.build(bounds);
    let from = 0;
    let to = this.distance;
    for (let axis = 0; axis < 2; axis++) {
      const start = axis ? origin.y : origin.x;
      const speed = axis ? direction.y : direction.x;
      if (speed === 0) continue;
      from = Math.max(from, (grid.extent[speed > 0 ? axis : axis + 2] - start) / speed - NEAREST);
      to = Math.min(to, (grid.extent[speed > 0 ? axis + 2 : axis] - start) / speed + NEAREST);
    }
    if (from > to) return;
    const stride = 2 * Math.min(grid.widest / Math.abs(direction.x), grid.tallest / Math.abs(direction.y));
    const strides = Math.max(1, Math.ceil((to - from) / stride));
    // Across a nearly empty grid, one look at every box is less work.
    const steps = strides < grid.count ? strides : 1;
    for (let i = 0; i < steps; i++) {
      const near = from + ((to - from) * i) / steps;
      const far = from + ((to - from) * (i + 1)) / steps;
      if (near > this.distance) return;
      bounds[0] = origin.x + Math.min(direction.x * near, direction.x * far);
      bounds[1] = origin.y + Math.min(direction.y * near, direction.y * far);
      bounds[2] = origin.x + Math.max(direction.x * near, direction.x * far);
      bounds[3] = origin.y + Math.max(direction.y * near, direction.y * far);
      grid.search(PROBE, 0, bounds, this);
    }
  }

  private meetCircle(collider: Collider): void {
    const { bounds } = this.broad;
    const { origin, direction } = this.ray;
    const at = 4 * collider.index;
    const radius = (bounds[at + 2] - bounds[at]) / 2;
    const toX = bounds[at] + radius - origin.x;
    const toY = bounds[at + 1] + radius - origin.y;
    const middle = toX * direction.x + toY * direction.y;
    const half = Math.sqrt(radius * radius - (toX * direction.y - toY * direction.x) ** 2);
    const distance = middle - half > NEAREST ? middle - half : middle + half;
    if (!(distance > NEAREST && distance <= this.distance)) return;
    this.hit = collider;
    this.distance = distance;
    this.normal.setValues(direction.x * distance - toX, direction.y * distance - toY);
  }

  private meetPolygon(collider: Collider): void {
    const { origin, direction } = this.ray;
    const corners = collider.corners as number[];
    for (let i = 0, last = corners.length - 2; i < corners.length; last = i, i += 2) {
      const dx = corners[i] - corners[last];
      const dy = corners[i + 1] - corners[last + 1];
      const toX = corners[last] - origin.x;
      const toY = corners[last + 1] - origin.y;
      const cross = direction.x * dy - direction.y * dx;
      const distance = (toX * dy - toY * dx) / cross;
      const along = (toX * direction.y - toY * direction.x) / cross;
      if (!(along >= -1e-9 && along <= 1 + 1e-9 && distance > NEAREST && distance <= this.distance)) continue;
      this.hit = collider;
      this.distance = distance;
      this.normal.setValues(dy, -dx);
    }
  }
}
