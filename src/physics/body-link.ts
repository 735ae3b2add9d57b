import type { Body } from 'planck';
import { PLACED, type TreeNode } from '../components/tree/tree-node.js';
import { absoluteToLocal, localToAbsolute } from '../components/walks/hit-test.js';
import { checkFinite } from '../math/checks.js';
import { type Point, Vector2 } from '../math/vector2.js';

class Pose {
  readonly position = new Vector2();
  angle = 0.5;

  set(position: Point, angle: number): void {
    this.position.setFrom(position);
    this.angle = angle;
  }

  is(position: Point, angle: number): boolean {
    return this.angle === angle && this.position.equals(position);
  }
}

/** Keeps a component where its body is, part of the way between the body's last two steps. */
export class BodyLink {
  /** Whether the body is to be active once its component is mounted. */
  wasActive: boolean;
  isDestroyed = false;
  private readonly before = new Pose();
  private readonly after = new Pose();
  /** What the node was last given, in its parent's coordinates. */
  private readonly shown = new Pose();

  constructor(
    readonly node: TreeNode,
    readonly body: Body,
  ) {
    node.roam();
    this.wasActive = body.isActive();
    this.stopBlending();
    this.show(0);
  }

  /** Takes on what game code has set on the component or on the body, as a jump that is not smoothed. */
  noticeJumps(): void {
    const { node, body, shown } = this;
    if (!shown.is(node.position, node.angle)) {
      const { x, y } = node.position;
      const moved = !shown.position.equals(node.position);
      const angle = node.angle === shown.angle ? body.getAngle() : node.angle + angleAbove(node);
      shown.set(node.position, node.angle);
      // A NaN would spread through planck's tree to other bodies.
      checkFinite('The sum of a body’s x, y and angle', x + y + angle);
      const position = moved ? localToAbsolute(node.parent, node.position, this.before.position) : body.getPosition();
      body.setTransform(position, angle);
      this.stopBlending();
    } else if (!this.after.is(body.getPosition(), body.getAngle())) this.stopBlending();
  }

  noteStep(): void {
    this.before.set(this.after.position, this.after.angle);
    this.after.set(this.body.getPosition(), this.body.getAngle());
  }

  /** Places the node `back` of a step before the body's latest place. */
  show(back: number): void {
    const { node, before, after } = this;
    node.position.setFrom(after.position).lerp(before.position, back);
    absoluteToLocal(node.parent, node.position, node.position);
    node.angle = after.angle + (before.angle - after.angle) * back - angleAbove(node);
    this.shown.set(node.position, node.angle);
  }

  private stopBlending(): void {
    this.noteStep();
    this.noteStep();
  }
}

/** How far the node's ancestors turn it. */
export function angleAbove(node: TreeNode): number {
  let angle = 0;
  for (let at = node.parent; at; at = at.parent) if (at.flags & PLACED) angle += at.angle;
  return angle;
}
