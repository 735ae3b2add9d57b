import type { Stroke } from '../model.js';
import { Curve } from '../posing/curve.js';
import { IN, KNOT, OUT, type Outline } from '../posing/outline.js';

/** Adds outlines, whole or trimmed, to the current path of a Canvas 2D context. */
export class Tracer {
  private readonly curve = new Curve();

  whole(pen: CanvasPath, outlines: Outline[]): void {
    for (let i = 0; i < outlines.length; i++) this.wholeOutline(pen, outlines[i]);
  }

  /** Adds the part that a stroke's trim keeps: of each outline, or of all of them laid end to end. */
  trimmed(pen: CanvasPath, outlines: Outline[], { at, trim }: Stroke, pose: Float64Array): void {
    const share = Math.abs(pose[at + 2] - pose[at + 1]);
    if (trim === 'off' || share >= 1) {
      this.whole(pen, outlines);
      return;
    }
    const shifted = Math.min(pose[at + 1], pose[at + 2]) + pose[at + 3];
    const start = shifted - Math.floor(shifted);
    let total = 0;
    if (trim === 'sequential') for (let i = 0; i < outlines.length; i++) total += this.lengthOf(outlines[i]);
    let passed = 0;
    for (let i = 0; i < outlines.length; i++) {
      const outline = outlines[i];
      const length = this.lengthOf(outline);
      const lap = trim === 'sequential' ? total : length;
      const from = start * lap - passed;
      const to = from + share * lap;
      const isDown = this.piece(pen, outline, from, to, false);
      // What runs off the end comes round to the start, with no break if one closed outline is the whole lap.
      this.piece(pen, outline, from - lap, to - lap, isDown && outline.path.isClosed && lap === length);
      if (trim === 'sequential') passed += length;
    }
  }

  private wholeOutline(pen: CanvasPath, { knots: k, count, curveCount, path }: Outline): void {
    if (count === 0) return;
    pen.moveTo(k[0], k[1]);
    for (let i = 0; i < curveCount; i++) {
      const a = i * KNOT;
      const b = ((i + 1) % count) * KNOT;
      const leavesStraight = k[a + OUT] === k[a] && k[a + OUT + 1] === k[a + 1];
      if (leavesStraight && k[b + IN] === k[b] && k[b + IN + 1] === k[b + 1]) pen.lineTo(k[b], k[b + 1]);
      else pen.bezierCurveTo(k[a + OUT], k[a + OUT + 1], k[b + IN], k[b + IN + 1], k[b], k[b + 1]);
    }
    if (path.isClosed) pen.closePath();
  }

  /** Adds what lies between two distances along an outline. Returns whether the pen is down afterwards. */
  private piece(pen: CanvasPath, outline: Outline, from: number, to: number, continues: boolean): boolean {
    const { curve } = this;
    let isDown = continues;
    let passed = 0;
    for (let i = 0; i < outline.curveCount && passed < to; i++) {
      const length = this.load(outline, i);
      const t0 = curve.parameterAt(from - passed);
      const t1 = curve.parameterAt(to - passed);
      passed += length;
      if (!(t1 - t0 > 1e-6 && length > 0)) continue;
      if (!isDown) pen.moveTo(curve.at(0, t0), curve.at(1, t0));
      isDown = true;
      pen.bezierCurveTo(
        curve.at(0, t0) + curve.handleAt(0, t0) * (t1 - t0),
        curve.at(1, t0) + curve.handleAt(1, t0) * (t1 - t0),
        curve.at(0, t1) - curve.handleAt(0, t1) * (t1 - t0),
        curve.at(1, t1) - curve.handleAt(1, t1) * (t1 - t0),
        curve.at(0, t1),
        curve.at(1, t1),
      );
    }
    return isDown;
  }

  private lengthOf(outline: Outline): number {
    let length = 0;
    for (let i = 0; i < outline.curveCount; i++) length += this.load(outline, i);
    return length;
  }

  /** Makes `curve` one of an outline's, and returns its length. */
  private load({ knots, count }: Outline, index: number): number {
    const { points } = this.curve;
    const a = index * KNOT;
    const b = ((index + 1) % count) * KNOT;
    for (let axis = 0; axis < 2; axis++) {
      points[axis] = knots[a + axis];
      points[2 + axis] = knots[a + OUT + axis];
      points[4 + axis] = knots[b + IN + axis];
      points[6 + axis] = knots[b + axis];
    }
    return this.curve.measure();
  }
}
