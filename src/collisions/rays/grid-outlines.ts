import type { BoxGrid } from '../box-grid.js';
import { PROBE } from '../broad-phase.js';
import { type Collider, INACTIVE } from '../collider.js';
import type { ShapeHitbox } from '../shape-hitbox.js';
import type { OutlineQuery, OutlineSource } from './outline.js';

/** Colliders that have been placed. The first is the probe. */
export interface PlacedColliders {
  readonly colliders: readonly Collider[];
  readonly bounds: Float64Array;
}

/** The colliders of one grid, for rays. */
export class GridOutlines implements OutlineSource {
  readonly extent: Float64Array;
  readonly strideX: number;
  readonly strideY: number;
  readonly count: number;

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
    const { colliders, bounds } = this.placed;
    for (let i = 0; i < 4; i++) bounds[4 * PROBE + i] = query.area[i];
    this.grid.search(PROBE, 0, bounds, {
      pair(_probe, found) {
        const { node, type, isRound, corners } = colliders[found];
        const hitbox = node.owner as ShapeHitbox;
        if (type === INACTIVE || !query.accepts(hitbox)) return;
        const radius = (bounds[4 * found + 2] - bounds[4 * found]) / 2;
        const x = bounds[4 * found] + radius;
        const y = bounds[4 * found + 1] + radius;
        query.visit({ corners: isRound ? null : corners, x, y, radius, hitbox, cell: null });
      },
    });
  }
}
