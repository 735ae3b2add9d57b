import type { TreeNode } from '../../components/tree/tree-node.js';
import { Vector2 } from '../../math/vector2.js';
import type { Solid } from '../solids/solid.js';
import type { SolidVisitor } from '../solids/solid-index.js';
import type { SolidSpace } from '../solids/solid-space.js';
import type { BodyBox } from './body-box.js';
import type { BodyState } from './body-state.js';
import { NearbyFinder, type NearbySink } from './nearby-pieces.js';

/** A body this near a surface, on either side of it, touches it. In world units. */
export const TOUCH = 1e-6;

/**
 * The convex pieces of solids near a body, each grown by the body's shape (their Minkowski sum), so that the body is
 * just a point. A piece is a run of planes, and the point is in it when it is behind them all.
 */
export class Obstacles implements NearbySink, SolidVisitor {
  count = 0;
  /** Three numbers each: the x and y of the outward normal, and the distance along that from the origin. */
  planes = new Float64Array(192);
  /** Piece `i` has the planes from `starts[i]` up to `starts[i + 1]`. */
  readonly starts: number[] = [0];
  readonly solids: Solid[] = [];
  readonly isOneWay: boolean[] = [];
  readonly area = new Float64Array(4);
  readonly numbers = [0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5];
  private state: BodyState = null as never;
  /** The body's parent, if that has solids of its own, which must not stop it. */
  private own: TreeNode | null = null;
  private only: Solid | null = null;
  private except: Solid | null = null;
  private end = 0;
  private readonly normal = new Vector2();
  private readonly finder: NearbyFinder;

  constructor(
    private readonly space: SolidSpace,
    private readonly box: BodyBox,
  ) {
    this.finder = new NearbyFinder(space);
  }

  /** Forgets what it has gathered. From now on it takes `only` one solid, or all `except` one, or all. */
  begin(state: BodyState, only: Solid | null, except: Solid | null): void {
    const { holder } = state.collider;
    this.state = state;
    this.own = this.space.holders.size > 0 && this.space.holders.has(holder) ? holder : null;
    this.only = only;
    this.except = except;
    this.area[0] = Infinity;
  }

  get hasOwnSolids(): boolean {
    return this.own !== null;
  }

  /** Makes sure that it has all that the body could touch during a motion. */
  cover(motion: Vector2): void {
    const { area, space } = this;
    const { middle, halfWidth, halfHeight } = this.box;
    const left = middle.x - halfWidth + Math.min(0, motion.x);
    const top = middle.y - halfHeight + Math.min(0, motion.y);
    const right = middle.x + halfWidth + Math.max(0, motion.x);
    const bottom = middle.y + halfHeight + Math.max(0, motion.y);
    if (left > area[0] && top > area[1] && right < area[2] && bottom < area[3]) return;
    // With room for the look down at the floor, most moves gather once.
    const margin = this.state.floorSnapLength + 0.01;
    area[0] = left - margin;
    area[1] = top - margin;
    area[2] = right + margin;
    area[3] = bottom + margin;
    this.count = this.end = 0;
    if (this.only !== null) {
      this.meet(this.only);
      return;
    }
    this.finder.give(this.state.nearby, this, motion);
    space.moving.search(this);
    for (let i = 0; i < space.layers.length; i++) if (!space.layers[i].isStill) this.meet(space.layers[i]);
  }

  /** Whether a body with its middle at the point would overlap any of the pieces. */
  contains(point: Vector2): boolean {
    for (let piece = 0; piece < this.count; piece++) if (this.pieceContains(piece, point)) return true;
    return false;
  }

  /** A one-way piece has no inside. */
  pieceContains(piece: number, { x, y }: Vector2): boolean {
    const { planes, starts } = this;
    for (let at = starts[piece], end = starts[piece + 1]; at < end; at += 3) {
      if (planes[at] * x + planes[at + 1] * y - planes[at + 2] >= -TOUCH) return false;
    }
    return !this.isOneWay[piece];
  }

  meet(solid: Solid): void {
    if (this.accepts(solid)) solid.givePieces(this);
  }

  accepts(solid: Solid): boolean {
    const { own } = this;
    const { solidFilter } = this.state;
    if (solid === this.except || (solidFilter !== null && !solidFilter(solid.owner))) return false;
    for (let at = own && solid.node.parent; at !== null; at = at.parent) if (at === own) return false;
    return true;
  }

  addBox(solid: Solid, isOneWay: boolean): void {
    const { numbers, box } = this;
    if (!box.isUpright) {
      numbers[6] = numbers[0];
      numbers[4] = numbers[2];
      numbers[5] = numbers[7] = numbers[3];
      numbers[3] = numbers[1];
      this.addPolygon(solid, isOneWay, 4);
      return;
    }
    const planes = this.roomFor(4);
    const at = this.end;
    planes[at] = planes[at + 4] = planes[at + 7] = planes[at + 9] = 0;
    planes[at + 1] = planes[at + 3] = -1;
    planes[at + 6] = planes[at + 10] = 1;
    planes[at + 2] = box.halfHeight - numbers[1];
    planes[at + 5] = box.halfWidth - numbers[0];
    planes[at + 8] = box.halfWidth + numbers[2];
    planes[at + 11] = box.halfHeight + numbers[3];
    this.end += 12;
    this.close(solid, isOneWay);
  }

  addPolygon(solid: Solid, isOneWay: boolean, cornerCount: number): void {
    const { numbers, normal } = this;
    const { across, down, isUpright } = this.box;
    this.roomFor(cornerCount + 4);
    for (let i = 0, last = 2 * cornerCount - 2; i < 2 * cornerCount; last = i, i += 2) {
      normal.x = numbers[i + 1] - numbers[last + 1];
      normal.y = numbers[last] - numbers[i];
      this.addPlane(cornerCount);
    }
    for (let side = -1; side <= 1; side += 2) {
      normal.x = isUpright ? 0 : -side * across.y;
      normal.y = isUpright ? side : side * across.x;
      this.addPlane(cornerCount);
      normal.x = isUpright ? side : side * down.y;
      normal.y = isUpright ? 0 : -side * down.x;
      this.addPlane(cornerCount);
    }
    this.close(solid, isOneWay);
  }

  /** Adds the plane that faces along `normal`, unless the piece has it already. */
  private addPlane(cornerCount: number): void {
    const { planes, numbers, normal, end } = this;
    if (normal.isZero()) return;
    const { x, y } = normal.normalize();
    for (let at = this.starts[this.count]; at < end; at += 3)
      if (planes[at] * x + planes[at + 1] * y > 1 - 1e-15) return;
    let furthest = -Infinity;
    for (let i = 0; i < 2 * cornerCount; i += 2) furthest = Math.max(furthest, numbers[i] * x + numbers[i + 1] * y);
    planes[end] = x + 0;
    planes[end + 1] = y + 0;
    planes[end + 2] = furthest + this.box.radiusAlong(normal);
    this.end += 3;
  }

  private close(solid: Solid, isOneWay: boolean): void {
    this.solids[this.count] = solid;
    this.isOneWay[this.count++] = isOneWay;
    this.starts[this.count] = this.end;
  }

  private roomFor(planeCount: number): Float64Array {
    if (this.end + 3 * planeCount > this.planes.length) {
      const larger = new Float64Array(2 * (this.end + 3 * planeCount));
      larger.set(this.planes);
      this.planes = larger;
    }
    return this.planes;
  }
}
