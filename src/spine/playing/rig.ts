import {
  AnimationState,
  AnimationStateData,
  Physics,
  Skeleton,
  type SkeletonData,
  Vector2,
} from '@esotericsoftware/spine-core';
import type { Point } from '../../math/vector2.js';
import { EventBuffer } from './event-buffer.js';
import { isDue } from './is-due.js';

/** After this many seconds unposed, physics starts afresh rather than catch up. */
const LONGEST_CATCH_UP = 1;

/** One skeleton and its animations. Time always runs, but the pose is worked out only when something asks for it. */
export class Rig {
  readonly skeleton: Skeleton;
  readonly state: AnimationState;
  readonly events = new EventBuffer();
  /** Counts the changes that game code may have made. */
  edits = 0;
  /** Runs just before physics takes a step, or with `false` starts afresh. */
  beforePhysics: ((isContinuous: boolean) => void) | undefined;
  private readonly target = new Vector2();
  private isApplied = false;
  private isPosed = false;
  /** Whether it was posed since the last tick, and so most likely will be after the next. */
  private isWatched = false;
  /** The skeleton's time at the last step of physics. */
  private physicsTime = -Infinity;

  constructor(data: SkeletonData) {
    this.skeleton = new Skeleton(data);
    this.state = new AnimationState(new AnimationStateData(data));
    this.state.addListener(this.events);
  }

  advance(dt: number): void {
    this.state.update(dt);
    this.skeleton.update(dt);
    this.isApplied = this.isPosed = false;
    // Applied now, the animations leave alone what the component's `update` then does to the bones.
    if (this.isWatched || isDue(this.state)) this.apply();
    this.isWatched = false;
  }

  /** For game code that is about to change the tracks or the skin. */
  editTracks(): AnimationState {
    this.edits++;
    this.isApplied = this.isPosed = false;
    return this.state;
  }

  /** For game code that is about to change the skeleton, on top of its animations. */
  editSkeleton(): Skeleton {
    this.edits++;
    this.apply();
    this.isPosed = false;
    return this.skeleton;
  }

  /** Puts a bone at a point of the skeleton, unless its parent is flat. */
  moveBone(index: number, point: Point): void {
    const { parent, pose } = this.pose().bones[index];
    this.editSkeleton();
    this.target.set(point.x, point.y);
    const { x, y } = parent ? parent.appliedPose.worldToLocal(this.target) : this.target;
    if (Number.isFinite(x + y)) pose.setPosition(x, y);
  }

  resetPhysics(): void {
    this.physicsTime = -Infinity;
    this.isPosed = false;
  }

  /** The skeleton, with every bone in its place. */
  pose(): Skeleton {
    const { skeleton } = this;
    this.isWatched = true;
    if (this.isPosed) return skeleton;
    this.apply();
    const elapsed = skeleton.time - this.physicsTime;
    const isContinuous = elapsed <= LONGEST_CATCH_UP;
    if (elapsed !== 0 && skeleton.physics.length > 0) this.beforePhysics?.(isContinuous);
    skeleton.updateWorldTransform(elapsed === 0 ? Physics.pose : isContinuous ? Physics.update : Physics.reset);
    this.physicsTime = skeleton.time;
    this.isPosed = true;
    return skeleton;
  }

  private apply(): void {
    if (this.isApplied) return;
    this.isApplied = true;
    this.state.apply(this.skeleton);
  }
}
