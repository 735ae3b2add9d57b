import { GESTURES } from '../audio/audio-output.js';
import type { GameSignals } from '../audio/game-signals.js';

/** Plays a video element whenever that is wanted, its game is running and the browser allows. */
export class Playback {
  /** The browser has refused, so it waits for a gesture. */
  isBlocked = false;
  /** It should be playing, and starts as soon as it may. */
  private isWaiting = false;
  /** Raised by each start and stop, so that the answer to an earlier start is ignored. */
  private turn = 0;

  /** It lets go of the page and the game when `signal` aborts. */
  constructor(
    private readonly element: HTMLVideoElement,
    private readonly game: GameSignals | undefined,
    private readonly signal: AbortSignal,
  ) {
    for (const type of GESTURES) addEventListener(type, this.retry, { capture: true, passive: true, signal });
    signal.addEventListener('abort', () => this.forget());
    if (!game) return;
    document.addEventListener('visibilitychange', this.followGame, { signal });
    const stops = [
      game._onPausedChange.listen(this.followGame),
      game._tree.onUnmounted.listen(({ owner }) => owner === game && this.pause()),
    ];
    for (const stop of stops) signal.addEventListener('abort', stop);
    this.followGame();
  }

  /** Resolves to whether it plays now. */
  async play(): Promise<boolean> {
    this.forget();
    this.isWaiting = this.isHeld;
    if (this.isWaiting || this.signal.aborted) return false;
    const { turn } = this;
    try {
      await this.element.play();
      return true;
    } catch (error) {
      // Else a pause came first, or the file has failed, which the element's own event reports.
      if ((error as Error).name === 'NotAllowedError' && turn === this.turn) this.isWaiting = this.isBlocked = true;
      return false;
    }
  }

  pause(): void {
    this.forget();
    this.element.pause();
  }

  /** Starts it if it is waiting. */
  readonly retry = (): void => {
    if (this.isWaiting) this.play();
  };

  private get isHeld(): boolean {
    return !!this.game && (this.game.paused || document.hidden);
  }

  private forget(): void {
    this.turn++;
    this.isWaiting = this.isBlocked = false;
  }

  private readonly followGame = (): void => {
    if (!this.isHeld) this.retry();
    else if (!this.element.paused) {
      this.pause();
      this.isWaiting = true;
    }
  };
}
