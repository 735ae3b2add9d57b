import { Vector2 } from '../../math/vector2.js';
import type { BodyBox } from './body-box.js';
import type { BodyState } from './body-state.js';
import { CornerDodger } from './corner-dodger.js';
import { TOUCH } from './obstacles.js';
import { AHEAD, Stepper } from './stepper.js';
import type { Sweep } from './sweep.js';

/** Enough to follow any floor down over that distance, however small `floorSnapLength` is. */
const LEAST_SNAP = 50 * AHEAD;
/** The straight pieces of one move. The time that would need more is dropped. */
const MAX_STEPS = 4096;
/** Hits in a row at one spot, after which the body is wedged. */
const MAX_STALLS = 8;
/** A long flight is searched in up to this many stretches, so that it does not gather a whole map. */
const STRETCHES = 256;
/** Speeds and cosines below this are rounding. */
const TINY = 1e-9;

/**
 * Moves a body for a length of time, along whatever it meets. It follows each face to its very end and decides anew
 * there, so the path does not depend on where a frame happens to end.
 */
export class Slider {
  private state: BodyState = null as never;
  /** The mean velocity that it would have for the rest of the move, with nothing in its way. */
  private readonly wanted = new Vector2();
  /** What it has, along the face that it is on. */
  private readonly pace = new Vector2();
  /** How much faster it falls at the end than on average. */
  private owed = 0.5;
  private timeLeft = 0.5;
  /** For how long `pace` holds. */
  private paceTime = 0.5;
  private stretch = 0.5;
  private isOnWall = false;
  private readonly stepper: Stepper;
  private readonly dodger: CornerDodger;

  constructor(
    private readonly box: BodyBox,
    private readonly sweep: Sweep,
  ) {
    this.stepper = new Stepper(box, sweep);
    this.dodger = new CornerDodger(box, sweep);
  }

  /** Moves the box for `state.lastDt`, notes what it met, and takes from `velocity` what that stopped. */
  slide(state: BodyState, velocity: Vector2): void {
    const { sweep, pace, box } = this;
    const wasOnFloor = state.floor !== null && !state.isFloating;
    this.state = state;
    this.timeLeft = state.lastDt;
    this.wanted.setFrom(velocity);
    const distance = (Math.abs(velocity.x) + Math.abs(velocity.y)) * state.lastDt;
    this.stretch = Math.max(8 * (box.halfWidth + box.halfHeight), distance / STRETCHES, 1);
    state.forgetContacts();
    this.startFalling();
    if (wasOnFloor && this.wanted.dot(state.up) <= TINY) this.findFloor();
    for (let steps = 0, stalls = 0; this.timeLeft > 0 && steps < MAX_STEPS; steps++) {
      const time = Math.min(this.timeLeft, this.paceTime);
      sweep.motion.x = pace.x * time;
      sweep.motion.y = pace.y * time;
      if (sweep.motion.isZero()) break;
      const hasHit = sweep.move();
      this.timeLeft -= time * sweep.fraction;
      stalls = sweep.fraction === 0 ? stalls + 1 : 0;
      if (stalls > MAX_STALLS) this.stop();
      else if (hasHit) this.meet();
      else if (this.timeLeft > 0) this.leaveFace();
    }
    this.finish(velocity);
  }

  /** From here on gravity acts on `wanted`, which has the velocity of this moment. */
  private startFalling(): void {
    const { up, gravity } = this.state;
    this.owed = (gravity * this.timeLeft) / 2;
    this.wanted.x -= up.x * this.owed;
    this.wanted.y -= up.y * this.owed;
    this.fly();
  }

  private fly(): void {
    const { pace } = this;
    this.isOnWall = false;
    pace.setFrom(this.wanted);
    this.paceTime = this.stretch / (Math.abs(pace.x) + Math.abs(pace.y));
  }

  private leaveFace(): void {
    const { state, wanted } = this;
    if (state.floor === null) this.fly();
    else if (!this.findFloor()) {
      state.floor = null;
      state.floorNormal.setZero();
      if (wanted.dot(state.up) > TINY) this.fly();
      else this.startFalling();
    }
  }

  /** Snaps down to a floor, if one is near enough. */
  private findFloor(): boolean {
    const { sweep, state } = this;
    const { motion, normal } = sweep;
    const reach = Math.max(state.floorSnapLength, LEAST_SNAP) + TOUCH;
    motion.x = -state.up.x * reach;
    motion.y = -state.up.y * reach;
    if (!sweep.cast() || normal.dot(state.up) < state.floorCosine) return false;
    this.box.middle.x += motion.x * sweep.fraction;
    this.box.middle.y += motion.y * sweep.fraction;
    this.walk();
    return true;
  }

  private meet(): void {
    const { state, sweep } = this;
    const upward = sweep.normal.dot(state.up);
    if (state.isFloating) this.meetWall();
    else if (upward <= -state.floorCosine) this.meetCeiling();
    else if (upward >= state.floorCosine || this.climb()) this.walk();
    else this.meetWall();
  }

  /** Gets over a lip that it walked into, or onto a ledge that it fell just short of. */
  private climb(): boolean {
    const { state } = this;
    const isFalling = state.floor === null && this.wanted.dot(state.up) <= 0;
    return (state.floor !== null || isFalling) && this.stepper.climb(state);
  }

  /** Takes the face that was met as the floor. Its slope lifts and lowers the body, and never slows or slides it. */
  private walk(): void {
    const { state, sweep, wanted, pace } = this;
    const { up } = state;
    const { normal } = sweep;
    state.floor = sweep.solid;
    state.floorNormal.setFrom(normal);
    this.isOnWall = false;
    if (wanted.dot(up) <= TINY) {
      remove(wanted, up);
      this.owed = 0;
    }
    const lift = -wanted.dot(normal) / up.dot(normal);
    pace.x = wanted.x + up.x * lift;
    pace.y = wanted.y + up.y * lift;
    sweep.measureFace(pace);
    this.paceTime = sweep.faceTime + AHEAD / pace.length;
  }

  private meetCeiling(): void {
    const { state, sweep, wanted } = this;
    if (state.floor === null && this.dodger.dodge(state, wanted)) {
      this.fly();
      return;
    }
    state.ceiling = sweep.solid;
    if (state.floor !== null) {
      this.stop();
      return;
    }
    const sinceMean = this.owed - state.gravity * this.timeLeft;
    wanted.x -= state.up.x * sinceMean;
    wanted.y -= state.up.y * sinceMean;
    if (wanted.dot(sweep.normal) < 0) remove(wanted, sweep.normal);
    if (this.isOnWall && wanted.dot(state.up) > 0) remove(wanted, state.up);
    this.startFalling();
  }

  private meetWall(): void {
    const { state, sweep, pace } = this;
    const { wallNormal, up } = state;
    const { normal } = sweep;
    const isFalling = pace.dot(up) < 0;
    pace.setFrom(this.wanted);
    const isClear = !this.alongWall(pace, normal);
    const isWedged = this.isOnWall && (isClear || pace.dot(wallNormal) < -TINY);
    // Between two steep sides it can go no lower, so it stands there, and can jump out.
    if (isWedged && !state.isFloating && isFalling && normal.dot(up) + wallNormal.dot(up) > TINY) {
      state.floor = sweep.solid;
      state.floorNormal.setFrom(up);
    }
    state.wall = sweep.solid;
    wallNormal.setFrom(normal);
    if (isWedged || state.floor !== null) {
      this.stop();
      return;
    }
    this.isOnWall = true;
    sweep.measureFace(pace);
    this.paceTime = Math.max(sweep.faceTime, AHEAD / pace.length);
  }

  /** Takes out of a velocity what goes into a wall. False if none does. */
  private alongWall(velocity: Vector2, normal: Vector2): boolean {
    const { up, isFloating } = this.state;
    const into = velocity.dot(normal);
    if (into >= 0) return false;
    if (isFloating || normal.dot(up) < -TINY) remove(velocity, normal);
    else {
      // Only sideways, so that pushing against a steep slope does not climb it.
      const push = into / up.cross(normal);
      velocity.x += up.y * push;
      velocity.y -= up.x * push;
    }
    return true;
  }

  /** Ends the move. On a floor, what is left of a jump is kept. */
  private stop(): void {
    const { wanted, state } = this;
    const rise = state.floor !== null && state.ceiling === null ? Math.max(0, wanted.dot(state.up)) : 0;
    wanted.x = state.up.x * rise;
    wanted.y = state.up.y * rise;
    this.timeLeft = this.owed = 0;
    this.isOnWall = false;
  }

  private finish(velocity: Vector2): void {
    const { wanted, state } = this;
    const fall = state.floor === null ? this.owed : Math.min(this.owed, wanted.dot(state.up));
    velocity.x = wanted.x - state.up.x * fall + 0;
    velocity.y = wanted.y - state.up.y * fall + 0;
    if (this.isOnWall) this.alongWall(velocity, state.wallNormal);
  }
}

/** Takes from a vector its part along a direction of length 1. */
export function remove(vector: Vector2, direction: Vector2): void {
  const along = vector.x * direction.x + vector.y * direction.y;
  vector.x -= direction.x * along;
  vector.y -= direction.y * along;
}
