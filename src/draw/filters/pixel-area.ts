/** The sides of an upright box. */
export interface Sides {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

/** An upright box in device pixels, changed in place. */
export class PixelArea implements Sides {
  // These start fractional so that V8 stores them as doubles.
  left = 0.5;
  top = 0.5;
  right = 0.5;
  bottom = 0.5;

  get isEmpty(): boolean {
    return !(this.right > this.left && this.bottom > this.top);
  }

  /** Makes it hold nothing, so that `include` starts afresh. */
  clear(): this {
    this.left = this.top = Infinity;
    this.right = this.bottom = -Infinity;
    return this;
  }

  copy({ left, top, right, bottom }: Sides): this {
    this.left = left;
    this.top = top;
    this.right = right;
    this.bottom = bottom;
    return this;
  }

  include({ left, top, right, bottom }: Sides): this {
    this.left = Math.min(this.left, left);
    this.top = Math.min(this.top, top);
    this.right = Math.max(this.right, right);
    this.bottom = Math.max(this.bottom, bottom);
    return this;
  }

  /** Keeps what is inside `limit`. With nothing there, it ends with no size, on the limit's edge. */
  limitTo(limit: Sides): this {
    this.left = Math.min(limit.right, Math.max(limit.left, this.left));
    this.top = Math.min(limit.bottom, Math.max(limit.top, this.top));
    this.right = Math.max(this.left, Math.min(limit.right, this.right));
    this.bottom = Math.max(this.top, Math.min(limit.bottom, this.bottom));
    return this;
  }

  grow(x: number, y: number): this {
    this.left -= x;
    this.top -= y;
    this.right += x;
    this.bottom += y;
    return this;
  }

  roundOut(): this {
    this.left = Math.floor(this.left);
    this.top = Math.floor(this.top);
    this.right = Math.ceil(this.right);
    this.bottom = Math.ceil(this.bottom);
    return this;
  }

  covers({ left, top, right, bottom }: Sides): boolean {
    return this.left <= left && this.top <= top && this.right >= right && this.bottom >= bottom;
  }
}
