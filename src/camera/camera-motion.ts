import { Component } from '../components/component.js';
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

/** Takes one step of `dt` seconds, and returns whether it has arrived. With an infinite `dt` it jumps. */
export type CameraMotion = (dt: number) => boolean;

/** Moves `position` towards a target. A target at NaN leaves it where it is. */
export function motionTowards(position: Vector2, target: FollowTarget, options: FollowOptions): CameraMotion {
  const { maxSpeed = Infinity, smoothing = 0, horizontalOnly, verticalOnly } = options;
  const goal = new Vector2();
  checkPoint('The target’s position', target?.position);
  checkPositive('The speed', maxSpeed, true);
  checkNonNegative('smoothing', smoothing);
  return (dt) => {
    localToAbsolute(target instanceof Component ? target._node.parent : null, target.position, goal);
    if (verticalOnly || !Number.isFinite(goal.x)) goal.x = position.x;
    if (horizontalOnly || !Number.isFinite(goal.y)) goal.y = position.y;
    if (smoothing > 0) goal.lerp(position, 2 ** (-dt / smoothing));
    return position.moveToTarget(goal, maxSpeed < Infinity ? maxSpeed * dt : maxSpeed).equals(goal);
  };
}
