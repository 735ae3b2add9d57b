/** The events that browsers count as a gesture, for one kind of device or another. */
export const GESTURES = ['pointerdown', 'pointerup', 'touchend', 'keydown', 'click'];

/** An audio context with its mixer. It runs whenever it is wanted, the page is visible and the browser allows. */
export class AudioOutput {
  readonly context = new AudioContext();
  readonly master = new GainNode(this.context);
  readonly effects = new GainNode(this.context);
  readonly music = new GainNode(this.context);
  private wanted = true;

  /** `onResume` is called just before each try to resume, and again once the context does run. */
  constructor(private readonly onResume: () => void) {
    const { context } = this;
    this.effects.connect(this.master);
    this.music.connect(this.master).connect(context.destination);
    context.onstatechange = () => {
      if (context.state !== 'running') return;
      // A resume that the browser had put off can land after a pause.
      if (this.shouldRun) onResume();
      else this.sync();
    };
    // They stay after the first gesture: a phone call suspends the context again.
    for (const type of GESTURES) addEventListener(type, this.onGesture, { capture: true, passive: true });
    document.addEventListener('visibilitychange', this.sync);
  }

  get shouldRun(): boolean {
    return this.wanted && !document.hidden;
  }

  setRunning(wanted: boolean): void {
    this.wanted = wanted;
    this.sync();
  }

  dispose(): void {
    for (const type of GESTURES) removeEventListener(type, this.onGesture, { capture: true });
    document.removeEventListener('visibilitychange', this.sync);
    this.context.onstatechange = null;
    this.context.close().catch(() => {});
  }

  private readonly onGesture = (): void => {
    if (this.context.state !== 'running') this.sync();
  };

  private readonly sync = (): void => {
    if (this.shouldRun) this.onResume();
    // Either one rejects only if the context closes first.
    (this.shouldRun ? this.context.resume() : this.context.suspend()).catch(() => {});
  };
}
