import { type Point, Vector2 } from '../../math/vector2.js';
import type { Outline } from './outline.js';
import { angleFrom, BESIDE, type Wedge, wedgeAt } from './wedge.js';

/** The way back along the ray, as an angle from its direction. */
const BEHIND = Math.PI;
const UP: Point = { x: 0, y: -1 };

/** The edge that stops a ray. */
export interface Face {
  readonly outline: Outline;
  /** Of length 1, against the ray. */
  readonly normal: Vector2;
  readonly isFromWithin: boolean;
  /** Whether a ray that starts here must be told its side, which is otherwise taken to be the outside. */
  readonly hasSide: boolean;
}

/**
 * All the outlines that pass through one point of a ray. They are judged together, so that a joint between two
 * shapes is as smooth as the middle of one.
 */
export class Junction {
  private readonly wedges: Wedge[] = [];
  private hasSide = false;

  /** `back` points to where the ray came from. It is null where a ray starts on neither side of an outline. */
  constructor(
    private readonly point: Point,
    private readonly direction: Point,
    private readonly back: Point | null,
  ) {}

  add(outline: Outline): void {
    const { point, direction, back } = this;
    const wedge = wedgeAt(outline, point, direction, back ?? UP);
    if (!wedge) return;
    const angle = back && angleFrom(direction, back);
    const isRoom = outline.hitbox._collider.isRoom;
    const isBeside = angle === null || wedge.covers(angle - BESIDE) || wedge.covers(angle + BESIDE);
    if (isRoom ? isBeside : angle !== null && wedge.surrounds(angle)) wedge.invert();
    this.hasSide ||= isRoom || wedge.isInverted || wedge.isLine || this.wedges.length > 0;
    this.wedges.push(wedge);
  }

  /** The face that the ray hits here, or null if it leaves, or runs along, all that is here. */
  face(isAtOrigin: boolean): Face | null {
    const aheadLeft = this.covers(-BESIDE);
    const aheadRight = this.covers(BESIDE);
    const behindLeft = this.covers(BEHIND + BESIDE);
    const behindRight = this.covers(BEHIND - BESIDE);
    const runsIn = (aheadLeft && (aheadRight || !behindLeft)) || (aheadRight && !behindRight);
    const grazes = !isAtOrigin && !behindLeft && !behindRight;
    return runsIn || grazes ? this.bestFace() : null;
  }

  private covers(angle: number): boolean {
    for (const wedge of this.wedges) if (wedge.covers(angle)) return true;
    return false;
  }

  /** Of the edges that face the ray: one in the open on its side, then the most head-on, the most level, and one that it enters. */
  private bestFace(): Face | null {
    let best: Face | null = null;
    let bestScore = -Infinity;
    for (const wedge of this.wedges) {
      for (let side = -1; side <= 1; side += 2) {
        const angle = side < 0 ? wedge.start : wedge.end;
        if (side * Math.sin(angle) < BESIDE) continue;
        const edge = side < 0 ? wedge.first : wedge.second;
        const normal = new Vector2(0 - side * edge.y, 0 + side * edge.x).normalize();
        const isOpen = !this.covers(angle + side * BESIDE) && (!this.back || normal.dot(this.back) >= 0);
        const tieBreak = 1e-6 * Math.abs(normal.y) + (wedge.surrounds(0) ? 1e-8 : 0) + (wedge.isInverted ? 0 : 1e-9);
        const score = (isOpen ? 2 : 0) - normal.dot(this.direction) + tieBreak;
        if (score <= bestScore) continue;
        bestScore = score;
        best = { outline: wedge.outline, normal, isFromWithin: wedge.isInverted, hasSide: this.hasSide };
      }
    }
    return best;
  }
}
