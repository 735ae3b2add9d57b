import type { Paint } from '../paint/paint.js';
import { fadeColor, KIND_FILL, QUAD_WORDS, USES_SHAPES } from '../quads/quad-format.js';
import type { QuadWriter } from '../quads/quad-writer.js';
import type { Stretch } from './outline/stretch.js';

/** Numbers per piece: four corners, then the coverage of the last two. One above 1 marks wedges. */
const STRIDE = 9;
/** Pieces go in runs, so that a style record and its quads always share an upload. */
const RUN = 4096 * STRIDE;

/** The quads that draw a path. Their corners are in its coordinates under this stretch, so a unit is a device pixel. */
export class Pieces implements Stretch {
  scaleX = 0.5;
  shear = 0.5;
  scaleY = 0.5;
  /** From 0 to 1. Less than 1 for a stroke that is drawn wider than it is. */
  coverage = 0.5;
  /** How many of `numbers` are in use. */
  size = 0;
  /** Whether the last piece is one triangle, which the next may join. */
  private hasHalf = false;

  constructor(public numbers = new Float64Array(64 * STRIDE)) {}

  /** Drops the pieces that were added since `size` was this. */
  cutTo(size: number): void {
    this.size = size;
    this.hasHalf = false;
  }

  /** Adds a quad that fades from an edge of `inner` to the same edge of `outer`. */
  addFade(inner: readonly number[], outer: readonly number[], from: number, to: number): void {
    const at = this.append();
    this.setPair(at, inner, from, to);
    this.setPair(at + 4, outer, from, to);
    this.numbers[at + 8] = 0;
  }

  /** Adds two triangles that share the edge from `b` to `c`. */
  addSolid(points: readonly number[], a: number, b: number, c: number, d: number): void {
    const at = this.append();
    this.setPair(at, points, a, b);
    this.setPair(at + 4, points, c, d);
    this.numbers[at + 8] = 1;
  }

  /** Makes the last piece two wedges: clear but for its third corner, where coverage is `depth`, which is above 1. */
  makeWedges(depth: number): void {
    this.numbers[this.size - 1] = depth;
  }

  /** Adds a triangle, in the same quad as the last one if they share an edge. */
  addTriangle(points: readonly number[], a: number, b: number, c: number): void {
    if (this.hasHalf && (this.join(points, a, b, c) || this.join(points, b, c, a) || this.join(points, c, a, b)))
      return;
    this.addSolid(points, a, b, c, c);
    this.hasHalf = true;
  }

  /** A copy with no spare room. */
  clone(): Pieces {
    const { scaleX, shear, scaleY, coverage, size } = this;
    return Object.assign(new Pieces(this.numbers.slice(0, size)), { scaleX, shear, scaleY, coverage, size });
  }

  write(writer: QuadWriter, paint: Paint): void {
    const { list, state } = writer;
    const { numbers, size, coverage } = this;
    // The canvas's transform, after undoing the stretch.
    const a = state.a / this.scaleX;
    const b = state.b / this.scaleX;
    const c = (state.c - a * this.shear) / this.scaleY;
    const d = (state.d - b * this.shear) / this.scaleY;
    const { e, f } = state;
    const color = fadeColor(paint.fillColor, state.opacity);
    writer.dependsOnScale = true;
    for (let start = 0; start < size; start += RUN) {
      const end = Math.min(size, start + RUN);
      const meta = KIND_FILL | paint.flags | writer.prepare(null, paint, (end - start) / STRIDE);
      const { words, floats } = list.quads;
      list.features |= USES_SHAPES;
      for (let i = start; i < end; i += STRIDE) {
        const at = list.quadCount++ * QUAD_WORDS;
        for (let k = 0; k < 8; k += 2) {
          const x = numbers[i + k];
          const y = numbers[i + k + 1];
          floats[at + k] = a * x + c * y + e;
          floats[at + k + 1] = b * x + d * y + f;
        }
        floats[at + 8] = numbers[i + 8] > 1 ? 0 : coverage;
        floats[at + 9] = coverage * numbers[i + 8];
        words[at + 10] = color;
        words[at + 11] = meta;
      }
    }
  }

  private append(): number {
    if (this.size === this.numbers.length) {
      const numbers = new Float64Array(2 * this.size);
      numbers.set(this.numbers);
      this.numbers = numbers;
    }
    this.hasHalf = false;
    this.size += STRIDE;
    return this.size - STRIDE;
  }

  private setPair(at: number, points: readonly number[], first: number, second: number): void {
    const { numbers } = this;
    numbers[at] = points[first];
    numbers[at + 1] = points[first + 1];
    numbers[at + 2] = points[second];
    numbers[at + 3] = points[second + 1];
  }

  /** Completes the last piece with `tip`, if its triangle has the edge from `to` back to `from`. */
  private join(points: readonly number[], from: number, to: number, tip: number): boolean {
    const { numbers } = this;
    const at = this.size - STRIDE;
    for (let corner = 0; corner < 6; corner += 2) {
      const next = at + ((corner + 2) % 6);
      if (numbers[at + corner] !== points[to] || numbers[at + corner + 1] !== points[to + 1]) continue;
      if (numbers[next] !== points[from] || numbers[next + 1] !== points[from + 1]) continue;
      const far = at + ((corner + 4) % 6);
      numbers[at] = numbers[far];
      numbers[at + 1] = numbers[far + 1];
      this.setPair(at + 2, points, to, from);
      numbers[at + 6] = points[tip];
      numbers[at + 7] = points[tip + 1];
      this.hasHalf = false;
      return true;
    }
    return false;
  }
}
