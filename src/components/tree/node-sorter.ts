import { PLACED, type TreeNode } from './tree-node.js';

/** Moves per node that insertion may take before the keys count as too clumped for buckets. */
const PATIENCE = 24;

/**
 * Sorts siblings in linear time and with no garbage, since games do it every frame: one pass deals them into
 * buckets by key, and an insertion sort puts each bucket right. Ties keep the order they were added in.
 */
export interface NodeSorter {
  readonly capacity: number;
  /** Sorts `nodes` in place. */
  byPriority(nodes: TreeNode[]): void;
  /** Fills `out` with `nodes`, which are in priority order, sorting each run of equal priority by y. */
  byY(nodes: readonly (TreeNode | null)[], out: (TreeNode | null)[]): void;
}

/** A sorter for up to `capacity` nodes. */
export function createSorter(capacity: number): NodeSorter {
  const keys = new Float64Array(capacity);
  const ties = new Float64Array(capacity);
  const order = new Int32Array(capacity);
  const buckets = new Int32Array(capacity + 1);
  const spare: (TreeNode | null)[] = [];

  /** Writes the indices from `start` up to `end` into the same range of `order`, sorted. */
  const sort = (start: number, end: number) => {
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
      let at = i;
      for (; at > start && compare(order[at - 1], index) > 0; at--) order[at] = order[at - 1];
      order[at] = index;
      moves -= i - at;
    }
    if (moves < 0) order.subarray(start, end).sort(compare);
  };
  const compare = (a: number, b: number) => keys[a] - keys[b] || ties[a] - ties[b];

  return {
    capacity,
    byPriority(nodes) {
      for (let i = 0; i < nodes.length; i++) {
        spare[i] = nodes[i];
        keys[i] = nodes[i].priority;
        ties[i] = nodes[i].sequence;
      }
      sort(0, nodes.length);
      for (let i = 0; i < nodes.length; i++) nodes[i] = spare[order[i]] as TreeNode;
      spare.fill(null);
    },
    byY(nodes, out) {
      let start = 0;
      let priority = 0;
      for (let i = 0; i < nodes.length; i++) {
        const node = nodes[i];
        keys[i] = node !== null && node.flags & PLACED ? node.position.y || 0 : 0;
        ties[i] = i;
        if (node === null || node.priority === priority) continue;
        sort(start, i);
        start = i;
        priority = node.priority;
      }
      sort(start, nodes.length);
      for (let i = 0; i < nodes.length; i++) out[i] = nodes[order[i]];
      if (out.length > nodes.length) out.length = nodes.length;
    },
  };
}
