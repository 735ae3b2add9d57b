import { Vector2 } from '../../math/vector2.js';
import type { Solid } from '../solids/solid.js';
import type { SolidVisitor } from '../solids/solid-index.js';
import type { SolidSpace } from '../solids/solid-space.js';
import type { BodyBox } from './body-box.js';
import type { BodyState } from './body-state.js';
import { type Obstacles, TOUCH } from './obstacles.js';
import { remove } from './slider.js';
import type { Sweep } from './sweep.js';

/** The surfaces that one shove may slide along. */
const MAX_SLIDES = 4;

/** Takes a body along with the floor that has moved under it, and out of the way of solids that have moved into it. */
export class Carrier implements SolidVisitor {
  readonly area = new Float64Array(4);
  private state: BodyState = null as never;
  private readonly pushers: Solid[] = [];
  private pusherCount = 0;
  /** Its middle before the solids moved, and so before any ancestor that it shares with them did. */
  private readonly before = new Vector2();
  private readonly now = new Vector2();
  private readonly point = new Vector2();
  private readonly normal = new Vector2();

  constructor(
    private readonly space: SolidSpace,
    private readonly box: BodyBox,
    private readonly obstacles: Obstacles,
    private readonly sweep: Sweep,
  ) {}

  /** The box has been read from `state`. */
  ride(state: BodyState): void {
    const { space, box, area, before } = this;
    const { middle } = box;
    this.state = state;
    before.setFrom(middle);
    if (box.wasMovedFromAbove(state)) state.outer.toWorld(box.outer.toLocal(before));
    if (state.floor?.hasMoved) this.carry(state.floor);
    area[0] = middle.x - box.halfWidth - space.longestShift;
    area[1] = middle.y - box.halfHeight - space.longestShift;
    area[2] = middle.x + box.halfWidth + space.longestShift;
    area[3] = middle.y + box.halfHeight + space.longestShift;
    this.pusherCount = 0;
    space.moving.search(this);
    for (let i = 0; i < space.layers.length; i++) this.meet(space.layers[i]);
    for (let i = 0; i < this.pusherCount; i++) this.push(this.pushers[i]);
  }

  meet(solid: Solid): void {
    if (solid.hasMoved) this.pushers[this.pusherCount++] = solid;
  }

  private carry(floor: Solid): void {
    const { state, box, point, now, before, space } = this;
    // Game code has put it somewhere else since it stood there.
    if (before.distanceTo(state.middle) > 2 * (box.halfWidth + box.halfHeight) + TOUCH) return;
    const height = box.radiusAlong(state.up);
    floor.carry(point.setFrom(before).addScaled(state.up, -height)).addScaled(state.up, height);
    now.setFrom(box.middle);
    if (floor.turn > 0) this.settle(floor);
    this.sweep.motion.setFrom(point).sub(box.middle.setFrom(now));
    this.shove(floor);
    if (state.carriedIn !== space.tick) state.carried.setZero();
    state.carriedIn = space.tick;
    state.carriedFor = state.lastDt;
    state.carried.add(box.middle).sub(now);
  }

  /** The body does not turn with its floor, so this lifts or lowers `point` until a corner rests there again. */
  private settle(floor: Solid): void {
    const { state, box, sweep, point } = this;
    const reach = (2 * floor.turn * (box.halfWidth + box.halfHeight)) / state.floorCosine + TOUCH;
    box.middle.setFrom(point).addScaled(state.up, reach);
    sweep.motion.setFrom(state.up).scale(-2 * reach);
    this.obstacles.begin(state, floor, null);
    if (sweep.move()) point.setFrom(box.middle);
  }

  /** Seen from the solid, it is the body that has moved, so a sweep finds where they met, however thin or fast. */
  private push(solid: Solid): void {
    const { state, sweep, now, normal } = this;
    const { middle } = this.box;
    now.setFrom(middle);
    solid.carry(middle.setFrom(this.before));
    sweep.motion.setFrom(now).sub(middle);
    this.obstacles.begin(state, solid, null);
    const hasMet = sweep.cast();
    middle.setFrom(now);
    if (!hasMet) return;
    const { isOneWay } = sweep;
    const depth = -normal.setFrom(sweep.normal).dot(sweep.motion) * (1 - sweep.fraction);
    const upward = normal.dot(state.up);
    if (!state.isFloating && upward >= state.floorCosine) sweep.motion.setFrom(state.up).scale(depth / upward);
    else sweep.motion.setFrom(normal).scale(depth);
    this.shove(solid);
    // What deflects it, such as a slope, leaves it short. The same push again makes that up.
    for (let i = 0; i < 2 * MAX_SLIDES; i++) {
      const gone = middle.dot(normal) - now.dot(normal);
      if (gone > depth - TOUCH) return;
      sweep.motion.setFrom(normal).scale(depth - gone);
      this.shove(solid);
      if (middle.dot(normal) - now.dot(normal) > gone + TOUCH / 10) continue;
      state.wasSqueezed ||= !isOneWay;
      return;
    }
  }

  /** Moves the box by the sweep's motion, sliding along all but the solid that moves it. */
  private shove(mover: Solid): void {
    const { sweep } = this;
    this.obstacles.begin(this.state, null, mover);
    for (let i = 0; i < MAX_SLIDES && sweep.move(); i++) remove(sweep.motion.scale(1 - sweep.fraction), sweep.normal);
  }
}
