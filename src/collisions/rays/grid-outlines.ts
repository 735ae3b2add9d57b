import type { BoxGrid, PairSink } from '../box-grid.js';
import { PROBE } from '../broad-phase.js';
import { type Collider, INACTIVE } from '../collider.js';
import { cornersOf } from '../placing.js';
import type { ShapeHitbox } from '../shape-hitbox.js';
import type { OutlineQuery, OutlineSource } from './outline.js';

/** Colliders that have been placed. The first is the probe. */
export interface PlacedColliders {
  readonly colliders: readonly Collider[];
  readonly bounds: Float64Array;
}

/** The colliders of one grid, for rays. */
export class GridOutlines implements OutlineSource, PairSink {
  readonly extent: Float64Array;
  readonly strideX: number;
  readonly strideY: number;
  readonly count: number;
  private query: OutlineQuery | null = null;

  constructor(
    private readonly grid: BoxGrid,
    private readonly placed: PlacedColliders,
  ) {
    grid.build(placed.bounds);
    this.extent = grid.extent;
    this.strideX = 2 * grid.widest;
    this.strideY = 2 * grid.tallest;
    this.count = grid.count;
  }

  search(query: OutlineQuery): void {
    const { bounds } = this.placed;
    for (let i = 0; i < 4; i++) bounds[4 * PROBE + i] = query.area[i];
    this.query = query;
    this.grid.search(PROBE, 0, bounds, this);
  }

  pair(_probe: number, found: number): void {
    const { colliders, bounds } = this.placed;
    const { node, type, isRound } = colliders[found];
    const hitbox = node.owner as ShapeHitbox;
    if (type === INACTIVE || !this.query?.accepts(hitbox)) return;
    const radius = (bounds[4 * found + 2] - bounds[4 * found]) / 2;
    const x = bounds[4 * found] + radius;
    const y = bounds[4 * found + 1] + radius;
    const corners = isRound ? null : cornersOf(colliders[found], bounds);
    this.query.visit({ corners, x, y, radius, hitbox, cell: null });
  }
}
