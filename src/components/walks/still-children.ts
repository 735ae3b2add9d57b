import type { Canvas } from '../../draw/canvas.js';
import { sorterOf } from '../tree/child-list.js';
import { ROAMS, SETTLED, SORTS_BY_Y, type StillIndex, type TreeNode, UPDATES } from '../tree/tree-node.js';
import { isPlainSprite, isUnseen } from './sprite-run.js';

/** With fewer children, visiting each takes only microseconds. */
export const MANY_CHILDREN = 2048;
const CELLS_ACROSS_VIEW = 16;
/** After a search that left out too few to pay, this many frames do without. */
const FRAMES_OF_REST = 60;

/**
 * The sprites among a parent's children that cannot move unnoticed, filed by place, so that a frame visits only those
 * near the view. All other children are loose, and are always visited. A child that changes becomes loose too.
 */
export class StillChildren implements StillIndex {
  /** A camera inside its own world draws it again meanwhile. */
  private isDrawing = false;
  private readonly filed: TreeNode[] = [];
  private readonly loose: TreeNode[] = [];
  /** Cells wrap round after `side` each way. `filed` is in their order, and `starts` has where each begins in it. */
  private readonly side: number;
  private readonly starts: Int32Array;
  private readonly cell: number;
  /** How far a filed sprite reaches from its position at most. */
  private reach = 0;
  private changesLeft: number;
  private rest = 0;
  /** A bit for each child, which puts what is found in order with no sort. */
  private readonly marks: Int32Array;
  private readonly found: TreeNode[] = [];
  private readonly sorted: TreeNode[] = [];

  constructor(
    private readonly parent: TreeNode,
    canvas: Canvas,
  ) {
    const still: TreeNode[] = [];
    let reaches = 0;
    for (const node of parent.childNodes()) {
      const reach = isStill(node) ? reachOf(node) : Number.NaN;
      (reach < Infinity ? still : this.loose).push(node);
      if (reach < Infinity) reaches += reach;
    }
    const count = (parent.children as unknown[]).length;
    const { width, height } = canvas.getLocalClipBounds();
    this.cell = Math.max((2 * reaches) / still.length, Math.min(width, height) / CELLS_ACROSS_VIEW);
    this.side = 2 ** Math.ceil(Math.log2(still.length / 4 + 1) / 2);
    this.starts = new Int32Array(this.side ** 2 + 1);
    this.changesLeft = count >> 1;
    this.marks = new Int32Array((count >> 4) + 1);
    if (still.length > this.loose.length) this.file(still);
    else this.loose.length = 0;
    parent.forgetActive();
  }

  noteChange(child: TreeNode | null): void {
    // With nothing filed, only a child that could be filed is a reason to look again.
    if (this.filed.length === 0 && !(child && isStill(child))) return;
    if (child && this.filed.length > 0) this.loose.push(child);
    this.parent.forgetActive();
    // The next frame makes a new index, at a cost that is spread over this many changes.
    if (--this.changesLeft < 0) this.parent.ensureExtras().still = undefined;
  }

  awake(): TreeNode[] | undefined {
    return this.isWorthUsing ? this.collect([]) : undefined;
  }

  /** Calls `draw` with the children that may show, back to front; or returns false. */
  render(canvas: Canvas, draw: (parent: TreeNode, canvas: Canvas, nodes: readonly TreeNode[]) => void): boolean {
    if (!this.isWorthUsing || this.isDrawing || this.rest-- > 0 || !this.markNear(canvas)) return false;
    const { parent, filed, loose, sorted } = this;
    const found = this.collect(this.found);
    this.rest = found.length > filed.length / 2 + loose.length ? FRAMES_OF_REST : 0;
    if (parent.flags & SORTS_BY_Y) sorterOf(parent, found.length).byY(found, sorted);
    this.isDrawing = true;
    try {
      draw(parent, canvas, parent.flags & SORTS_BY_Y ? sorted : found);
    } finally {
      this.isDrawing = false;
    }
    return true;
  }

  /** False if the transform has no inverse. */
  private markNear({ view }: Canvas): boolean {
    const { side, cell, reach, starts, filed } = this;
    const { a, b, c, d, e, f, clip } = view;
    const area = a * d - b * c;
    const x = (clip.left + clip.right) / 2 - e;
    const y = (clip.top + clip.bottom) / 2 - f;
    // With a margin for smooth edges, and for a sprite that is nudged on to a pixel.
    const width = (clip.right - clip.left) / 2 + 2;
    const height = (clip.bottom - clip.top) / 2 + 2;
    const reachX = (Math.abs(d * width) + Math.abs(c * height)) / Math.abs(area) + reach;
    const reachY = (Math.abs(b * width) + Math.abs(a * height)) / Math.abs(area) + reach;
    const middleX = (d * x - c * y) / area;
    const middleY = (a * y - b * x) / area;
    const left = Math.floor((middleX - reachX) / cell);
    const top = Math.floor((middleY - reachY) / cell);
    const columns = Math.min(side, Math.floor((middleX + reachX) / cell) - left + 1);
    const rows = Math.min(side, Math.floor((middleY + reachY) / cell) - top + 1);
    if (!Number.isSafeInteger(left + top)) return false;
    for (let row = 0; row < rows; row++) {
      for (let column = 0; column < columns; column++) {
        const at = this.cellAt(left + column, top + row);
        for (let i = starts[at]; i < starts[at + 1]; i++) this.mark(filed[i]);
      }
    }
    return true;
  }

  private get isWorthUsing(): boolean {
    return this.filed.length > this.loose.length;
  }

  /** A counting sort, so that a search reads neighbours from one stretch of memory. */
  private file(still: readonly TreeNode[]): void {
    const { cell, starts, filed } = this;
    const cellOf = ({ position }: TreeNode) =>
      this.cellAt(Math.floor(position.x / cell), Math.floor(position.y / cell));
    for (const node of still) {
      const reach = reachOf(node);
      // A backdrop would widen every search.
      if (reach > 2 * cell) {
        this.loose.push(node);
        continue;
      }
      filed.push(node);
      this.reach = Math.max(this.reach, reach);
      starts[cellOf(node)]++;
      node.flags |= SETTLED;
    }
    for (let i = 1; i < starts.length; i++) starts[i] += starts[i - 1];
    for (const node of [...filed]) filed[--starts[cellOf(node)]] = node;
  }

  private cellAt(column: number, row: number): number {
    return (row & (this.side - 1)) * this.side + (column & (this.side - 1));
  }

  /** False for one that has left. */
  private mark({ parent, index }: TreeNode): boolean {
    if (parent !== this.parent || index < 0) return false;
    this.marks[index >> 5] |= 1 << index;
    return true;
  }

  /** Fills `out` with the marked and the loose children, and clears the marks. */
  private collect(out: TreeNode[]): TreeNode[] {
    const { marks, loose, parent } = this;
    let count = 0;
    for (let i = 0; i < loose.length; i++) if (this.mark(loose[i])) loose[count++] = loose[i];
    loose.length = count;
    count = 0;
    const children = parent.children ?? [];
    for (let i = 0; 32 * i < children.length; i++) {
      for (let bits = marks[i]; bits !== 0; bits &= bits - 1) {
        out[count++] = children[32 * i + 31 - Math.clz32(bits & -bits)] as TreeNode;
        marks[i] = 0;
      }
    }
    out.length = count;
    return out;
  }
}

function isStill(node: TreeNode): boolean {
  return isPlainSprite(node) && !(node.flags & (ROAMS | UPDATES)) && (node.children?.every(isIdle) ?? true);
}

function isIdle(node: TreeNode | null): boolean {
  return node === null || (isUnseen(node) && !(node.flags & UPDATES));
}

/** How far it is drawn from its position at most, at any angle. */
function reachOf({ size, scale, anchor }: TreeNode): number {
  const x = size.x * scale.x * (Math.abs(anchor.x - 0.5) + 0.5);
  const y = size.y * scale.y * (Math.abs(anchor.y - 0.5) + 0.5);
  return Math.sqrt(x * x + y * y);
}
