import { PLACED, type TreeNode } from './tree-node.js';

/** Moves per node that insertion may take before the keys count as too clumped for buckets. */
const PATIENCE = 24;

/**
 * Sorts siblings in linear time and with no garbage, since games do it every frame: one pass deals them into
 * buckets by key, and an insertion sort puts each bucket right. Ties keep the order they were added in.
 */
export class NodeSorter {
  private keys = new Float64Array(0);
  private ties = new Float64Array(0);
  private order = new Int32Array(0);
  private buckets = new Int32Array(0);
  private readonly spare: (TreeNode | null)[] = [];

  /** Sorts `nodes` in place. */
  byPriority(nodes: TreeNode[]): void {
    const { spare } = this;
    this.reserve(nodes.length);
    for (let i = 0; i < nodes.length; i++) {
      spare[i] = nodes[i];
      this.keys[i] = nodes[i].priority;
      this.ties[i] = nodes[i].sequence;
    }
    this.sort(0, nodes.length);
    for (let i = 0; i < nodes.length; i++) nodes[i] = spare[this.order[i]] as TreeNode;
    spare.fill(null, 0, nodes.length);
  }

  /** Fills `out` with `nodes`, which are in priority order, sorting each run of equal priority by y. */
  byY(nodes: readonly (TreeNode | null)[], out: (TreeNode | null)[]): void {
    this.reserve(nodes.length);
    const { keys, ties, order } = this;
    let start = 0;
    let priority = 0;
    for (let i = 0; i < nodes.length; i++) {
      const node = nodes[i];
      keys[i] = node !== null && node.flags & PLACED ? node.position.y : 0;
      if (Number.isNaN(keys[i])) keys[i] = 0;
      ties[i] = i;
      if (node === null || node.priority === priority) continue;
      this.sort(start, i);
      start = i;
      priority = node.priority;
    }
    this.sort(start, nodes.length);
    for (let i = 0; i < nodes.length; i++) out[i] = nodes[order[i]];
    if (out.length > nodes.length) out.length = nodes.length;
  }

  private reserve(count: number): void {
    if (count < this.keys.length) return;
    const length = Math.ceil(count * 1.5) + 1;
    this.keys = new Float64Array(length);
    this.ties = new Float64Array(length);
    this.order = new Int32Array(length);
    this.buckets = new Int32Array(length);
  }

  /** Writes the indices from `start` up to `end` into the same range of `order`, sorted. */
  private sort(start: number, end: number): void {
    const { keys, ties, order, buckets } = this;
    const count = end - start;
    let low = Infinity;
    let high = -Infinity;
    for (let i = start; i < end; i++) {
      if (keys[i] < low) low = keys[i];
      if (keys[i] > high) high = keys[i];
    }
    // Equal or infinite keys make this infinite or zero; `| 0` then sends every node to the first bucket.
    const scale = (count - 1) / (high - low);
    buckets.fill(0, 0, count + 1);
    for (let i = start; i < end; i++) buckets[(((keys[i] - low) * scale) | 0) + 1]++;
    for (let i = 1; i < count; i++) buckets[i] += buckets[i - 1];
    for (let i = start; i < end; i++) order[start + buckets[((keys[i] - low) * scale) | 0]++] = i;

    let moves = count * PATIENCE;
    for (let i = start + 1; i < end && moves >= 0; i++) {
      const index = order[i];
      const key = keys[index];
      let at = i;
      for (; at > start; at--) {
        const other = order[at - 1];
        if (keys[other] < key || (keys[other] === key && ties[other] < ties[index])) break;
        order[at] = other;
      }
      order[at] = index;
      moves -= i - at;
    }
    if (moves < 0) order.subarray(start, end).sort(this.compare);
  }

  private readonly compare = (a: number, b: number): number =>
    this.keys[a] - this.keys[b] || this.ties[a] - this.ties[b];
}
