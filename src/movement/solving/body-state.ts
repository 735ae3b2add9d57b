import type { Collider } from '../../collisions/collider.js';
import { Frame } from '../../collisions/frame.js';
import type { PositionComponent } from '../../components/position-component.js';
import { Vector2 } from '../../math/vector2.js';
import type { Solid } from '../solids/solid.js';
import { NearbyPieces } from './nearby-pieces.js';

/** `grounded` tells floors, walls and ceilings apart, as in a platformer. To `floating`, for top-down, all are walls. */
export type MotionMode = 'grounded' | 'floating';

/** How much of a moving floor's velocity a body keeps when it leaves that floor. */
export type PlatformOnLeave = 'addVelocity' | 'addUpwardVelocity' | 'doNothing';

/** The engine's side of a `KinematicBody`. All have this one class, so the solver stays monomorphic. */
export class BodyState {
  /** Its place among its world's bodies. */
  index = -1;
  isFloating = false;
  staysUpright = false;
  readonly up = new Vector2(0, -1);
  gravity = 0;
  /** A surface is a floor if the cosine between its normal and `up` is at least this. */
  floorCosine = 0.5;
  floorSnapLength = 1;
  stepHeight = 0.1;
  cornerCorrection = 0;
  platformOnLeave: PlatformOnLeave = 'addVelocity';
  solidFilter: ((solid: PositionComponent) => boolean) | null = null;

  floor: Solid | null = null;
  wall: Solid | null = null;
  ceiling: Solid | null = null;
  readonly floorNormal = new Vector2();
  readonly wallNormal = new Vector2();
  isCrushed = false;
  /** Whether a solid has pushed it against another since its last move. */
  wasSqueezed = false;
  wantsToDrop = false;

  readonly nearby = new NearbyPieces();
  /** Its middle when the engine last placed it on a floor. */
  readonly middle = new Vector2();
  /** The space that its parent moves in, when the engine last placed it. */
  readonly outer = new Frame();
  /** How far its floor carried it in the tick `carriedIn`, which was `carriedFor` seconds long. */
  readonly carried = new Vector2();
  carriedIn = -2;
  carriedFor = 0;
  /** The tick of its last move, and the length of that move in seconds. */
  movedIn = -1;
  lastDt = 0;

  constructor(readonly collider: Collider) {}

  forgetContacts(): void {
    if (this.floor !== null) this.floorNormal.setZero();
    if (this.wall !== null) this.wallNormal.setZero();
    this.floor = this.wall = this.ceiling = null;
  }
}
