import { Frame } from '../../collisions/frame.js';
import type { TreeNode } from '../../components/tree/tree-node.js';
import { Vector2 } from '../../math/vector2.js';
import type { BodyState } from './body-state.js';

/** A coordinate within a rounding error of a multiple of 1/1024 is made that, so a body rests at exactly 84. */
const TIDY = 1024;
/** A body with no width would slip through the joint of two solids. */
const LEAST_RADIUS = 1e-5;

/** The body that is being moved, as a box in world coordinates. Under a turn and a scale it is a parallelogram. */
export class BodyBox {
  readonly middle = new Vector2();
  /** From the middle to the middles of two sides. */
  readonly across = new Vector2();
  readonly down = new Vector2();
  /** Half the size of the upright box around it. */
  halfWidth = 0.5;
  halfHeight = 0.5;
  isUpright = true;
  /** Whether its parent is deeper in the tree than the world's own children. */
  isNested = false;
  /** The space that its parent moves in, if it is nested. */
  readonly outer = new Frame();
  private readonly start = new Vector2();
  private readonly frame = new Frame();

  constructor(private readonly root: TreeNode) {}

  /** False if it is nowhere, through a NaN or a scale of 0 above its parent. */
  read({ collider, staysUpright }: BodyState): boolean {
    const { middle, across, down } = this;
    collider.fit?.(collider);
    const { a, b, c, d, e, f } = this.frame.read(collider.node, this.root);
    const { x: width, y: height } = collider.node.size;
    this.start.x = middle.x = (a * width + c * height) / 2 + e;
    this.start.y = middle.y = (b * width + d * height) / 2 + f;
    const x = Math.max(width / 2, LEAST_RADIUS);
    const y = Math.max(height / 2, LEAST_RADIUS);
    across.x = staysUpright ? Math.sqrt(a * a + b * b) * x : a * x;
    across.y = staysUpright ? 0 : b * x;
    down.x = staysUpright ? 0 : c * y;
    down.y = staysUpright ? Math.sqrt(c * c + d * d) * y : d * y;
    this.halfWidth = Math.abs(across.x) + Math.abs(down.x);
    this.halfHeight = Math.abs(across.y) + Math.abs(down.y);
    this.isUpright = across.y === 0 && down.x === 0;
    this.isNested = collider.holder.parent !== this.root;
    if (this.isNested && this.outer.read(collider.holder.parent, this.root).determinant === 0) return false;
    return Math.abs(middle.x + middle.y) < Infinity;
  }

  /** Moves the body's parent as far as the box has gone. True if that is any distance. */
  write(state: BodyState): boolean {
    const { position } = state.collider.holder;
    let dx = this.middle.x - this.start.x;
    let dy = this.middle.y - this.start.y;
    if (state.floor !== null) state.middle.setFrom(this.middle);
    if (this.isNested) {
      const { a, b, c, d, determinant } = this.outer;
      const x = (d * dx - c * dy) / determinant;
      dy = (a * dy - b * dx) / determinant;
      dx = x;
      state.outer.setFrom(this.outer);
    }
    if (dx !== 0 || dy !== 0) state.collider.holder.noteMove();
    if (dx !== 0) position.x = tidy(position.x + dx);
    if (dy !== 0) position.y = tidy(position.y + dy);
    return dx !== 0 || dy !== 0;
  }

  /** Whether an ancestor of its parent has moved it since it was last written. */
  wasMovedFromAbove(state: BodyState): boolean {
    return this.isNested && !this.outer.equals(state.outer);
  }

  /** How far it reaches from its middle along a direction of length 1. */
  radiusAlong(direction: Vector2): number {
    return Math.abs(direction.dot(this.across)) + Math.abs(direction.dot(this.down));
  }
}

function tidy(value: number): number {
  const round = Math.floor(value * TIDY + 0.5) / TIDY;
  return Math.abs(value - round) < 1e-11 ? round : value;
}
