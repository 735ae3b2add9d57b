/** Calls back on every animation frame while it is wanted and the page is visible. */
export class FrameLoop {
  private wanted = false;
  private request = 0;
  private previous = -1;

  /** `onFrame` gets the seconds since the last frame: 0 for the first after any stop. */
  constructor(private readonly onFrame: (elapsed: number) => void) {
    document.addEventListener('visibilitychange', this.sync);
  }

  setRunning(wanted: boolean): void {
    this.wanted = wanted;
    this.sync();
  }

  dispose(): void {
    this.setRunning(false);
    document.removeEventListener('visibilitychange', this.sync);
  }

  private readonly sync = (): void => {
    const run = this.wanted && !document.hidden;
    if (run === (this.request !== 0)) return;
    if (!run) cancelAnimationFrame(this.request);
    this.request = run ? requestAnimationFrame(this.frame) : 0;
    this.previous = -1;
  };

  private readonly frame = (now: number): void => {
    const elapsed = this.previous < 0 ? 0 : Math.max(0, now - this.previous) / 1000;
    this.previous = now;
    this.request = requestAnimationFrame(this.frame);
    this.onFrame(elapsed);
  };
}
