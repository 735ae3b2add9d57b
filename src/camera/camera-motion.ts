import { Component } from '../components/component.js';
import { nodeOf } from '../components/tree/node-access.js';
import { localToAbsolute } from '../components/walks/hit-test.js';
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

/** Moves a camera's position towards a target. A target at NaN leaves it where it is. */
export class CameraMotion {
  private readonly goal = new Vector2();
  private readonly options: FollowOptions;
  private hasEnded = false;

  constructor(
    private readonly position: Vector2,
    private readonly target: FollowTarget,
    options: FollowOptions,
    private readonly endsOnArrival = false,
  ) {
    checkPoint('The target’s position', target?.position);
    checkPositive('The speed', options.maxSpeed ?? Infinity, true);
    checkNonNegative('smoothing', options.smoothing ?? 0);
    this.options = { ...options };
  }

  /** Takes one step of `dt` seconds. With an infinite `dt` it jumps. */
  step(dt: number): void {
    if (this.hasEnded) return;
    const { position, target, goal } = this;
    const { maxSpeed = Infinity, smoothing = 0, horizontalOnly, verticalOnly } = this.options;
    localToAbsolute(target instanceof Component ? nodeOf(target).parent : null, target.position, goal);
    if (verticalOnly || !Number.isFinite(goal.x)) goal.x = position.x;
    if (horizontalOnly || !Number.isFinite(goal.y)) goal.y = position.y;
    if (smoothing > 0) goal.lerp(position, 2 ** (-dt / smoothing));
    position.moveToTarget(goal, maxSpeed < Infinity ? maxSpeed * dt : maxSpeed);
    this.hasEnded = this.endsOnArrival && position.equals(goal);
  }
}
