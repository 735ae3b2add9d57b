import { type HasNode, nodeOf } from '../../components/tree/node-access.js';
import { HIDDEN, IS_WORLD, PLACED, STYLED, type TreeNode } from '../../components/tree/tree-node.js';
import type { DrawState } from '../../draw/state/draw-state.js';

/**
 * From a component's own coordinates to device pixels. It is read from the tree and not while drawing, so that lights
 * and casters work inside recorded layers, and their parents stay on the fast path of sprites.
 */
export class NodePlacement {
  // These start fractional so that V8 stores them as doubles.
  a = 0.5;
  b = 0.5;
  c = 0.5;
  d = 0.5;
  e = 0.5;
  f = 0.5;
  /** The product of every `treeOpacity` above it. */
  opacity = 0.5;
  private readonly step = { a: 0.5, b: 0.5, c: 0.5, d: 0.5, e: 0.5, f: 0.5 };

  /** `view` is the transform of its world. False if it is hidden, or has no area. */
  read(component: HasNode, view: Readonly<DrawState>): boolean {
    this.a = this.d = this.opacity = 1;
    this.b = this.c = this.e = this.f = 0;
    for (let node: TreeNode | null = nodeOf(component); node; node = node.flags & IS_WORLD ? null : node.parent) {
      if (node.flags & HIDDEN) return false;
      if (node.flags & STYLED) this.opacity *= node.extras?.opacity ?? 1;
      if (node.flags & PLACED) this.placeIn(node);
    }
    this.follow(view);
    return this.opacity > 0 && this.scale > 0 && Number.isFinite(this.scale + this.e + this.f);
  }

  /** Device pixels per unit, on average. */
  get scale(): number {
    return Math.sqrt(Math.abs(this.a * this.d - this.b * this.c));
  }

  private placeIn({ position, size, scale, anchor, angle }: TreeNode): void {
    const { step } = this;
    const cos = angle === 0 ? 1 : Math.cos(angle);
    const sin = angle === 0 ? 0 : Math.sin(angle);
    step.a = cos * scale.x;
    step.b = sin * scale.x;
    step.c = -sin * scale.y;
    step.d = cos * scale.y;
    step.e = position.x - step.a * size.x * anchor.x - step.c * size.y * anchor.y;
    step.f = position.y - step.b * size.x * anchor.x - step.d * size.y * anchor.y;
    this.follow(step);
  }

  private follow(next: Readonly<NodePlacement['step']>): void {
    const { a, b, c, d, e, f } = this;
    this.a = next.a * a + next.c * b;
    this.b = next.b * a + next.d * b;
    this.c = next.a * c + next.c * d;
    this.d = next.b * c + next.d * d;
    this.e = next.a * e + next.c * f + next.e;
    this.f = next.b * e + next.d * f + next.f;
  }
}
