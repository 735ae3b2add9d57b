import { mat2d } from 'gl-matrix';
import { identityMatrix, type Matrix } from '../../math/matrix.js';
import { EXTRA, type Node, OPACITY, type Rig, ROTATION, SCALE_X, SCALE_Y, X, Y } from '../model.js';

/** Where each node of a rig is, by its index. `world` is in the artboard's coordinates. */
export class Transforms {
  readonly local: Matrix[];
  readonly world: Matrix[];
  /** With that of the ancestors. */
  readonly opacity: Float64Array;
  /** 1 for a node that it or an ancestor hides. */
  readonly collapsed: Uint8Array;
  private readonly inverse = identityMatrix();

  constructor(
    readonly rig: Rig,
    readonly pose: Float64Array,
  ) {
    this.local = rig.nodes.map(identityMatrix);
    this.world = rig.nodes.map(identityMatrix);
    this.opacity = new Float64Array(rig.nodes.length);
    this.collapsed = new Uint8Array(rig.nodes.length);
  }

  /** Places every node as the pose says, before constraints. */
  reset(): void {
    const { pose, opacity, collapsed } = this;
    const { nodes, rest } = this.rig;
    opacity[0] = pose[OPACITY];
    for (let i = 0; i < nodes.length; i++) {
      const { at, type, parent, children } = nodes[i];
      const local = this.local[i];
      const cos = Math.cos(pose[at + ROTATION]);
      const sin = Math.sin(pose[at + ROTATION]);
      local[0] = cos * pose[at + SCALE_X];
      local[1] = sin * pose[at + SCALE_X];
      local[2] = -sin * pose[at + SCALE_Y];
      local[3] = cos * pose[at + SCALE_Y];
      local[4] = pose[at + X];
      local[5] = pose[at + Y];
      // A bone stays on the tip of a parent whose length is animated.
      if (type === 'bone' && parent?.type === 'bone') local[4] += pose[parent.at + EXTRA] - rest[parent.at + EXTRA];
      for (let k = 0; k < children.length; k++) {
        const child = children[k];
        const isHidden = type === 'solo' ? k + 1 !== Math.trunc(pose[at + EXTRA]) : child.isCollapsed;
        collapsed[child.index] = isHidden ? 1 : collapsed[i];
        opacity[child.index] = opacity[i] * pose[child.at + OPACITY];
      }
    }
    this.carry(nodes[0]);
  }

  /** Works out the world matrix of one node from its local one. */
  place({ index, parent }: Node): void {
    if (parent) mat2d.multiply(this.world[index], this.world[parent.index], this.local[index]);
    else mat2d.copy(this.world[index], this.local[index]);
  }

  /** Places a node and all its descendants. */
  carry({ index, end }: Node): void {
    for (let i = index; i < end; i++) this.place(this.rig.nodes[i]);
  }

  /** From the artboard into a node's own space, valid until the next call. Null if the node has no area. */
  into({ index }: Node): Matrix | null {
    return mat2d.invert(this.inverse, this.world[index]) as Matrix | null;
  }

  /** A bone's length; 0 for any other node. */
  lengthOf({ type, at }: Node): number {
    return type === 'bone' ? this.pose[at + EXTRA] : 0;
  }

  /** Sets `out` to the point `along` the x axis of `node`, in the own coordinates of `space`. */
  locate(node: Node, along: number, space: Node, out: { x: number; y: number }): boolean {
    const m = this.into(space);
    if (!m) return false;
    const world = this.world[node.index];
    const x = world[4] + world[0] * along;
    const y = world[5] + world[1] * along;
    out.x = m[0] * x + m[2] * y + m[4];
    out.y = m[1] * x + m[3] * y + m[5];
    return true;
  }
}
