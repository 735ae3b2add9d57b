import type { Artboard, Drawable } from '../model.js';
import { KNOT } from '../posing/outline.js';
import type { Puppet } from '../posing/puppet.js';
import { MITER_LIMIT } from './painter.js';

/** Points further than this many artboard sizes from its origin are not counted, so one wild point costs nothing. */
const RANGE = 64;

/** A box, in an artboard's coordinates, around the artboard and what spills out of it. */
export class Bounds {
  left = 0.5;
  top = 0.5;
  right = 0.5;
  bottom = 0.5;
  private range = 0.5;

  reset({ left, top, width, height }: Artboard): void {
    this.left = left;
    this.top = top;
    this.right = left + width;
    this.bottom = top + height;
    this.range = RANGE * Math.max(width, height);
  }

  addContents(puppet: Puppet): void {
    const { drawables } = puppet.artboard;
    for (let i = 0; i < drawables.length; i++) {
      const drawable = drawables[i];
      if (!puppet.shows(drawable)) continue;
      if (drawable.mesh) this.add(puppet.verticesOf(drawable), drawable.mesh.uvs.length, 0);
      if (drawable.brushes.length === 0) continue;
      const outlines = puppet.outlinesOf(drawable);
      const margin = strokeReach(puppet, drawable);
      for (let k = 0; k < outlines.length; k++) this.add(outlines[k].knots, outlines[k].count * KNOT, margin);
    }
  }

  private add(points: Float64Array, length: number, margin: number): void {
    for (let i = 0; i < length; i += 2) {
      if (!(Math.abs(points[i]) + Math.abs(points[i + 1]) + margin < this.range)) continue;
      this.left = Math.min(this.left, points[i] - margin);
      this.top = Math.min(this.top, points[i + 1] - margin);
      this.right = Math.max(this.right, points[i] + margin);
      this.bottom = Math.max(this.bottom, points[i + 1] + margin);
    }
  }
}

/** How far a shape's strokes can reach beyond its outline. */
function strokeReach({ pose, transforms }: Puppet, { brushes, scalesStrokes, node }: Drawable): number {
  let width = 0;
  for (let i = 0; i < brushes.length; i++) {
    const { stroke } = brushes[i];
    if (stroke) width = Math.max(width, pose[stroke.at]);
  }
  const m = transforms.world[node.index];
  return (width / 2) * MITER_LIMIT * (scalesStrokes ? Math.hypot(m[0], m[1], m[2], m[3]) : 1);
}
