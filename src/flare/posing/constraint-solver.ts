import { mat2d } from 'gl-matrix';
import { wrapAngle } from '../../math/angles.js';
import { identityMatrix, type Matrix } from '../../math/matrix.js';
import { type ChannelRule, type Constraint, type Node, ROTATION, SCALE_X, SCALE_Y, X, Y } from '../model.js';
import { IkSolver } from './ik-solver.js';
import type { Transforms } from './transforms.js';

/** A matrix in parts is laid out like a node's pose, with this in place of the opacity. */
const SHEAR = 5;

/** Applies constraints. Each but IK works out where its owner would be at full strength, then goes part of the way. */
export class ConstraintSolver {
  private readonly ik: IkSolver;
  private readonly goal = identityMatrix();
  private readonly parts = new Float64Array(6);
  private readonly otherParts = new Float64Array(6);

  constructor(private readonly transforms: Transforms) {
    this.ik = new IkSolver(transforms);
  }

  apply(constraint: Constraint): void {
    const { transforms, goal } = this;
    const { rule, owner, target, at } = constraint;
    const strength = transforms.pose[at];
    if (strength === 0) return;
    const world = transforms.world[owner.index];
    if (rule.kind === 'ik') {
      if (target) this.ik.solve(constraint, target, rule.isInverted);
    } else if (rule.kind === 'channels') {
      this.copyChannels(rule, owner, target);
      this.approach(owner, strength, rule);
    } else if (target && rule.kind === 'transform') {
      mat2d.copy(goal, (rule.readsLocal ? transforms.local : transforms.world)[target.index]);
      if (rule.writesLocal) this.toWorld(owner);
      this.approach(owner, strength, null);
    } else if (target && rule.kind === 'distance') {
      const centre = transforms.world[target.index];
      const distance = Math.hypot(world[4] - centre[4], world[5] - centre[5]);
      const isMet = rule.mode === 'closer' ? distance < rule.distance : distance > rule.distance;
      if ((isMet && rule.mode !== 'exact') || distance < 1e-3) return;
      mat2d.copy(goal, world);
      for (let i = 4; i < 6; i++) goal[i] = centre[i] + ((world[i] - centre[i]) * rule.distance) / distance;
      this.approach(owner, strength, null);
    }
    transforms.carry(constraint.chain[0]);
  }

  private copyChannels(rule: ChannelRule, owner: Node, target: Node | null): void {
    const { transforms, goal, parts, otherParts } = this;
    const { local, world, pose } = transforms;
    const { channels } = rule;
    mat2d.copy(goal, world[owner.index]);
    if (target) {
      split((rule.readsLocal ? local : world)[target.index], otherParts);
      split((rule.writesLocal ? local : world)[owner.index], parts);
      for (let i = 0; i < channels.length; i++) {
        const { part, factor } = channels[i];
        const isScale = part === SCALE_X || part === SCALE_Y;
        if (factor !== null) {
          parts[part] = otherParts[part] * factor;
          if (rule.addsOwn && isScale) parts[part] *= pose[owner.at + part];
          else if (rule.addsOwn) parts[part] += pose[owner.at + part];
        } else if (rule.writesLocal && part !== ROTATION) parts[part] = isScale ? 1 : 0;
      }
      join(parts, goal);
      if (rule.writesLocal) this.toWorld(owner);
    }
    if (rule.limitsLocal && !this.toLocal(owner)) return;
    split(goal, parts);
    for (let i = 0; i < channels.length; i++) {
      const { part, min, max } = channels[i];
      parts[part] = Math.max(min, Math.min(max, parts[part]));
    }
    join(parts, goal);
    if (rule.limitsLocal) this.toWorld(owner);
  }

  /** Moves `owner` towards the goal: in the channels of `rule`, or with no rule in every part. */
  private approach(owner: Node, strength: number, rule: ChannelRule | null): void {
    const { transforms, goal, parts, otherParts } = this;
    split(transforms.world[owner.index], parts);
    split(goal, otherParts);
    for (let i = 0; i < (rule ? rule.channels.length : parts.length); i++) {
      const part = rule ? rule.channels[i].part : i;
      const gap = otherParts[part] - parts[part];
      parts[part] += (part === ROTATION ? wrapAngle(gap) : gap) * strength;
    }
    join(parts, goal);
    if (this.toLocal(owner)) mat2d.copy(transforms.local[owner.index], goal);
  }

  private toWorld({ parent }: Node): void {
    mat2d.multiply(this.goal, this.transforms.world[(parent as Node).index], this.goal);
  }

  private toLocal({ parent }: Node): boolean {
    const inverse = this.transforms.into(parent as Node);
    if (inverse) mat2d.multiply(this.goal, inverse, this.goal);
    return inverse !== null;
  }
}

function split(m: Matrix, parts: Float64Array): void {
  const rotation = m[0] === 0 && m[1] === 0 ? Math.atan2(-m[2], m[3]) : Math.atan2(m[1], m[0]);
  const cos = Math.cos(rotation);
  const sin = Math.sin(rotation);
  parts[X] = m[4];
  parts[Y] = m[5];
  parts[ROTATION] = rotation;
  parts[SCALE_X] = cos * m[0] + sin * m[1];
  parts[SCALE_Y] = cos * m[3] - sin * m[2];
  parts[SHEAR] = cos * m[2] + sin * m[3];
}

function join(parts: Float64Array, m: Matrix): void {
  const cos = Math.cos(parts[ROTATION]);
  const sin = Math.sin(parts[ROTATION]);
  m[0] = cos * parts[SCALE_X];
  m[1] = sin * parts[SCALE_X];
  m[2] = cos * parts[SHEAR] - sin * parts[SCALE_Y];
  m[3] = sin * parts[SHEAR] + cos * parts[SCALE_Y];
  m[4] = parts[X];
  m[5] = parts[Y];
}
