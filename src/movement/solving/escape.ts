import { Vector2 } from '../../math/vector2.js';
import type { BodyBox } from './body-box.js';
import type { BodyState } from './body-state.js';
import { type Obstacles, TOUCH } from './obstacles.js';
import type { Sweep } from './sweep.js';

/** The distinct planes that are tried, singly and in pairs. */
const MAX_PLANES = 32;
/** How many pieces deep a buried body is dug out from. */
const MAX_DEPTH = 1024;

/** Frees a body that begins its move inside a solid, by the shortest way. */
export class Escape {
  /** Three numbers each: a normal's x and y, and how far the body must go along it. */
  private readonly ways = new Float64Array(3 * MAX_PLANES);
  private wayCount = 0;
  private readonly start = new Vector2();
  private readonly best = new Vector2();
  private bestLength = 0.5;
  private readonly direction = new Vector2();
  private readonly still = new Vector2();

  constructor(
    private readonly box: BodyBox,
    private readonly obstacles: Obstacles,
    private readonly sweep: Sweep,
  ) {}

  /** Moves the box out. False if it stays, since the gap that it is in is too small for it. */
  free(state: BodyState): boolean {
    const { box, start, best } = this;
    start.setFrom(box.middle);
    const isBuried = this.listWays();
    // One that is only nipped never goes far, which would be through what nips it.
    this.bestLength = isBuried ? Infinity : box.halfWidth + box.halfHeight + TOUCH;
    best.setZero();
    this.tryWays(state);
    if (best.isZero() && isBuried) this.dig(state.up);
    box.middle.setFrom(start).add(best);
    return !best.isZero();
  }

  /** Lists the planes of the overlapped pieces. True if the body's very middle is in one of those pieces. */
  private listWays(): boolean {
    const { planes, starts, count } = this.obstacles;
    const { ways, direction, start } = this;
    let isBuried = false;
    this.wayCount = 0;
    for (let piece = 0; piece < count; piece++) {
      if (!this.obstacles.pieceContains(piece, this.box.middle)) continue;
      let holdsMiddle = true;
      for (let at = starts[piece]; at < starts[piece + 1]; at += 3) {
        direction.setValues(planes[at], planes[at + 1]);
        const depth = planes[at + 2] - direction.dot(start);
        holdsMiddle &&= depth > this.box.radiusAlong(direction) - TOUCH;
        let way = 0;
        const end = 3 * this.wayCount;
        while (way < end && !(ways[way] === direction.x && ways[way + 1] === direction.y && ways[way + 2] === depth))
          way += 3;
        if (way < end || this.wayCount === MAX_PLANES) continue;
        ways[way] = direction.x;
        ways[way + 1] = direction.y;
        ways[way + 2] = depth;
        this.wayCount++;
      }
      isBuried ||= holdsMiddle;
    }
    return isBuried;
  }

  /** Tries to go to each plane, and to where each two cross, as in a corner. */
  private tryWays({ up, isFloating, floorCosine }: BodyState): void {
    const { ways, direction } = this;
    const { motion } = this.sweep;
    for (let i = 0; i < 3 * this.wayCount; i += 3) {
      const upward = direction.setValues(ways[i], ways[i + 1]).dot(up);
      // Straight up out of a floor, or else a body would creep down a slope that keeps rising into it.
      if (!isFloating && upward >= floorCosine) motion.setFrom(up).scale(ways[i + 2] / upward);
      else motion.setFrom(direction).scale(ways[i + 2]);
      this.tryMotion(up);
      for (let k = 0; k < i; k += 3) {
        const cross = ways[i] * ways[k + 1] - ways[i + 1] * ways[k];
        if (Math.abs(cross) < 1e-3) continue;
        motion.x = (ways[i + 2] * ways[k + 1] - ways[k + 2] * ways[i + 1]) / cross;
        motion.y = (ways[i] * ways[k + 2] - ways[k] * ways[i + 2]) / cross;
        this.tryMotion(up);
      }
    }
  }

  /** Keeps the sweep's motion if it is the shortest yet, ends in the open, and enters nothing new. Up wins a tie. */
  private tryMotion(up: Vector2): void {
    const { sweep, box } = this;
    const length = sweep.motion.length - 1e-9 * sweep.motion.dot(up);
    if (length >= this.bestLength) return;
    if (!sweep.move() && !this.obstacles.contains(box.middle)) {
      this.bestLength = length;
      this.best.setFrom(sweep.motion);
    }
    box.middle.setFrom(this.start);
  }

  /** Goes up, sideways or down through any number of pieces, whichever is soonest in the open. */
  private dig(up: Vector2): void {
    const { direction, start, obstacles } = this;
    const { middle } = this.box;
    direction.setFrom(up);
    for (let turn = 0; turn < 4; turn++) {
      middle.setFrom(start);
      for (let i = 0, length = 0; i < MAX_DEPTH && length < this.bestLength - TOUCH; i++) {
        obstacles.cover(this.still);
        const depth = this.depthAhead();
        if (depth === 0) {
          this.bestLength = length;
          this.best.setFrom(direction).scale(length);
        }
        length += depth;
        middle.addScaled(direction, depth);
      }
      direction.setValues(-direction.y, direction.x);
    }
  }

  /** How far along `direction` the body has left every piece that it is in now. */
  private depthAhead(): number {
    const { planes, starts, count } = this.obstacles;
    const { x, y } = this.box.middle;
    let deepest = 0;
    for (let piece = 0; piece < count; piece++) {
      if (!this.obstacles.pieceContains(piece, this.box.middle)) continue;
      let depth = Infinity;
      for (let at = starts[piece]; at < starts[piece + 1]; at += 3) {
        const speed = planes[at] * this.direction.x + planes[at + 1] * this.direction.y;
        if (speed > 0) depth = Math.min(depth, (planes[at + 2] - planes[at] * x - planes[at + 1] * y) / speed);
      }
      deepest = Math.max(deepest, depth);
    }
    return deepest;
  }
}
