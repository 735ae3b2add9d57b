import { EXTRA, type Path } from '../model.js';
import type { Transforms } from './transforms.js';
import { movePoints, type VertexMover } from './vertex-mover.js';

/** Numbers to a knot: its point, the control point before it, and the one after. */
export const KNOT = 6;
export const IN = 2;
export const OUT = 4;
/** The handle, as a share of the radius, that makes a Bézier curve a quarter circle. */
const ARC = (4 * (Math.SQRT2 - 1)) / 3;

/** A path in one pose: a run of knots in the artboard's coordinates, joined by cubic curves. */
export class Outline {
  readonly knots: Float64Array;
  count = 0;
  /** The path's own points, as knots, and the radius of each that is a corner. */
  private readonly corners: Float64Array;
  private readonly radii: Float64Array;

  constructor(readonly path: Path) {
    this.corners = new Float64Array(path.count * KNOT);
    this.radii = new Float64Array(path.count);
    this.knots = new Float64Array(2 * path.count * KNOT);
  }

  /** The curves between its knots. */
  get curveCount(): number {
    return this.path.isClosed ? this.count : Math.max(0, this.count - 1);
  }

  update(transforms: Transforms, mover: VertexMover): void {
    const { node, skin } = this.path;
    this.count = 0;
    if (transforms.collapsed[node.index]) return;
    if (skin) mover.useSkin(skin);
    if (node.type === 'path') this.readPoints(transforms.pose, mover);
    else this.readFigure(transforms.pose);
    this.roundCorners();
    if (!skin) movePoints(transforms.world[node.index], this.knots, 0, this.count * KNOT);
  }

  private readPoints(pose: Float64Array, mover: VertexMover): void {
    const { corners, radii } = this;
    const { node, curved, skin } = this.path;
    let from = node.at + EXTRA;
    let vertex = 0;
    for (let i = 0; i < curved.length; i++) {
      const at = i * KNOT;
      const stored = curved[i] ? KNOT : 2;
      for (let k = 0; k < stored; k++) corners[at + k] = pose[from++];
      if (skin) for (let k = 0; k < stored; k += 2) mover.deform(corners, at + k, vertex++);
      for (let k = stored; k < KNOT; k++) corners[at + k] = corners[at + k - 2];
      radii[i] = curved[i] ? 0 : pose[from++];
    }
  }

  /** Figures are centred and run clockwise: a rectangle from its top left, the others from the top. */
  private readFigure(pose: Float64Array): void {
    const { corners, radii } = this;
    const { node, count } = this.path;
    const { type } = node;
    const halfWidth = pose[node.at + EXTRA] / 2;
    const halfHeight = pose[node.at + EXTRA + 1] / 2;
    const handle = type === 'ellipse' ? ARC : 0;
    for (let i = 0; i < count; i++) {
      let x = Math.sin((2 * Math.PI * i) / count);
      let y = -Math.cos((2 * Math.PI * i) / count);
      if (type === 'rectangle') {
        x = i === 1 || i === 2 ? 1 : -1;
        y = i < 2 ? -1 : 1;
        radii[i] = Math.min(pose[node.at + EXTRA + 2], Math.abs(halfWidth), Math.abs(halfHeight));
      } else if (type === 'triangle') {
        x = Math.sign(x);
        y = Math.sign(y);
      } else if (type === 'star' && i % 2 === 1) {
        x *= pose[node.at + EXTRA + 2];
        y *= pose[node.at + EXTRA + 2];
      }
      const at = i * KNOT;
      corners[at] = x * halfWidth;
      corners[at + 1] = y * halfHeight;
      corners[at + IN] = (x + y * handle) * halfWidth;
      corners[at + IN + 1] = (y - x * handle) * halfHeight;
      corners[at + OUT] = (x - y * handle) * halfWidth;
      corners[at + OUT + 1] = (y + x * handle) * halfHeight;
    }
  }

  /** Copies the corners to the knots. One with a radius becomes two, set back along its sides. */
  private roundCorners(): void {
    const { corners, knots, radii } = this;
    const { count, isClosed } = this.path;
    for (let i = 0; i < count; i++) {
      const at = i * KNOT;
      const to = this.count++ * KNOT;
      for (let k = 0; k < KNOT; k++) knots[to + k] = corners[at + k];
      if (!(radii[i] > 0) || (!isClosed && (i === 0 || i === count - 1))) continue;
      const previous = (i + count - 1) % count;
      const next = (i + 1) % count;
      const before = previous * KNOT + OUT;
      const after = next * KNOT + IN;
      const back = Math.hypot(corners[before] - corners[at], corners[before + 1] - corners[at + 1]);
      const ahead = Math.hypot(corners[after] - corners[at], corners[after + 1] - corners[at + 1]);
      // Two corners that share a side too short for both share it in proportion.
      const room = Math.min(
        back / (radii[i] + Math.max(0, radii[previous])),
        ahead / (radii[i] + Math.max(0, radii[next])),
      );
      const radius = radii[i] * Math.min(1, room);
      if (!(radius > 0)) continue;
      this.count++;
      for (let axis = 0; axis < 2; axis++) {
        const corner = corners[at + axis];
        const setBack = ((corners[before + axis] - corner) * radius) / back;
        const setAhead = ((corners[after + axis] - corner) * radius) / ahead;
        knots[to + axis] = knots[to + IN + axis] = corner + setBack;
        knots[to + OUT + axis] = corner + setBack * (1 - ARC);
        knots[to + KNOT + IN + axis] = corner + setAhead * (1 - ARC);
        knots[to + KNOT + axis] = knots[to + KNOT + OUT + axis] = corner + setAhead;
      }
    }
  }
}
