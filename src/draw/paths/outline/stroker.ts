import type { StrokeCap, StrokeJoin } from '../../paint/paint.js';
import { Contours } from './contours.js';
import { FlatPath } from './flatten.js';

const MITER_LIMIT = 10;
/** The cosine of the widest turn, half a radian, that one point may stand for whatever the join. */
const SLIGHT_TURN = 0.878;

/** Turns lines into the outlines of their stroke. Set its fields, then call `outline`. */
export class Stroker {
  radius = 0.5;
  cap: StrokeCap = 'butt';
  join: StrokeJoin = 'miter';
  /** How far a round part may stray from a true circle. */
  tolerance = 0.5;
  /** Whether it is about a pixel wide. Its corners and ends then keep a whole radius from the line, or its fringes would overlap. */
  isHairline = false;
  private path = new FlatPath();
  private isClosed = false;
  private readonly out = new Contours();
  /** The point that is being passed, and the unit direction in which the line reaches it. */
  private x = 0.5;
  private y = 0.5;
  private headingX = 0.5;
  private headingY = 0.5;
  /** The length of the line that reaches it. */
  private length = 0.5;

  /** Outlines that cover the stroke when filled by the non-zero rule. They may cross, and last until the next call. */
  outline(path: FlatPath): Contours {
    const { out } = this;
    this.path = path;
    out.clear();
    for (let contour = 0; contour < path.count; contour++) {
      const first = path.starts[contour];
      const last = path.starts[contour + 1] - 2;
      if (last === first) continue;
      this.isClosed = path.isClosed[contour];
      if (this.isClosed) {
        for (let i = first; i <= last; i += 2) this.addJoin(i > first ? i - 2 : last, i, i < last ? i + 2 : first);
        out.end();
        for (let i = last; i >= first; i -= 2) this.addJoin(i < last ? i + 2 : first, i, i > first ? i - 2 : last);
      } else {
        this.addCap(first + 2, first);
        for (let i = first + 2; i < last; i += 2) this.addJoin(i - 2, i, i + 2);
        this.addCap(last - 2, last);
        for (let i = last - 2; i > first; i -= 2) this.addJoin(i + 2, i, i - 2);
      }
      out.end();
    }
    return out;
  }

  private arrive(from: number, at: number): void {
    const { points } = this.path;
    this.x = points[at];
    this.y = points[at + 1];
    const dx = this.x - points[from];
    const dy = this.y - points[from + 1];
    this.length = Math.sqrt(dx * dx + dy * dy);
    this.headingX = dx / this.length;
    this.headingY = dy / this.length;
  }

  /** Adds the point that lies so many radii to the left of the current one, and ahead of it. */
  private put(left: number, ahead: number): void {
    const { headingX, headingY, radius } = this;
    this.out.add(
      this.x + (headingY * left + headingX * ahead) * radius,
      this.y + (headingY * ahead - headingX * left) * radius,
    );
  }

  /** Adds the points between the ends of an arc that starts on the left. */
  private addArc(sweep: number): void {
    const step = 2 * Math.acos(Math.max(0, 1 - this.tolerance / this.radius));
    const parts = Math.min(256, Math.ceil(sweep / step));
    for (let i = 1; i < parts; i++) this.put(Math.cos((sweep * i) / parts), Math.sin((sweep * i) / parts));
  }

  private addJoin(before: number, at: number, after: number): void {
    this.arrive(before, at);
    const { headingX, headingY, radius } = this;
    const dx = this.path.points[after] - this.x;
    const dy = this.path.points[after + 1] - this.y;
    const length = Math.sqrt(dx * dx + dy * dy);
    const cos = (headingX * dx + headingY * dy) / length;
    // A U-turn is an outer corner on both sides.
    const isBack = cos < -1 + 1e-12;
    const sin = isBack ? 0 : (headingX * dy - headingY * dx) / length;
    // In radii: how far ahead the two sides meet, and how far that is from the point.
    const slide = isBack ? Infinity : sin / (1 + cos);
    const miter = Math.sqrt(1 + slide * slide);
    const isRound = this.join === 'round' || this.path.isSmooth[at >> 1];
    const isMiter = (!isRound && this.join === 'miter' && miter <= MITER_LIMIT) || (this.isHairline && cos >= 0);
    // Inner sides may meet as far away as both lines reach. Half of that on a loop, where all of them could overlap.
    const room = Math.min(this.length, length) / (this.isClosed ? 2 : 1);
    const meets = sin < 0 ? Math.max(-slide, -sin) * radius <= room : isMiter;
    if (meets || (cos > SLIGHT_TURN && (miter - 1) * radius < this.tolerance / 2)) {
      this.put(1, slide);
      return;
    }
    if (this.isHairline && sin >= 0) {
      const ahead = Math.tan(Math.atan2(Math.abs(sin), cos) / 4);
      this.put(1, ahead);
      this.put(cos + ahead * sin, sin - ahead * cos);
      return;
    }
    this.put(1, 0);
    // Between lines too short to meet, the inner side goes through the point itself, which keeps the winding right.
    if (sin < 0) this.put(0, 0);
    else if (isRound) this.addArc(Math.atan2(Math.abs(sin), cos));
    this.put(cos, sin);
  }

  private addCap(before: number, at: number): void {
    this.arrive(before, at);
    const isRound = this.cap === 'round' && !this.isHairline;
    const ahead = isRound || this.cap === 'butt' ? 0 : 1;
    this.put(1, ahead);
    if (isRound) this.addArc(Math.PI);
    this.put(-1, ahead);
  }
}
