import type { ComponentTree } from '../../components/tree/component-tree.js';
import type { TreeNode } from '../../components/tree/tree-node.js';
import { reportOrThrow } from '../../components/walks/update-walk.js';
import { Vector2 } from '../../math/vector2.js';
import { type Riders, SolidSpace } from '../solids/solid-space.js';
import { BodyBox } from './body-box.js';
import type { BodyState } from './body-state.js';
import { Carrier } from './carrier.js';
import { Escape } from './escape.js';
import { Obstacles, TOUCH } from './obstacles.js';
import { Slider } from './slider.js';
import { Sweep } from './sweep.js';

/** How far into a one-way floor a body is put, to fall through it. */
const DROP = 1000 * TOUCH;

/** Moves the kinematic bodies of one world, one at a time, with one set of scratch space. */
export class BodyMover implements Riders {
  private readonly bodies: BodyState[] = [];
  private readonly velocity = new Vector2();
  private readonly box: BodyBox;
  private readonly obstacles: Obstacles;
  private readonly sweep: Sweep;
  private readonly slider: Slider;
  private readonly escape: Escape;
  private readonly carrier: Carrier;
  /** The last ancestor that was seen to have moved, and the tick of that. */
  private noticed: TreeNode | null = null;
  private noticedIn = -1;

  private constructor(private readonly space: SolidSpace) {
    this.box = new BodyBox(space.root);
    this.obstacles = new Obstacles(space, this.box);
    this.sweep = new Sweep(this.box, this.obstacles);
    this.slider = new Slider(this.box, this.sweep);
    this.escape = new Escape(this.box, this.obstacles, this.sweep);
    this.carrier = new Carrier(space, this.box, this.obstacles, this.sweep);
  }

  /** That of a node that is mounting. */
  static around(node: TreeNode): BodyMover {
    const space = SolidSpace.around(node);
    space.riders ??= new BodyMover(space);
    return space.riders as BodyMover;
  }

  add(state: BodyState): void {
    this.space.retain();
    state.index = this.bodies.push(state) - 1;
    if (this.box.read(state)) this.box.write(state);
  }

  remove(state: BodyState): void {
    const last = this.bodies.pop() as BodyState;
    if (last !== state) this.bodies[state.index] = last;
    last.index = state.index;
    state.forgetContacts();
    if (this.bodies.length === 0) this.space.riders = undefined;
    this.space.release();
  }

  /** Moves a body for its `lastDt`. */
  move(state: BodyState, given: { x: number; y: number }): void {
    const { box, obstacles, sweep, space, velocity } = this;
    if (!this.prepare(state)) return;
    velocity.x = given.x;
    velocity.y = given.y;
    obstacles.begin(state, null, null);
    sweep.up.setFrom(state.up);
    // Usually all that the move needs; a long one gathers as it goes.
    const reach = Math.min(state.lastDt, (box.halfWidth + box.halfHeight + 1) / (velocity.length + 1));
    sweep.motion.x = velocity.x * reach;
    sweep.motion.y = velocity.y * reach;
    obstacles.cover(sweep.motion);
    sweep.holdsOverlaps = false;
    sweep.holdsOverlaps = obstacles.contains(box.middle) && !this.escape.free(state);
    state.isCrushed = sweep.holdsOverlaps || state.wasSqueezed;
    state.wasSqueezed = false;
    if (state.wantsToDrop) this.drop(state);
    if (state.lastDt > 0) this.slide(state, velocity);
    else if (state.floor === null && !state.isFloating && velocity.dot(state.up) <= 0) this.noteFloor(state);
    given.x = velocity.x;
    given.y = velocity.y;
    if (box.write(state) && obstacles.hasOwnSolids) space.markStale();
  }

  ride(): void {
    const { box, space, sweep } = this;
    sweep.holdsOverlaps = false;
    for (let i = 0; i < this.bodies.length; i++) {
      const state = this.bodies[i];
      if (!box.read(state)) continue;
      sweep.up.setFrom(state.up);
      try {
        this.carrier.ride(state);
      } catch (error) {
        reportOrThrow(error, state.collider.node, 'update');
      }
      if (box.write(state) && space.holders.has(state.collider.holder)) space.markStale();
    }
  }

  /** Brings the solids up to date, and reads the body. False if that is nowhere. */
  private prepare(state: BodyState): boolean {
    const { space, box } = this;
    // Code that moves a body again and again between ticks may be moving solids too.
    const isRepeat = state.movedIn === space.tick && (space.root.tree as ComponentTree).locks === 0;
    state.movedIn = space.tick;
    if (space.isStale || isRepeat) space.refresh();
    else space.noteLayers();
    if (!box.read(state)) return false;
    if (!box.wasMovedFromAbove(state) || !this.isFirstToNotice(state)) return true;
    // An ancestor has moved it, and so has moved any solids that they share, as on the deck of a ship.
    space.refresh();
    return box.read(state);
  }

  /** Whether no sibling of its parent has already had the solids looked at in this tick. */
  private isFirstToNotice({ collider }: BodyState): boolean {
    const { parent } = collider.holder;
    if (parent === this.noticed && this.noticedIn === this.space.tick) return false;
    this.noticed = parent;
    this.noticedIn = this.space.tick;
    return true;
  }

  /** A game's first tick has no length. A body that starts on a platform rides it from then. */
  private noteFloor(state: BodyState): void {
    const { sweep } = this;
    sweep.motion.setFrom(state.up).scale(-2 * TOUCH);
    if (!sweep.cast() || sweep.normal.dot(state.up) < state.floorCosine) return;
    state.floor = sweep.solid;
    state.floorNormal.setFrom(sweep.normal);
  }

  private drop(state: BodyState): void {
    const { sweep, box } = this;
    state.wantsToDrop = false;
    sweep.motion.setFrom(state.up).scale(-DROP);
    if (!sweep.cast() || !sweep.isOneWay) return;
    box.middle.add(sweep.motion);
    // It may stand partly on solid ground.
    if (this.obstacles.contains(box.middle)) box.middle.sub(sweep.motion);
    else state.forgetContacts();
  }

  private slide(state: BodyState, velocity: Vector2): void {
    const { tick } = this.space;
    const wasCarried = state.floor !== null && state.carriedIn >= tick - 1 && state.platformOnLeave !== 'doNothing';
    if (state.carriedIn === tick || state.carriedFor === 0) state.carriedFor = state.lastDt;
    // A floor that has yet to move in this tick would catch up with a jump that did not have its speed already.
    const takesOff = wasCarried && state.carriedIn < tick && velocity.dot(state.up) > 0;
    if (takesOff) inherit(state, velocity);
    this.slider.slide(state, velocity);
    if (wasCarried && !takesOff && state.floor === null) inherit(state, velocity);
  }
}

/** Adds the velocity of the floor that the body is leaving. */
function inherit({ carried, carriedFor, up, platformOnLeave }: BodyState, velocity: Vector2): void {
  velocity.addScaled(carried, 1 / carriedFor);
  if (platformOnLeave === 'addUpwardVelocity') velocity.addScaled(up, Math.max(0, -carried.dot(up)) / carriedFor);
}
