import { RectangleHitbox } from '../collisions/rectangle-hitbox.js';
import type { HitboxOptions } from '../collisions/shape-hitbox.js';
import type { GameRoot } from '../components/game-root.js';
import type { PositionComponent } from '../components/position-component.js';
import { nodeOf } from '../components/tree/node-access.js';
import { pathOf } from '../components/tree/tree-edits.js';
import { checkChoice, checkFinite, checkInstance, checkNonNegative, checkPositive, refuse } from '../math/checks.js';
import { checkPoint, type Point, type Vector2 } from '../math/vector2.js';
import { BodyMover } from './solving/body-mover.js';
import { BodyState, type MotionMode, type PlatformOnLeave } from './solving/body-state.js';

/** So that a slope of exactly `floorMaxAngle` is a floor, whatever the rounding. In radians. */
const ANGLE_SLACK = 1e-3;

/** The settings of a {@link KinematicBody}. Its `collisionType` defaults to `inactive`. */
export interface KinematicBodyOptions extends HitboxOptions {
  /** Default `grounded`. */
  motionMode?: MotionMode;
  /** The way that floors face, in the world. Default (0, −1). */
  upDirection?: Point;
  /** In units a second squared, against `upDirection`. A jump under it is the same at any frame rate. Default 0. */
  gravity?: number;
  /** The steepest slope that is a floor, in radians. Default π/4. */
  floorMaxAngle?: number;
  /** The highest step down that it takes without leaving the floor. It follows slopes regardless. Default 1. */
  floorSnapLength?: number;
  /** The highest step up that it walks over. Default 0.1, for floors that are not quite level. */
  stepHeight?: number;
  /**
   * How far it may be shifted in mid-air to clear a corner: sideways when a jump clips a ceiling's edge, and up when it
   * falls just short of a ledge. Default 0.
   */
  cornerCorrection?: number;
  /** Default `addVelocity`. */
  platformOnLeave?: PlatformOnLeave;
  /** Whether its box stays upright when its parent turns, as that of a top-down character should. Default false. */
  staysUpright?: boolean;
  /** Gets a `SolidBody`'s parent, or a tile layer. Return false to pass through it. It must not move or cast. */
  solidFilter?: ((solid: PositionComponent) => boolean) | null;
}

/** A box that moves its parent, and is stopped by solid bodies and solid tiles. With no size, it covers the parent. */
export class KinematicBody<G extends GameRoot = GameRoot> extends RectangleHitbox<G> {
  readonly #state: BodyState;
  #mover: BodyMover | undefined;
  #floorMaxAngle = 0;

  constructor(options: KinematicBodyOptions = {}) {
    super({ ...options, collisionType: options.collisionType ?? 'inactive' });
    this.#state = new BodyState(this._collider);
    this.motionMode = options.motionMode ?? 'grounded';
    if (options.upDirection) this.upDirection = options.upDirection;
    this.gravity = options.gravity ?? 0;
    this.floorMaxAngle = options.floorMaxAngle ?? Math.PI / 4;
    this.floorSnapLength = options.floorSnapLength ?? 1;
    this.stepHeight = options.stepHeight ?? 0.1;
    this.cornerCorrection = options.cornerCorrection ?? 0;
    this.platformOnLeave = options.platformOnLeave ?? 'addVelocity';
    this.staysUpright = options.staysUpright ?? false;
    this.solidFilter = options.solidFilter ?? null;
  }

  /**
   * Moves the parent for `dt` seconds, sliding along whatever is in the way. `velocity` is in world units a second,
   * and is changed in place: it gains `gravity`, and loses what was stopped. It does nothing until the body mounts.
   */
  moveAndSlide(velocity: { x: number; y: number }, dt: number): void {
    const isValid =
      typeof velocity === 'object' && velocity !== null && dt >= 0 && Math.abs(velocity.x + velocity.y + dt) < Infinity;
    if (!isValid) refuseMove(velocity, dt);
    this.#state.lastDt = dt;
    if (this.#mover) this.#mover.move(this.#state, velocity);
    else if (!this.findGame() && !this.isRemoved) {
      throw new Error(`${pathOf(nodeOf(this))} is not in a game. Add it to the component that it is to move.`);
    }
  }

  /** Makes the next move fall through the one-way floor that it stands on, if it does. */
  dropThrough(): void {
    this.#state.wantsToDrop = true;
  }

  /** Whether its last move ended on a floor. */
  get isOnFloor(): boolean {
    return this.#state.floor !== null;
  }

  /** Whether its last move ran into a wall. */
  get isOnWall(): boolean {
    return this.#state.wall !== null;
  }

  /** Whether its last move ran into a ceiling. */
  get isOnCeiling(): boolean {
    return this.#state.ceiling !== null;
  }

  /** Whether its last move began in a gap too small for it, as under a closing door. */
  get isCrushed(): boolean {
    return this.#state.isCrushed;
  }

  /** What it stands on: a `SolidBody`'s parent, or a tile layer. */
  get floor(): PositionComponent | null {
    return this.#state.floor?.owner ?? null;
  }

  /** The wall that it last ran into in its last move. */
  get wall(): PositionComponent | null {
    return this.#state.wall?.owner ?? null;
  }

  /** The ceiling that it ran into in its last move. */
  get ceiling(): PositionComponent | null {
    return this.#state.ceiling?.owner ?? null;
  }

  /** Of length 1, away from the floor; zero with none. The next move changes this vector. */
  get floorNormal(): Readonly<Vector2> {
    return this.#state.floorNormal;
  }

  /** Of length 1, away from the wall; zero with none. The next move changes this vector. */
  get wallNormal(): Readonly<Vector2> {
    return this.#state.wallNormal;
  }

  /** See {@link MotionMode}. */
  get motionMode(): MotionMode {
    return this.#state.isFloating ? 'floating' : 'grounded';
  }
  set motionMode(value: MotionMode) {
    this.#state.isFloating = checkChoice('motionMode', value, ['grounded', 'floating']) === 'floating';
  }

  /** See {@link KinematicBodyOptions.upDirection}. Assign a point of any length. */
  get upDirection(): Readonly<Vector2> {
    return this.#state.up;
  }
  set upDirection(value: Point) {
    checkPositive('The length of upDirection', Math.hypot(checkPoint('upDirection', value).x, value.y));
    this.#state.up.setFrom(value).normalize();
  }

  /** See {@link KinematicBodyOptions.gravity}. */
  get gravity(): number {
    return this.#state.gravity;
  }
  set gravity(value: number) {
    this.#state.gravity = checkFinite('gravity', value);
  }

  /** See {@link KinematicBodyOptions.floorMaxAngle}. */
  get floorMaxAngle(): number {
    return this.#floorMaxAngle;
  }
  set floorMaxAngle(value: number) {
    if (!(value >= 0 && value <= 1.55)) refuse('floorMaxAngle', 'an angle from 0 to 1.55 radians', value);
    this.#floorMaxAngle = value;
    this.#state.floorCosine = Math.cos(value + ANGLE_SLACK);
  }

  /** See {@link KinematicBodyOptions.floorSnapLength}. */
  get floorSnapLength(): number {
    return this.#state.floorSnapLength;
  }
  set floorSnapLength(value: number) {
    this.#state.floorSnapLength = checkNonNegative('floorSnapLength', value);
  }

  /** See {@link KinematicBodyOptions.stepHeight}. */
  get stepHeight(): number {
    return this.#state.stepHeight;
  }
  set stepHeight(value: number) {
    this.#state.stepHeight = checkNonNegative('stepHeight', value);
  }

  /** See {@link KinematicBodyOptions.cornerCorrection}. */
  get cornerCorrection(): number {
    return this.#state.cornerCorrection;
  }
  set cornerCorrection(value: number) {
    this.#state.cornerCorrection = checkNonNegative('cornerCorrection', value);
  }

  /** See {@link PlatformOnLeave}. */
  get platformOnLeave(): PlatformOnLeave {
    return this.#state.platformOnLeave;
  }
  set platformOnLeave(value: PlatformOnLeave) {
    const choices = ['addVelocity', 'addUpwardVelocity', 'doNothing'] as const;
    this.#state.platformOnLeave = checkChoice('platformOnLeave', value, choices);
  }

  /** See {@link KinematicBodyOptions.staysUpright}. */
  get staysUpright(): boolean {
    return this.#state.staysUpright;
  }
  set staysUpright(value: boolean) {
    this.#state.staysUpright = value;
  }

  /** See {@link KinematicBodyOptions.solidFilter}. */
  get solidFilter(): ((solid: PositionComponent) => boolean) | null {
    return this.#state.solidFilter;
  }
  set solidFilter(value: ((solid: PositionComponent) => boolean) | null) {
    this.#state.solidFilter = value === null ? null : checkInstance('solidFilter', value, Function, 'a function');
  }

  /** @internal */
  override _mount(): void {
    super._mount();
    this.#mover = BodyMover.around(nodeOf(this));
    this.#mover.add(this.#state);
  }

  /** @internal */
  override _unmount(): void {
    this.#mover?.remove(this.#state);
    this.#mover = undefined;
    super._unmount();
  }
}

function refuseMove(velocity: Point, dt: number): void {
  checkPoint('velocity', velocity);
  checkFinite('velocity.x', velocity.x);
  checkFinite('velocity.y', velocity.y);
  checkNonNegative('dt', dt);
}
