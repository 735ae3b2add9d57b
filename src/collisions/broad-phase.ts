import { MOUNTED, TreeNode } from '../components/tree/tree-node.js';
import { BoxGrid, type PairSink } from './box-grid.js';
import { Collider, INACTIVE, PASSIVE } from './collider.js';
import { place } from './placing.js';
import { colliderOf, settle, settleOnHolder } from './settling.js';

/** The number of the collider that stands for the area of a query. */
export const PROBE = 0;
/** Each class of size is four times the last, from 1/256 of a unit up. */
const SIZE_CLASSES = 17;
/** Where the grids of the still colliders start. */
const STILL = 2 * SIZE_CLASSES;

/**
 * The colliders of one world, in a grid for each size and type. Sizes are kept apart so that a huge wall does not
 * coarsen the grid of the bullets, and types so that passive crowds are never paired. Passive ones that cannot move
 * unnoticed stay in grids of their own; the rest are placed and sorted anew each tick.
 */
export class BroadPhase {
  /** By their `index`. A number that is not in use has the probe. */
  readonly colliders: Collider[];
  /** The left, top, right and bottom of each collider. */
  bounds = new Float64Array(64);
  /** Whether anything may have moved, come or gone since `refresh`. */
  isStale = true;
  /** The active ones, then the passive ones that may move, then the still ones. */
  readonly grids: BoxGrid[] = Array.from({ length: 3 * SIZE_CLASSES }, () => new BoxGrid());
  private readonly unused: number[] = [];
  private readonly moving: Collider[] = [];
  /** These wait for `refresh`, since callbacks and queries go by the places that were last noted. */
  private readonly changed = new Set<Collider>();

  constructor(private readonly root: TreeNode) {
    this.colliders = [new Collider(new TreeNode(root.owner), null)];
    this.colliders[PROBE].index = PROBE;
  }

  get count(): number {
    return this.colliders.length - 1 - this.unused.length;
  }

  add(collider: Collider): void {
    const { bounds, colliders } = this;
    collider.index = this.unused.pop() ?? colliders.length;
    colliders[collider.index] = collider;
    if (4 * colliders.length > bounds.length) {
      this.bounds = new Float64Array(2 * bounds.length);
      this.bounds.set(bounds);
    }
    this.noteChange(collider);
  }

  remove(collider: Collider): void {
    this.takeOut(collider);
    this.changed.delete(collider);
    this.colliders[collider.index] = this.colliders[PROBE];
    this.unused.push(collider.index);
    collider.index = -1;
    this.isStale = true;
  }

  /** It is new, or has another type. */
  noteChange(collider: Collider): void {
    this.changed.add(collider);
    this.isStale = true;
  }

  /** The colliders at and below `node` may move unnoticed from now on. */
  noteRoam(node: TreeNode): void {
    const collider = colliderOf(node);
    if (collider && this.colliders[collider.index] === collider) this.changed.add(collider);
    for (const child of node.children ?? []) if (child) this.noteRoam(child);
  }

  /** Reads where every collider is now. */
  refresh(): void {
    if (this.changed.size > 0) this.sortChanged();
    const { moving, bounds, grids, root } = this;
    for (let i = 0; i < STILL; i++) grids[i].clear();
    for (let i = 0; i < moving.length; i++) {
      const collider = moving[i];
      place(collider, root, bounds);
      const sizeClass = sizeClassOf(collider.index, bounds);
      if (sizeClass >= 0) grids[collider.type * SIZE_CLASSES + sizeClass].add(collider.index, bounds);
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
        const turned = isCheaperToSearch(grids[i], grids[k], k >= STILL);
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

  private sortChanged(): void {
    const { changed, bounds, root } = this;
    for (const collider of changed) {
      this.takeOut(collider);
      // One that is asked about while it mounts cannot settle yet.
      if (collider.node.flags & MOUNTED) changed.delete(collider);
      if (collider.type === PASSIVE && settle(collider, root)) {
        place(collider, root, bounds);
        const sizeClass = sizeClassOf(collider.index, bounds);
        if (sizeClass < 0) continue;
        collider.grid = this.grids[STILL + sizeClass];
        collider.slot = collider.grid.count;
        collider.grid.insert(collider.index, bounds);
      } else if (collider.type !== INACTIVE) {
        settleOnHolder(collider);
        collider.slot = this.moving.push(collider) - 1;
      }
    }
  }

  /** From its still grid, or from among the moving. The last there takes its slot. */
  private takeOut(collider: Collider): void {
    const { grid, slot } = collider;
    if (slot < 0) return;
    const last = grid ? this.colliders[grid.boxes[grid.count - 1]] : (this.moving.pop() as Collider);
    if (grid) grid.removeAt(slot, this.bounds);
    else if (last !== collider) this.moving[slot] = last;
    last.slot = slot;
    collider.slot = -1;
    collider.grid = collider.covered = null;
  }
}

/** −1 for a box that is nowhere, through a NaN or an infinity, and so meets nothing. */
function sizeClassOf(box: number, bounds: Float64Array): number {
  const size = Math.max(bounds[4 * box + 2] - bounds[4 * box], bounds[4 * box + 3] - bounds[4 * box + 1]);
  return size < Infinity ? (33 - Math.clz32(Math.min(size * 256, 0x7fffffff))) >> 1 : -1;
}

/** Whether looking up each box of `b` in `a` visits fewer cells than the other way round. A kept `b` needs no building. */
function isCheaperToSearch(a: BoxGrid, b: BoxGrid, isKept: boolean): boolean {
  const cellsOfA = ((b.widest / a.widest + 3) * (b.tallest / a.tallest + 3)) / 4;
  const cellsOfB = ((a.widest / b.widest + 3) * (a.tallest / b.tallest + 3)) / 4;
  return (
    b.count * Math.min(cellsOfA, a.count) + a.count < a.count * Math.min(cellsOfB, b.count) + (isKept ? 0 : b.count)
  );
}
