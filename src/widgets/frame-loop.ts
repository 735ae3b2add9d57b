/** Calls back on every animation frame while it is wanted and the page is visible. */
export class FrameLoop {
  private request = 0;
  private previousTime = Infinity;

  /** `onFrame` gets the seconds since the last frame: 0 for the first after any stop. */
  constructor(
    private readonly isWanted: () => boolean,
    private readonly onFrame: (elapsed: number) => void,
  ) {}

  /** Starts or stops it. Call this when `isWanted` or the page's visibility may have changed. */
  sync(): void {
    if (this.isWanted() && !document.hidden) this.request ||= requestAnimationFrame(this.runFrame);
    else {
      cancelAnimationFrame(this.request);
      this.request = 0;
      this.previousTime = Infinity;
    }
  }

  private readonly runFrame = (now: number): void => {
    const elapsed = Math.max(0, now - this.previousTime) / 1000;
    this.previousTime = now;
    this.request = requestAnimationFrame(this.runFrame);
    this.onFrame(elapsed);
  };
}
