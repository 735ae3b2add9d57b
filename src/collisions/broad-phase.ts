import { TreeNode } from '../components/tree/tree-node.js';
import { BoxGrid, type PairSink } from './box-grid.js';
import { Collider, INACTIVE } from './collider.js';
import { place } from './placing.js';

/** The number of the collider that stands for the area of a query. */
export const PROBE = 0;
/** Each class of size is four times the last, from 1/256 of a unit up. */
const SIZE_CLASSES = 17;

/**
 * The colliders of one world, sorted anew each tick into a grid for each size and type. Sizes are kept apart so
 * that a huge wall does not coarsen the grid of the bullets, and types so that passive crowds are never paired.
 */
export class BroadPhase {
  readonly colliders: Collider[];
  /** The left, top, right and bottom of each collider. */
  bounds = new Float64Array(64);
  /** Whether anything may have moved, come or gone since `refresh`. */
  isStale = true;
  /** The active ones, then the passive ones. */
  readonly grids: BoxGrid[] = Array.from({ length: 2 * SIZE_CLASSES }, () => new BoxGrid());

  constructor(private readonly root: TreeNode) {
    this.colliders = [new Collider(new TreeNode(root.owner), null)];
    this.colliders[PROBE].index = PROBE;
  }

  get count(): number {
    return this.colliders.length - 1;
  }

  add(collider: Collider): void {
    collider.index = this.colliders.push(collider) - 1;
    if (4 * this.colliders.length > this.bounds.length) this.bounds = new Float64Array(2 * this.bounds.length);
    this.isStale = true;
  }

  remove(collider: Collider): void {
    const last = this.colliders.pop() as Collider;
    if (last !== collider) this.colliders[collider.index] = last;
    last.index = collider.index;
    collider.index = -1;
    this.isStale = true;
  }

  /** Reads where every collider is now. */
  refresh(): void {
    const { colliders, bounds, grids, root } = this;
    for (let i = 0; i < grids.length; i++) grids[i].clear();
    for (let i = 1; i < colliders.length; i++) {
      const collider = colliders[i];
      if (collider.type === INACTIVE) continue;
      place(collider, root, bounds);
      const size = Math.max(bounds[4 * i + 2] - bounds[4 * i], bounds[4 * i + 3] - bounds[4 * i + 1]);
      // One that is nowhere, through a NaN or an infinity, meets nothing.
      if (!(size < Infinity)) continue;
      const sizeClass = (33 - Math.clz32(Math.min(size * 256, 0x7fffffff))) >> 1;
      grids[collider.type * SIZE_CLASSES + sizeClass].add(i, bounds);
    }
    this.isStale = false;
  }

  /** Reports, once, each pair whose bounds touch and of which at least one is active. */
  findPairs(sink: PairSink): void {
    const { grids, bounds } = this;
    for (let i = 0; i < SIZE_CLASSES; i++) {
      if (grids[i].count === 0) continue;
      for (let k = i; k < grids.length; k++) {
        if (grids[k].count === 0) continue;
        const turned = isCheaperToSearch(grids[i], grids[k]);
        const { boxes, count } = turned ? grids[k] : grids[i];
        const searched = turned ? grids[i] : grids[k];
        for (let n = 0; n < count; n++) searched.search(boxes[n], i === k ? boxes[n] : 0, bounds, sink);
      }
    }
  }

  /** Reports each collider whose bounds touch the probe's. */
  findNearProbe(sink: PairSink): void {
    for (const grid of this.grids) if (grid.count > 0) grid.search(PROBE, 0, this.bounds, sink);
  }
}

/** Whether looking up each box of `b` in `a` visits fewer cells than the other way round. */
function isCheaperToSearch(a: BoxGrid, b: BoxGrid): boolean {
  const cellsOfA = ((b.widest / a.widest + 3) * (b.tallest / a.tallest + 3)) / 4;
  const cellsOfB = ((a.widest / b.widest + 3) * (a.tallest / b.tallest + 3)) / 4;
  return b.count * Math.min(cellsOfA, a.count) + a.count < a.count * Math.min(cellsOfB, b.count) + b.count;
}
