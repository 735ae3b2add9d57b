/** Moves per node that insertion may take before the keys count as too clumped for buckets. */
const MAX_MOVES_PER_NODE = 24;

/** What siblings are sorted by. */
interface Sortable {
  readonly priority: number;
  readonly sequence: number;
  readonly position: { readonly y: number } | null;
}

/**
 * Sorts siblings in linear time and with no garbage, since games do it every frame: one pass deals them into
 * buckets by key, and an insertion sort puts each bucket right. Ties keep the order they were added in.
 */
export class NodeSorter<T extends Sortable> {
  private readonly keys: Float64Array;
  private readonly ties: Float64Array;
  private readonly order: Int32Array;
  private readonly buckets: Int32Array;
  private readonly spare: (T | null)[] = [];

  /** It sorts up to `capacity` nodes. */
  constructor(readonly capacity: number) {
    this.keys = new Float64Array(capacity);
    this.ties = new Float64Array(capacity);
    this.order = new Int32Array(capacity);
    this.buckets = new Int32Array(capacity + 1);
  }

  /** Sorts `nodes` in place. */
  byPriority(nodes: T[]): void {
    const { keys, ties, order, spare } = this;
    for (let i = 0; i < nodes.length; i++) {
      spare[i] = nodes[i];
      keys[i] = nodes[i].priority;
      ties[i] = nodes[i].sequence;
    }
    this.sort(0, nodes.length);
    for (let i = 0; i < nodes.length; i++) nodes[i] = spare[order[i]] as T;
    spare.fill(null);
  }

  /** Fills `out` with `nodes`, which are in priority order, sorting each run of equal priority by y. */
  byY(nodes: readonly (T | null)[], out: (T | null)[]): void {
    const { keys, ties, order } = this;
    let start = 0;
    let priority = 0;
    for (let i = 0; i < nodes.length; i++) {
      const node = nodes[i];
      keys[i] = node !== null && node.position !== null ? node.position.y || 0 : 0;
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

  /** Writes the indices from `start` up to `end` into the same range of `order`, sorted. */
  private sort(start: number, end: number): void {
    const { keys, order, buckets } = this;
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

    let moves = count * MAX_MOVES_PER_NODE;
    for (let i = start + 1; i < end && moves >= 0; i++) {
      const index = order[i];
      let at = i;
      for (; at > start && this.compare(order[at - 1], index) > 0; at--) order[at] = order[at - 1];
      order[at] = index;
      moves -= i - at;
    }
    if (moves < 0) this.sortClumped(start, end);
  }

  /** Apart, since its closure would make `sort` allocate at every call. */
  private sortClumped(start: number, end: number): void {
    this.order.subarray(start, end).sort((a, b) => this.compare(a, b));
  }

  private compare(a: number, b: number): number {
    return this.keys[a] - this.keys[b] || this.ties[a] - this.ties[b];
  }
}
