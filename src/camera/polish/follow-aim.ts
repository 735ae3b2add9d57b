import { checkNonNegative } from '../../math/checks.js';
import { checkPoint, type Point, Vector2 } from '../../math/vector2.js';

/** Turns the place of a followed target into the place to look at, through a dead zone and a look-ahead. */
export class FollowAim {
  private readonly zone: Vector2;
  private readonly reach: Vector2;
  /** The middle of the dead zone, which the target drags along. NaN until the first step. */
  private readonly middle = new Vector2(Number.NaN, Number.NaN);
  /** How much of the reach it looks ahead on each axis. Its length is at most 1. */
  private readonly lead = new Vector2();

  constructor(deadZone: Point | number = 0, lookAhead: Point | number = 0) {
    this.zone = toSize('deadZone', deadZone).scale(0.5);
    this.reach = toSize('lookAhead', lookAhead);
  }

  /** Changes `target` in place. The zone starts around `start`, and stays where it is while the target is at NaN. */
  apply(target: Vector2, start: Point): void {
    const { zone, reach, middle, lead } = this;
    const isFirst = !Number.isFinite(middle.x + middle.y);
    if (isFirst) middle.setFrom(start);
    const x = Number.isFinite(target.x) ? Math.max(target.x - zone.x, Math.min(target.x + zone.x, middle.x)) : middle.x;
    const y = Number.isFinite(target.y) ? Math.max(target.y - zone.y, Math.min(target.y + zone.y, middle.y)) : middle.y;
    // By distance, not by speed: uneven frames cannot make it tremble, and a teleport cannot throw it.
    if (!isFirst && reach.x > 0) lead.x += (x - middle.x) / reach.x;
    if (!isFirst && reach.y > 0) lead.y += (y - middle.y) / reach.y;
    lead.scale(1 / Math.max(1, lead.length));
    middle.setValues(x, y);
    if (Number.isFinite(target.x)) target.x = x + lead.x * reach.x;
    if (Number.isFinite(target.y)) target.y = y + lead.y * reach.y;
  }
}

function toSize(name: string, value: Point | number): Vector2 {
  const { x, y } = typeof value === 'number' ? { x: value, y: value } : checkPoint(name, value);
  return new Vector2(checkNonNegative(name, x), checkNonNegative(name, y));
}
