import { bezier } from '../playing/sample-timeline.js';

/** Chords to a curve. Sixteen measure a quarter circle to within a two-thousandth. */
const STEPS = 16;

/** A cubic Bézier curve that can be measured and cut. Set `points`, then call `measure`. */
export class Curve {
  /** The start, the two control points and the end, as x and y. */
  readonly points = new Float64Array(8);
  private readonly distances = new Float64Array(STEPS + 1);

  /** Returns its length. */
  measure(): number {
    let x = this.points[0];
    let y = this.points[1];
    for (let i = 1; i <= STEPS; i++) {
      const nextX = this.at(0, i / STEPS);
      const nextY = this.at(1, i / STEPS);
      this.distances[i] = this.distances[i - 1] + Math.sqrt((nextX - x) ** 2 + (nextY - y) ** 2);
      x = nextX;
      y = nextY;
    }
    return this.distances[STEPS];
  }

  /** The parameter, from 0 to 1, of the point that lies `distance` along it. */
  parameterAt(distance: number): number {
    const { distances } = this;
    if (!(distance > 0)) return 0;
    if (distance >= distances[STEPS]) return 1;
    let i = 1;
    while (distances[i] < distance) i++;
    return (i - (distances[i] - distance) / (distances[i] - distances[i - 1])) / STEPS;
  }

  /** The x (axis 0) or y (axis 1) of the point at `t`. */
  at(axis: number, t: number): number {
    const p = this.points;
    return bezier(p[axis], p[2 + axis], p[4 + axis], p[6 + axis], t);
  }

  /** A third of the derivative at `t`: times a span of `t`, it is the handle of that piece. */
  handleAt(axis: number, t: number): number {
    const p = this.points;
    const u = 1 - t;
    const first = p[2 + axis] - p[axis];
    return u * u * first + 2 * u * t * (p[4 + axis] - p[2 + axis]) + t * t * (p[6 + axis] - p[4 + axis]);
  }
}
