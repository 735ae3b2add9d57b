import { Component } from '../components/component.js';
import { nodeOf } from '../components/tree/node-access.js';
import { localToAbsolute } from '../components/walks/hit-test.js';
import { checkNonNegative, checkPositive } from '../math/checks.js';
import { checkPoint, type Point, Vector2 } from '../math/vector2.js';
import { FollowAim } from './polish/follow-aim.js';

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
  /** The size of a box, in world units, in which the target moves without moving the camera. Default 0. */
  deadZone?: Point | number;
  /** How far it looks ahead of the target, in world units, the way that the target last went. Default 0. */
  lookAhead?: Point | number;
}

/** What a motion needs of the camera's bounds. */
interface Bounds {
  keep(point: Vector2): void;
}

/** Moves a camera's position towards a target. A target at NaN leaves it where it is. */
export class CameraMotion {
  hasEnded = false;
  /** Takes the target to move evenly through each tick, so that one at a steady speed keeps one gap at any `dt`. */
  holdsGap = false;
  private readonly goal = new Vector2();
  private readonly lastTarget = new Vector2(Number.NaN, Number.NaN);
  private readonly options: FollowOptions;
  private readonly aim: FollowAim;

  constructor(
    readonly target: FollowTarget,
    options: FollowOptions,
    readonly endsOnArrival = false,
  ) {
    checkPoint('The target’s position', target?.position);
    checkPositive('The speed', options.maxSpeed ?? Infinity, true);
    checkNonNegative('smoothing', options.smoothing ?? 0);
    if (options.horizontalOnly && options.verticalOnly) {
      throw new TypeError('A camera cannot follow both horizontalOnly and verticalOnly. For both axes, give neither.');
    }
    this.options = { ...options };
    this.aim = new FollowAim(options.deadZone, options.lookAhead);
  }

  /** Where the target is in the world. */
  locate(out: Vector2): Vector2 {
    const { target } = this;
    return localToAbsolute(target instanceof Component ? nodeOf(target).parent : null, target.position, out);
  }

  /** Takes `position` one step of `dt` seconds. With an infinite `dt` it jumps. */
  step(position: Vector2, dt: number, bounds: Bounds): void {
    const { maxSpeed = Infinity, smoothing = 0, horizontalOnly, verticalOnly } = this.options;
    const goal = this.locate(this.goal);
    this.aim.apply(goal, dt === Infinity ? goal : position);
    if (smoothing > 0) this.smooth(goal, position, dt / smoothing);
    if (verticalOnly || !Number.isFinite(goal.x)) goal.x = position.x;
    if (horizontalOnly || !Number.isFinite(goal.y)) goal.y = position.y;
    if (this.endsOnArrival) {
      // It heads for the nearest place that it can reach, or it would never arrive.
      bounds.keep(position);
      bounds.keep(goal);
    }
    position.moveToTarget(goal, maxSpeed < Infinity ? maxSpeed * dt : maxSpeed);
    this.hasEnded = this.endsOnArrival && position.equals(goal);
  }

  /** Turns `goal` from the target into the place that is left after the gap has halved so many times. */
  private smooth(goal: Vector2, position: Vector2, halvings: number): void {
    const kept = 2 ** -halvings;
    const movedX = goal.x - this.lastTarget.x || 0;
    const movedY = goal.y - this.lastTarget.y || 0;
    this.lastTarget.setFrom(goal);
    goal.lerp(position, kept);
    if (!this.holdsGap || halvings === 0) return;
    // What the target moved late in the tick has had less time to shrink. This is the integral over the tick.
    const lag = (1 - kept) / (halvings * Math.LN2) - kept;
    goal.setValues(goal.x - movedX * lag, goal.y - movedY * lag);
  }
}
