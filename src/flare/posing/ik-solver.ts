import { wrapAngle } from '../../math/angles.js';
import { Vector2 } from '../../math/vector2.js';
import type { Constraint, Node } from '../model.js';
import type { Transforms } from './transforms.js';

/** Turns a chain of bones so that the tip of the last reaches for a target. */
export class IkSolver {
  private readonly elbow = new Vector2();
  private readonly tip = new Vector2();
  private readonly target = new Vector2();
  /** How far each bone of the chain has been turned. */
  private readonly turns: number[] = [];

  constructor(private readonly transforms: Transforms) {}

  /** Leaves the placing of the chain's descendants to the caller. */
  solve({ chain, joints, at }: Constraint, target: Node, isInverted: boolean): void {
    for (let i = 0; i < chain.length; i++) this.turns[i] = 0;
    if (chain.length === 1) this.aim(chain, 0, target);
    // Each named bone in turn is the upper arm, and all that lies beyond it a stiff forearm.
    for (let i = 0; i < joints.length - 1; i++) {
      this.bend(chain, joints[i], target, isInverted);
      this.aim(chain, joints[i] + 1, target);
    }
    const slack = 1 - this.transforms.pose[at];
    if (slack !== 0) for (let i = 0; i < chain.length; i++) this.turn(chain[i], -wrapAngle(this.turns[i]) * slack);
  }

  /** Turns a bone until the next joint is where the rest of the chain can just reach the target from. */
  private bend(chain: Node[], index: number, target: Node, isInverted: boolean): void {
    if (!this.survey(chain, index, target)) return;
    const { elbow, tip } = this;
    const upper = Math.hypot(elbow.x, elbow.y);
    const lower = tip.distanceTo(elbow);
    const reach = Math.hypot(this.target.x, this.target.y);
    if (upper * reach === 0) return;
    // The law of cosines. Out of reach, the clamp leaves the arm straight.
    const cosine = (upper * upper + reach * reach - lower * lower) / (2 * upper * reach);
    const opening = Math.acos(Math.max(-1, Math.min(1, cosine)));
    this.swing(chain, index, angleBetween(elbow, this.target) + (isInverted ? -opening : opening));
  }

  /** Turns a bone until the chain's tip lies towards the target. */
  private aim(chain: Node[], index: number, target: Node): void {
    if (this.survey(chain, index, target)) this.swing(chain, index, angleBetween(this.tip, this.target));
  }

  /** Finds the next joint, the tip and the target as seen from a bone's origin, along its parent's axes. */
  private survey(chain: Node[], index: number, target: Node): boolean {
    const { transforms } = this;
    const space = chain[index].parent as Node;
    const last = chain[chain.length - 1];
    if (!transforms.locate(target, 0, space, this.target)) return false;
    transforms.locate(last, transforms.lengthOf(last) || 1e-3, space, this.tip);
    transforms.locate(chain[Math.min(index + 1, chain.length - 1)], 0, space, this.elbow);
    const local = transforms.local[chain[index].index];
    this.target.x -= local[4];
    this.target.y -= local[5];
    this.tip.x -= local[4];
    this.tip.y -= local[5];
    this.elbow.x -= local[4];
    this.elbow.y -= local[5];
    return true;
  }

  private swing(chain: Node[], index: number, angle: number): void {
    this.turns[index] += angle;
    this.turn(chain[index], angle);
    for (let i = index; i < chain.length; i++) this.transforms.place(chain[i]);
  }

  private turn({ index }: Node, angle: number): void {
    const local = this.transforms.local[index];
    const cos = Math.cos(angle);
    const sin = Math.sin(angle);
    for (let i = 0; i < 4; i += 2) {
      const x = local[i];
      local[i] = cos * x - sin * local[i + 1];
      local[i + 1] = sin * x + cos * local[i + 1];
    }
  }
}

function angleBetween(from: Vector2, to: Vector2): number {
  return Math.atan2(from.x * to.y - from.y * to.x, from.x * to.x + from.y * to.y);
}
