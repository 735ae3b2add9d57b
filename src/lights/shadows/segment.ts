import type { TileArea } from '../../tiles/grids/lattice.js';

/** An edge from a to b, with the solid on its right as the screen shows it. It is reused, so no call boxes a number. */
export class Segment {
  ax = 0.5;
  ay = 0.5;
  bx = 0.5;
  by = 0.5;
  /** What `findNearest` found. */
  nearX = 0.5;
  nearY = 0.5;
  distance = 0.5;

  read(from: ArrayLike<number>, at: number): void {
    this.ax = from[at];
    this.ay = from[at + 1];
    this.bx = from[at + 2];
    this.by = from[at + 3];
  }

  write(to: Float32Array | Float64Array, at: number): void {
    to[at] = this.ax;
    to[at + 1] = this.ay;
    to[at + 2] = this.bx;
    to[at + 3] = this.by;
  }

  reverse(): void {
    const { ax, ay } = this;
    this.ax = this.bx;
    this.ay = this.by;
    this.bx = ax;
    this.by = ay;
  }

  /** Finds its point that is nearest to the origin. */
  findNearest(): void {
    const { ax, ay } = this;
    const dx = this.bx - ax;
    const dy = this.by - ay;
    const along = Math.max(0, Math.min(1, -(ax * dx + ay * dy) / (dx * dx + dy * dy) || 0));
    this.nearX = ax + along * dx;
    this.nearY = ay + along * dy;
    this.distance = Math.sqrt(this.nearX * this.nearX + this.nearY * this.nearY);
  }

  /** Cuts off what is outside the area, by Liang and Barsky's method. False if nothing is left. */
  clipTo({ left, top, right, bottom }: TileArea): boolean {
    const { ax, ay } = this;
    const dx = this.bx - ax;
    const dy = this.by - ay;
    let from = 0;
    let to = 1;
    if (dx !== 0) {
      from = Math.max(from, ((dx > 0 ? left : right) - ax) / dx);
      to = Math.min(to, ((dx > 0 ? right : left) - ax) / dx);
    } else if (ax < left || ax > right) return false;
    if (dy !== 0) {
      from = Math.max(from, ((dy > 0 ? top : bottom) - ay) / dy);
      to = Math.min(to, ((dy > 0 ? bottom : top) - ay) / dy);
    } else if (ay < top || ay > bottom || dx === 0) return false;
    if (!(from < to)) return false;
    this.ax += from * dx;
    this.ay += from * dy;
    if (to < 1) {
      this.bx = ax + to * dx;
      this.by = ay + to * dy;
    }
    return true;
  }
}
