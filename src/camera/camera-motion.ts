import { Component } from '../components/component.js';
import { localToAbsolute } from '../components/hit-test.js';
import { checkNonNegative, checkPositive } from '../math/checks.js';
import { checkPoint, type Point, Vector2 } from '../math/vector2.js';

/** What a camera can follow: a position component, or any object with a `position` in the world. */
export interface FollowTarget {
  readonly position: Point;
}

/** How a camera follows. */
export interface FollowOptions {
  /** World units a second. Default unlimited. */
  maxSpeed?: number;
  /** Seconds in which the gap to the target halves, at any frame rate. Default 0, which keeps up exactly. */
  smoothing?: number;
  horizontalOnly?: boolean;
  verticalOnly?: boolean;
  /** Jumps to the target at once. */
  snap?: boolean;
}

/** Moves a point towards a target, a step each tick. */
export class CameraMotion {
  private readonly goal = new Vector2();

  /** With `ends`, `step` reports arrival, after which the motion is dropped. */
  constructor(
    private readonly target: FollowTarget,
    private readonly options: FollowOptions,
    private readonly ends: boolean,
  ) {
    checkPoint('The target’s position', target?.position);
    checkPositive('The speed', options.maxSpeed ?? Infinity, true);
    checkNonNegative('smoothing', options.smoothing ?? 0);
  }

  /** Returns false once it has ended. */
  step(position: Vector2, dt: number): boolean {
    const { maxSpeed = Infinity, smoothing = 0 } = this.options;
    const goal = this.goalFrom(position);
    if (smoothing > 0) goal.lerp(position, 2 ** (-dt / smoothing));
    position.moveToTarget(goal, maxSpeed === Infinity ? Infinity : maxSpeed * dt);
    return !(this.ends && position.equals(goal));
  }

  /** Where the target is now. A target at NaN leaves the camera where it is. */
  goalFrom(position: Point): Vector2 {
    const { goal, target, options } = this;
    localToAbsolute(target instanceof Component ? target._node.parent : null, target.position, goal);
    if (options.verticalOnly || !Number.isFinite(goal.x)) goal.x = position.x;
    if (options.horizontalOnly || !Number.isFinite(goal.y)) goal.y = position.y;
    return goal;
  }
}
