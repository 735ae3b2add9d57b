/** The time that a frame may spend on making new pictures, such as glyphs, when another frame is sure to follow. */
export class PictureBudget {
  milliseconds = Infinity;
  /** Whether this frame has left a picture for the next. */
  hasPostponed = false;
  /** When this frame began its first picture. */
  private startTime: number | null = null;

  beginFrame(): void {
    this.hasPostponed = false;
    this.startTime = null;
  }

  /** Whether to make one more picture in this frame. The first always is made. */
  hasTime(): boolean {
    const now = performance.now();
    this.startTime ??= now;
    this.hasPostponed ||= now - this.startTime > this.milliseconds;
    return !this.hasPostponed;
  }
}
