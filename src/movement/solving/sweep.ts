import { LEAST_UPWARD } from '../../collisions/rays/one-way.js';
import { Vector2 } from '../../math/vector2.js';
import type { Solid } from '../solids/solid.js';
import type { BodyBox } from './body-box.js';
import { type Obstacles, TOUCH } from './obstacles.js';

/** A motion that goes into a plane by less than this share of its length runs along it. */
const PARALLEL = 1e-12;
/** How far along a face to look, to tell whether it is in the open. */
const PROBE = 1000 * TOUCH;

/** Finds the first thing that the body meets on a straight motion. Numbers pass through fields, as V8 boxes arguments. */
export class Sweep {
  /** What to try. */
  readonly motion = new Vector2();
  /** Of two open faces that are met at once, the one that faces more this way counts. */
  readonly up = new Vector2();
  /** Whether a piece that the body is already in keeps it from going deeper. Otherwise it is passed through. */
  holdsOverlaps = false;
  /** The share of the motion that is free. */
  fraction = 0.5;
  /** What was met, and its normal. */
  solid: Solid | null = null;
  readonly normal = new Vector2();
  /** After `measureFace`. */
  faceTime = 0.5;
  private piece = 0;
  private plane = 0;
  private length = 0.5;
  /** How far off the best hit so far is, with a little added for each reason to prefer another. */
  private rank = 0.5;
  private entry = 0.5;
  private readonly probe = new Vector2();

  constructor(
    private readonly box: BodyBox,
    private readonly obstacles: Obstacles,
  ) {}

  /** Whether what was met is one-way. */
  get isOneWay(): boolean {
    return this.obstacles.isOneWay[this.piece];
  }

  /** Moves the box as far as it can go. True if it met anything. */
  move(): boolean {
    const hit = this.cast();
    const { middle } = this.box;
    middle.x += this.motion.x * this.fraction;
    middle.y += this.motion.y * this.fraction;
    return hit;
  }

  /** The same, without moving. */
  cast(): boolean {
    const { obstacles, motion } = this;
    obstacles.cover(motion);
    this.fraction = 1;
    this.solid = null;
    this.rank = Infinity;
    this.length = Math.abs(motion.x) + Math.abs(motion.y);
    for (let piece = 0; piece < obstacles.count; piece++) {
      const plane = this.enter(piece);
      if (plane >= 0) this.judge(piece, plane);
    }
    return this.solid !== null;
  }

  /** Sets `faceTime` to how long the body can slide at `velocity` before the face that it has just met ends. */
  measureFace(velocity: Vector2): void {
    const { planes, starts } = this.obstacles;
    const { x, y } = this.box.middle;
    let time = Infinity;
    for (let at = starts[this.piece]; at < starts[this.piece + 1]; at += 3) {
      const speed = planes[at] * velocity.x + planes[at + 1] * velocity.y;
      if (at === this.plane || speed <= 0) continue;
      time = Math.min(time, (planes[at + 2] - planes[at] * x - planes[at + 1] * y) / speed);
    }
    this.faceTime = Math.max(0, time);
  }

  /** The last plane of a piece that the motion crosses inwards, at the fraction `entry`; −1 if it stays outside one. */
  private enter(piece: number): number {
    const { planes, starts } = this.obstacles;
    const { x, y } = this.box.middle;
    const { motion } = this;
    let plane = -1;
    let entry = -Infinity;
    for (let at = starts[piece], end = starts[piece + 1]; at < end; at += 3) {
      const gap = planes[at] * x + planes[at + 1] * y - planes[at + 2];
      if (gap < -TOUCH) continue;
      const speed = planes[at] * motion.x + planes[at + 1] * motion.y;
      // This is what lets a body glide over joints: it never gets behind the top of the next piece.
      if (gap + speed >= -TOUCH / 2 || speed >= -PARALLEL * this.length) return -1;
      if (gap / -speed <= entry) continue;
      entry = gap / -speed;
      plane = at;
    }
    this.entry = Math.max(0, Math.min(1, entry));
    return plane < 0 && this.holdsOverlaps && !this.obstacles.isOneWay[piece] ? this.shallowest(piece) : plane;
  }

  /** The plane that the body is least far behind, if the motion takes it deeper. */
  private shallowest(piece: number): number {
    const { planes, starts } = this.obstacles;
    const { x, y } = this.box.middle;
    let plane = -1;
    let widest = -Infinity;
    for (let at = starts[piece]; at < starts[piece + 1]; at += 3) {
      const gap = planes[at] * x + planes[at + 1] * y - planes[at + 2];
      if (gap <= widest) continue;
      widest = gap;
      plane = at;
    }
    return planes[plane] * this.motion.x + planes[plane + 1] * this.motion.y < -PARALLEL * this.length ? plane : -1;
  }

  /** Keeps the hit if the body really is at the piece by then, and no other hit ranks before it. */
  private judge(piece: number, entered: number): void {
    const { planes, starts, solids, isOneWay } = this.obstacles;
    const { motion, entry } = this;
    const { frame } = solids[piece];
    const x = this.box.middle.x + motion.x * entry;
    const y = this.box.middle.y + motion.y * entry;
    const scale = isOneWay[piece] ? -1 / Math.sqrt(frame.c * frame.c + frame.d * frame.d) : 0;
    const upX = isOneWay[piece] ? frame.c * scale : this.up.x;
    const upY = isOneWay[piece] ? frame.d * scale : this.up.y;
    let plane = entered;
    let isAtCorner = false;
    for (let at = starts[piece], end = starts[piece + 1]; at < end; at += 3) {
      if (at === entered || planes[at] * x + planes[at + 1] * y - planes[at + 2] < -TOUCH) continue;
      if (planes[at] * motion.x + planes[at + 1] * motion.y >= 0) return;
      isAtCorner = true;
      const isMoreUpward = (planes[at] - planes[plane]) * upX + (planes[at + 1] - planes[plane + 1]) * upY > 0;
      const isBuried = this.isBuried(at, plane);
      if (isBuried === this.isBuried(plane, at) ? isMoreUpward : !isBuried) plane = at;
    }
    const upward = planes[plane] * upX + planes[plane + 1] * upY;
    if (isOneWay[piece] && upward < LEAST_UPWARD) return;
    // A corner that is level with a face is a joint, so the face comes first.
    const rank = entry * this.length + TOUCH * ((isAtCorner ? 0.4 : 0) - upward / 10);
    if (rank >= this.rank) return;
    this.rank = rank;
    this.fraction = entry;
    this.piece = piece;
    this.plane = plane;
    this.solid = solids[piece];
    this.normal.x = planes[plane];
    this.normal.y = planes[plane + 1];
  }

  /** Whether a face runs from its corner with another into some other piece, as at a joint of two slope tiles. */
  private isBuried(face: number, other: number): boolean {
    const { obstacles, probe } = this;
    const { planes } = obstacles;
    const away = planes[face] * planes[other + 1] - planes[face + 1] * planes[other] > 0 ? -PROBE : PROBE;
    probe.setFrom(this.box.middle).addScaled(this.motion, this.entry);
    probe.x -= planes[face + 1] * away;
    probe.y += planes[face] * away;
    return obstacles.contains(probe);
  }
}
