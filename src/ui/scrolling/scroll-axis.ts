/** How fast a fling dies away: its speed falls by a factor of e in 1 / FRICTION seconds. */
const FRICTION = 2.5;
/** Units a second. A fling stops at the first, and is never faster than the second. */
const MIN_SPEED = 10;
const MAX_SPEED = 8000;

/** @internal How far a view is scrolled along one axis, and how that is changing. */
export class ScrollAxis {
  // These start fractional so that V8 stores them as doubles from the first frame.
  offset = 0.5;
  velocity = 0.5;
  viewLength = 0.5;
  /** The greatest offset. Infinite until the first layout, so that an offset that is set before it is kept. */
  limit = Infinity;
  #glide: { from: number; to: number; duration: number; time: number } | null = null;

  constructor(
    readonly name: 'x' | 'y',
    readonly isEnabled: boolean,
  ) {
    this.offset = this.velocity = this.viewLength = 0;
    if (!isEnabled) this.limit = 0;
  }

  get overflows(): boolean {
    return this.limit > 0 && this.limit < Infinity;
  }

  get isMoving(): boolean {
    return this.velocity !== 0 || this.#glide !== null;
  }

  setLengths(view: number, content: number): void {
    this.viewLength = view;
    // Less than this is the rounding of Yoga's 32-bit sums.
    this.limit = this.isEnabled && content - view > 0.01 ? content - view : 0;
    this.offset = this.#clamp(this.offset);
  }

  canMove(distance: number): boolean {
    return this.#clamp(this.offset + distance) !== this.offset;
  }

  /** Goes there now, or eases there over `duration` seconds. */
  moveTo(offset: number, duration = 0): void {
    this.stop();
    if (duration > 0) this.#glide = { from: this.offset, to: offset, duration, time: 0 };
    else this.offset = this.#clamp(offset);
  }

  /** Goes the least distance that shows from `start` to `end`. Of what is too long, the start shows. */
  reveal(start: number, end: number, margin: number, duration: number): void {
    const room = Math.max(0, Math.min(margin, (this.viewLength - (end - start)) / 2));
    this.moveTo(Math.min(start - room, Math.max(this.offset, end + room - this.viewLength)), duration);
  }

  /** Keeps the same content in view, and any motion going, when what is before it has grown by `distance`. */
  shift(distance: number): void {
    this.offset += distance;
    if (!this.#glide) return;
    this.#glide.from += distance;
    this.#glide.to += distance;
  }

  fling(velocity: number): void {
    this.stop();
    if (Math.abs(velocity) > MIN_SPEED) this.velocity = Math.max(-MAX_SPEED, Math.min(MAX_SPEED, velocity));
  }

  stop(): void {
    this.velocity = 0;
    this.#glide = null;
  }

  /** The motion is integrated exactly, up to the moment that it ends, so it is the same at any frame rate. */
  advance(dt: number): void {
    const glide = this.#glide;
    if (glide) {
      glide.time += dt;
      const rest = Math.max(0, 1 - glide.time / glide.duration) ** 3;
      this.offset = this.#clamp(this.#clamp(glide.to) * (1 - rest) + glide.from * rest);
      if (rest === 0) this.#glide = null;
    } else if (this.velocity !== 0) {
      const speed = Math.max(MIN_SPEED, Math.abs(this.velocity) * Math.exp(-FRICTION * dt));
      const velocity = Math.sign(this.velocity) * speed;
      const offset = this.offset + (this.velocity - velocity) / FRICTION;
      this.offset = this.#clamp(offset);
      this.velocity = speed === MIN_SPEED || this.offset !== offset ? 0 : velocity;
    }
  }

  #clamp(offset: number): number {
    return Math.max(0, Math.min(this.limit, offset));
  }
}
