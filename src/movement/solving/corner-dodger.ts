import { Vector2 } from '../../math/vector2.js';
import type { BodyBox } from './body-box.js';
import type { BodyState } from './body-state.js';
import { AHEAD } from './stepper.js';
import type { Sweep } from './sweep.js';

/** Moves a rising body aside, when its head has only just caught the corner of a ceiling. */
export class CornerDodger {
  private readonly start = new Vector2();
  private readonly ceilingNormal = new Vector2();

  constructor(
    private readonly box: BodyBox,
    private readonly sweep: Sweep,
  ) {}

  /** The sweep has just met a ceiling. True if the box is now beside it. It never goes against `velocity`. */
  dodge(state: BodyState, velocity: Vector2): boolean {
    const { sweep, start, ceilingNormal } = this;
    const { solid } = sweep;
    if (state.cornerCorrection === 0) return false;
    start.setFrom(this.box.middle);
    ceilingNormal.setFrom(sweep.normal);
    const heading = state.up.cross(velocity);
    if (heading > -AHEAD && this.passOn(state, 1)) return true;
    if (heading < AHEAD && this.passOn(state, -1)) return true;
    sweep.normal.setFrom(ceilingNormal);
    sweep.solid = solid;
    return false;
  }

  /** Goes out to one side, up a little, and back as far as it can, which finds the least shift. */
  private passOn({ up, cornerCorrection, floorCosine }: BodyState, side: number): boolean {
    const { sweep } = this;
    const { motion } = sweep;
    const reach = side * (cornerCorrection + AHEAD);
    motion.x = -up.y * reach;
    motion.y = up.x * reach;
    sweep.move();
    motion.x = up.x * AHEAD;
    motion.y = up.y * AHEAD;
    if (!sweep.move()) {
      motion.x = up.y * reach;
      motion.y = -up.x * reach;
      // A sloping ceiling also has room to one side, but no corner.
      if (sweep.move() && sweep.normal.dot(up) > -floorCosine) return true;
    }
    this.box.middle.setFrom(this.start);
    return false;
  }
}
