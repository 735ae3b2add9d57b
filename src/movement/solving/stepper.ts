import { Vector2 } from '../../math/vector2.js';
import type { BodyBox } from './body-box.js';
import type { BodyState } from './body-state.js';
import { TOUCH } from './obstacles.js';
import type { Sweep } from './sweep.js';

/** How far past the end of a face a body goes before it looks for the next. */
export const AHEAD = 100 * TOUCH;

/** Lifts a walking body over a low lip, such as the joint of two shapes that were drawn not quite level. */
export class Stepper {
  private readonly start = new Vector2();
  private readonly wallNormal = new Vector2();

  constructor(
    private readonly box: BodyBox,
    private readonly sweep: Sweep,
  ) {}

  /** The sweep has just met a wall. True if the box now stands on top of it, with that floor as the sweep's hit. */
  climb({ up, stepHeight, floorCosine }: BodyState): boolean {
    const { sweep, start, wallNormal } = this;
    const { motion, solid } = sweep;
    if (stepHeight === 0) return false;
    start.setFrom(this.box.middle);
    wallNormal.setFrom(sweep.normal);
    motion.setFrom(up).scale(stepHeight);
    sweep.move();
    motion.setValues(up.y, -up.x).scale(up.cross(wallNormal) > 0 ? AHEAD : -AHEAD);
    if (!sweep.move()) {
      motion.setFrom(up).scale(-stepHeight - AHEAD);
      if (sweep.move() && sweep.normal.dot(up) >= floorCosine) return true;
    }
    this.box.middle.setFrom(start);
    sweep.normal.setFrom(wallNormal);
    sweep.solid = solid;
    return false;
  }
}
