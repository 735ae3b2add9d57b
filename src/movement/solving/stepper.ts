import { Vector2 } from '../../math/vector2.js';
import type { BodyBox } from './body-box.js';
import type { BodyState } from './body-state.js';
import { TOUCH } from './obstacles.js';
import type { Sweep } from './sweep.js';

/** How far past the end of a face a body goes before it looks for the next. */
export const AHEAD = 100 * TOUCH;

/** Lifts a body over a low lip, such as the joint of two shapes that were drawn not quite level, or onto a ledge. */
export class Stepper {
  private readonly start = new Vector2();
  private readonly wallNormal = new Vector2();
  private readonly approach = new Vector2();

  constructor(
    private readonly box: BodyBox,
    private readonly sweep: Sweep,
  ) {}

  /** The sweep has just met a wall. True if the box now stands on top of it, with that floor as the sweep's hit. */
  climb(state: BodyState): boolean {
    const { up, floorCosine } = state;
    const stepHeight = state.floor === null ? state.cornerCorrection : state.stepHeight;
    const { sweep, start, wallNormal } = this;
    const { motion, solid } = sweep;
    if (stepHeight === 0) return false;
    start.setFrom(this.box.middle);
    wallNormal.setFrom(sweep.normal);
    this.approach.setFrom(motion);
    motion.setFrom(up).scale(stepHeight);
    sweep.move();
    motion.setValues(up.y, -up.x).scale(up.cross(wallNormal) > 0 ? AHEAD : -AHEAD);
    if (!sweep.move()) {
      motion.setFrom(up).scale(-stepHeight - AHEAD);
      if (sweep.move() && sweep.normal.dot(up) >= floorCosine) return true;
    }
    this.box.middle.setFrom(start);
    // In the air it goes on to slide down that wall, so the sweep must have the wall's face again.
    motion.setFrom(this.approach);
    if (state.floor === null && sweep.cast()) return false;
    sweep.normal.setFrom(wallNormal);
    sweep.solid = solid;
    return false;
  }
}
